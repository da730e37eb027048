using System.Text.Json;
using System.Text.RegularExpressions;
using Json.Schema;
using NoiseGis.Gis;
using NoiseGis.Inputs.Projects;
using NoiseGis.Inputs.Settings;
using NoiseGis.Inputs.Sources;
using NoiseGis.Pipeline.Databases;

namespace NoiseGis.Pipeline.Tests.Catalogues;

public sealed partial class CatalogueTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(ProjectSchema.Text());

    [Fact]
    public void The_reference_pages_and_the_schema_are_current()
    {
        GeneratedFiles.AssertCurrent("docs/reference/settings.md", ReferencePages.Settings());
        GeneratedFiles.AssertCurrent("docs/reference/fields.md", ReferencePages.Fields());
        GeneratedFiles.AssertCurrent("docs/reference/warnings.md", ReferencePages.Warnings());
        GeneratedFiles.AssertCurrent("docs/project.schema.json", ProjectSchema.Text());
    }

    [Fact]
    public void The_schema_accepts_every_sample_and_every_stored_project()
    {
        var projects = Directory.GetFiles(Repository.PathOf("data-samples"), "*.toml", SearchOption.AllDirectories)
            .Concat(Directory.GetFiles(Repository.PathOf("tests/compatibility"), "*.toml", SearchOption.AllDirectories))
            .ToList();

        Assert.True(projects.Count > 10);
        Assert.DoesNotContain(projects, path => !IsValid(ProjectDocument.Load(path, [])));
    }

    [Theory]
    [InlineData("acoustics.ground=0.75", true)]
    [InlineData("appraisal.growth=growth.csv", true)]
    [InlineData("output.postgis=false", true)]
    [InlineData("terrain={source='a.asc', source_ds=['b.xml'], layer_ds='Design', z_unit_ds='ft'}", true)]
    [InlineData("terrain={source='a.asc', source_ds='b.asc', z_unit_ds='yd'}", false)]
    [InlineData("acoustics.ground=1.5", false)]
    [InlineData("acoustics.grund=0.5", false)]
    [InlineData("acoustics.profile=dutch", false)]
    [InlineData("acoustics.reflections=yes", false)]
    [InlineData("appraisal.period=12.5", false)]
    [InlineData("scheme.years=[1066]", false)]
    [InlineData("roads={source='a.csv', join=[{source='b.csv', keys='id'}]}", false)]
    public void The_schema_and_the_reader_agree(string setting, bool valid)
    {
        string[] settings = ["scheme.years=[2027]", setting];

        Assert.Equal(valid, IsValid(ProjectDocument.Load(null, settings)));
        Assert.Equal(valid, Record.Exception(() => ProjectFile.Load(null, settings)) is null);
    }

    [Fact]
    public void Every_note_that_a_format_can_make_has_a_code() =>
        Assert.All(Enum.GetValues<NoteKind>(), kind => Assert.Contains(SourceFindings.CodeOf(kind), Codes.All));

    [Fact]
    public void No_name_is_in_a_catalogue_twice()
    {
        Assert.Distinct(Codes.All.Select(code => code.Name));
        Assert.All(
            LayerKind.Mapped.Concat(LayerKind.Series),
            layer => Assert.Distinct(layer.Fields.Select(field => field.Name)));
    }

    /// <summary>A key that was known but never read would be ignored in silence.</summary>
    [Fact]
    public void Every_setting_is_read()
    {
        var source = string.Concat(Directory
            .GetFiles(Repository.PathOf("src/NoiseGis.Inputs"), "*.cs", SearchOption.AllDirectories)
            .Select(File.ReadAllText));
        var read = KeyName().Matches(source).Select(name => name.Value);
        var declared = typeof(ProjectKeys).Assembly.GetTypes()
            .Where(type => type.Name.EndsWith("Keys", StringComparison.Ordinal))
            .SelectMany(type => type.GetFields(), (type, key) => $"{type.Name}.{key.Name}")
            .ToList();

        Assert.Contains("TileKeys.Size", declared);
        Assert.Empty(declared.Except(read));
    }

    private static bool IsValid(ProjectDocument project) =>
        Schema.Evaluate(JsonDocument.Parse(RunIdentity.Settings(project)).RootElement).IsValid;

    [GeneratedRegex(@"\w+Keys\.\w+")]
    private static partial Regex KeyName();
}
