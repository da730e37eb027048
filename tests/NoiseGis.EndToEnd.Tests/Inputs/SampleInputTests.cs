using System.Globalization;
using NoiseGis.Gis;

namespace NoiseGis.EndToEnd.Tests.Inputs;

public sealed class SampleInputTests : IDisposable
{
    private static readonly string[] Quick = ["appraisal.study_distance=20", "acoustics.search_radius=60", "output.contours=false"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("hindhead", 20)]
    [InlineData("own-values", 20)]
    [InlineData("strategy", 5)]
    [InlineData("nsw-highway", 2)]
    [InlineData("market-town", 2)]
    public async Task A_damaged_sample_ends_in_a_result_or_a_refusal(string sample, int seedsForEachFile)
    {
        var (project, refusals, seed) = (Copy(sample), 0, 0);
        foreach (var file in Directory.GetFiles(folder.Root).Order(StringComparer.Ordinal))
        {
            var original = File.ReadAllBytes(file);
            for (var last = seed + seedsForEachFile; seed < last; seed++)
            {
                File.WriteAllBytes(file, Damage.To(original, seed));
                var failure = await Record.ExceptionAsync(() => Task.Run(() => Summaries.Of(project, Quick))
                    .WaitAsync(TimeSpan.FromMinutes(3)));
                Assert.True(failure is null or InputException, $"{Path.GetFileName(file)}, seed {seed}: {failure}");
                refusals += failure is null ? 0 : 1;
            }

            File.WriteAllBytes(file, original);
        }

        Assert.NotEqual(0, refusals);
        Assert.NotNull(Summaries.Of(project, Quick)["scheme"]);
    }

    [Theory]
    [InlineData("hindhead")]
    [InlineData("own-values")]
    [InlineData("strategy")]
    [InlineData("nsw-highway")]
    [InlineData("market-town")]
    public void A_sample_gives_the_same_summary_in_a_German_and_a_Turkish_locale(string sample)
    {
        var summaries = new[] { "", "de-DE", "tr-TR" }.Select(locale =>
        {
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(locale);
            return Summaries.Of(Repository.PathOf($"data-samples/{sample}/project.toml"), Quick).ToString();
        }).ToList();

        Assert.Equal("1,5", 1.5.ToString(CultureInfo.CurrentCulture));
        Assert.All(summaries, summary => Assert.Equal(summaries[0], summary));
    }

    [Fact]
    public void The_draft_for_the_market_town_gives_the_result_of_its_own_project()
    {
        var project = Copy("market-town");
        Tool.Run("init", folder.PathOf("draft"), "--from", folder.Root).Succeeded();

        Assert.Equal(
            Summaries.Of(project, Quick)["options"]!.ToString(),
            Summaries.Of(folder.PathOf("draft/project.toml"),
                [.. Quick, "acoustics.ground=1.0", "appraisal.current_year=2026", "roads.z=height"])["options"]!.ToString());
        Assert.Equal(2, Tool.Run("init", folder.PathOf("draft"), "--from", folder.Root).ExitCode);
    }

    [Fact]
    public void A_draft_marks_its_guesses_and_what_it_cannot_guess()
    {
        folder.Write("in/O'Neil links.csv", "LinkID,Avg Speed (mph),WKT\nA1,30,\"LINESTRING (530000 180000, 530100 180000)\"\n");
        folder.Write("in/Do-Minimum 2030.csv", "Link,AADT,HGV %\nA1,12000,6\n");
        folder.Write("in/Do-Something 2030.csv", "Link,AADT,HGV %\nA1,6000,4\n");
        folder.Write("in/points.csv", "UPRN,Easting,Northing\n100023336956,530050,180020\n");
        folder.Write("in/broken.geojson", "{\"features\":[");
        Tool.Run("init", folder.Root, "--from", folder.PathOf("in")).Succeeded();
        var draft = File.ReadAllText(folder.PathOf("project.toml"));

        Assert.All(
            ["years = [2030]  # GUESS", "fields.id = \"UPRN\"  # GUESS", "scenario = \"ds_2030\"  # GUESS",
                "# defaults.factor_18h =  # TO DO", "Not readable: in/broken"],
            line => Assert.Contains(line, draft, StringComparison.Ordinal));
        Assert.True((double)Summaries.Of(
            folder.PathOf("project.toml"), "roads.defaults.factor_18h=0.95")["options"]!["ds"]!["pv_exact"]! > 0);
    }

    private string Copy(string sample)
    {
        foreach (var file in Directory.GetFiles(Repository.PathOf($"data-samples/{sample}")))
        {
            File.Copy(file, folder.PathOf(Path.GetFileName(file)));
        }

        return folder.PathOf("project.toml");
    }
}
