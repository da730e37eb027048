using NoiseGis.Gis;
using NoiseGis.Inputs.Projects;

namespace NoiseGis.Pipeline.Tests.Projects;

public sealed class ProjectTests : IDisposable
{
    private const string Years = "[scheme]\nyears = [2027, 2042]\n";
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Eastern bypass", "Eastern bypass")]
    [InlineData("\"quoted, with = sign\"", "quoted, with = sign")]
    [InlineData("O'Neil & Sons", "O'Neil & Sons")]
    [InlineData("=1+1", "=1+1")]
    [InlineData("2030", "2030")]
    [InlineData("2026-12-01", "2026-12-01")]
    [InlineData("2 # east", "2 # east")]
    public void A_set_value_that_is_not_toml_is_text(string typed, string expected) =>
        Assert.Equal(expected, Load(Years, $"scheme.name={typed}").Project.Scheme.Name);

    [Theory]
    [InlineData("[\"north\", \"south\"]")]
    [InlineData("[north,south]")]
    public void A_set_list_survives_a_shell_that_strips_its_quotes(string typed) =>
        Assert.Equal(["north", "south"], Load(Years, $"scheme.options={typed}").Project.Scenarios.Options);

    [Fact]
    public void Set_overrides_one_key_and_keeps_its_neighbours()
    {
        var prediction = Load(Years + "[acoustics]\nground = 0.2\nsearch_radius = 300", "acoustics.ground=0.75").Project.Acoustics.Prediction;
        Assert.Equal((0.75, 300), (prediction.AbsorbentShare, prediction.SearchRadiusM));
    }

    [Fact]
    public void Paths_start_from_the_project_file_or_with_set_from_the_current_folder()
    {
        var project = Load(Years + "[roads]\nsource = 'data\\roads.csv'\n[receptors]\nsource = 'a.csv'", "receptors.source=b.csv");
        Assert.Equal(Path.Combine(folder.Root, "data", "roads.csv"), project.Layers[LayerKind.Roads].Source.Paths.Single());
        Assert.Equal(Path.GetFullPath("b.csv"), project.Layers[LayerKind.Receptors].Source.Paths.Single());
    }

    [Fact]
    public void Set_reaches_into_a_list_of_tables() =>
        Assert.Equal("code", Load(Years + "[zones]\nsource = 'z.csv'\njoin = [{ source = 'j.csv', key = 'id' }]",
            "zones.join.1.on=code").Layers[LayerKind.Zones].Joins[0].On.Single());

    [Fact]
    public void Every_problem_is_listed_at_once_and_unknown_keys_get_a_suggestion()
    {
        var problems = Problems(Years + "[acoustics]\nground = 50\nserch_radius = 1\nreflections = 'yes'\n[raods]\nsource = 'r.csv'");
        Assert.Equal(
            [
                "project.toml: acoustics.ground is 50 but must be a number from 0 to 1.",
                "project.toml: acoustics.reflections is \"yes\" but must be true or false, without quotes.",
                "project.toml: acoustics.serch_radius is not a known key. Did you mean \"search_radius\"?",
                "project.toml: raods is not a known key. Did you mean \"roads\"?",
            ],
            problems.Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("[scheme]\nname = 'x'", "scheme.years is missing")]
    [InlineData("[scheme]\nyears = [2042, 2027]", "scheme.years has 2027 after 2042")]
    [InlineData(Years + "options = ['dm']", "scheme.options has \"dm\" twice")]
    [InlineData(Years + "options = ['a b']", "scheme.options has \"a b\"")]
    [InlineData(Years + "options = []", "scheme.options is empty")]
    [InlineData(Years + "[acoustics]\nground = nan", "acoustics.ground is NaN")]
    [InlineData(Years + "[roads]\nsource = \"C:\\Users\\roads.csv\"", "line 4: this is not valid TOML. Write a Windows path")]
    [InlineData(Years + "[appraisal]\ngrowth = 0.017", "appraisal.growth looks like a fraction")]
    [InlineData(Years + "years = [2030]", "line 3: this is not valid TOML")]
    public void A_bad_project_is_refused_with_its_key_or_line(string toml, string expected) =>
        Assert.Contains(Problems(toml), problem => problem.Contains(expected, StringComparison.Ordinal));

    [Fact]
    public void A_broken_line_is_not_echoed_since_it_may_hold_a_password() =>
        Assert.DoesNotContain("hunter2", Problems(Years + "[database]\nconnection = Password=hunter2").Single(), StringComparison.Ordinal);

    private ProjectFile Load(string toml, params string[] overrides) => ProjectFile.Load(folder.Write("project.toml", toml), overrides);

    private IReadOnlyList<string> Problems(string toml) => Assert.Throws<InputException>(() => Load(toml)).Problems;
}
