using NoiseGis.Inputs.Projects;
using NoiseGis.Testing.Samples;

namespace NoiseGis.Pipeline.Tests.Validating;

public sealed class NswHighwayTests
{
    [Fact]
    public void The_shipped_layers_are_what_the_generator_makes()
    {
        foreach (var (name, text) in NswHighway.Generate())
        {
            GeneratedFiles.AssertCurrent($"data-samples/nsw-highway/{name}", text);
        }
    }

    [Fact]
    public void The_loggers_find_the_night_offset_that_was_planted_and_pass_once_it_is_applied()
    {
        var project = ProjectFile.Load(Repository.PathOf("data-samples/nsw-highway/project.toml"), "output.contours=false");
        var (results, crs) = Runs.WithCrs(project, new RunContext());

        var statistics = results.Validation!.Statistics!;
        Assert.False(statistics.Uncalibrated.Passed);
        Assert.Equal(NswHighway.PlantedNightDb,
            statistics.WithoutOffsets.Groups.Single(group => group.Period == "night").Statistics.SuggestedOffsetDb, 0.4);
        Assert.True(results.Validation.Passed);
        Assert.All(statistics.Checks, check => Assert.True(check.Met, check.Finding));
        Assert.Equal(7856, crs.Epsg);
    }
}
