using System.Text.Json.Nodes;
using NoiseGis.Inputs.Projects;
using NoiseGis.Reporting;

namespace NoiseGis.EndToEnd.Tests.Inputs;

/// <summary>Runs a study in this process and writes no files, so that a test can afford many runs.</summary>
internal static class Summaries
{
    /// <summary>The summary outside <c>run</c>.</summary>
    public static JsonObject Of(string project, params IEnumerable<string> settings)
    {
        var (results, crs) = Runs.WithCrs(ProjectFile.Load(project, settings), new RunContext());
        var summary = JsonNode.Parse(new Publication(results, crs).Summary(TimeSpan.Zero))!.AsObject();
        summary.Remove("run");
        return summary;
    }
}
