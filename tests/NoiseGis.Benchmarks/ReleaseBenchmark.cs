using System.Diagnostics;
using System.Text.Json.Nodes;
using NoiseGis.Testing;

namespace NoiseGis.Benchmarks;

/// <summary>This build against another, such as the last release: time, memory, and whether results differ.</summary>
internal sealed class ReleaseBenchmark : IBenchmark
{
    private const string Variable = "NOISEGIS_BASELINE";
    private const int Rounds = 5;

    public string Name => "release";

    public void Run(TextWriter output)
    {
        var baseline = Environment.GetEnvironmentVariable(Variable);
        Needs.That(File.Exists(baseline), $"{Variable} set to the path of another build's noisegis.dll");
        var studies = Studies();

        output.WriteLine($"{Processor()}. The best of {Rounds} runs each. A ratio is this build over the baseline.");
        output.WriteLine();
        output.WriteLine("| Study | Baseline s | This s | Ratio | Baseline peak MB | This peak MB | Ratio | Results |");
        output.WriteLine("|---|--:|--:|--:|--:|--:|--:|---|");
        foreach (var study in studies)
        {
            Compare(study, baseline!, output);
        }
    }

    private static List<Study> Studies()
    {
        var samples = Directory.GetDirectories(Repository.PathOf("data-samples"))
            .Order(StringComparer.Ordinal)
            .Select(folder => new Study(Path.GetFileName(folder), Path.Combine(folder, "project.toml")))
            .Where(sample => File.Exists(sample.Project));
        return
        [
            .. samples,
            new Study("Lorient", Needs.SharedData("lorient/project.toml")),
            new Study("Camden", Needs.SharedData("camden/project.toml"), AlsoAgain: true),
        ];
    }

    private static void Compare(Study study, string baseline, TextWriter output)
    {
        var (before, after) = (new List<Outcome[]>(), new List<Outcome[]>());

        // In turn, so that a machine whose speed drifts slows both builds alike.
        for (var round = 0; round < Rounds; round++)
        {
            before.Add(Measure(study, arguments => new ProcessStartInfo("dotnet", [baseline, .. arguments])));
            after.Add(Measure(study, arguments => Tool.StartInfo(arguments)));
        }

        for (var pass = 0; pass < study.Labels.Length; pass++)
        {
            output.WriteLine(
                Row(study.Labels[pass], before.ConvertAll(runs => runs[pass]), after.ConvertAll(runs => runs[pass])));
        }
    }

    /// <summary>One run for each of the study's labels. The folder is new, so the first run reuses no tile.</summary>
    private static Outcome[] Measure(Study study, Func<string[], ProcessStartInfo> build)
    {
        using var folder = new TempFolder();
        return Array.ConvertAll(study.Labels, _ =>
        {
            var start = build(["run", study.Project, "--out", folder.Root, "--json", "--quiet"]);
            var run = MeasuredRun.Of(start.WithoutDatabase());
            var outputs = new OutputSet(folder.Root);
            return new Outcome(run.Seconds, run.PeakMegabytes, ComparableSummary(outputs), outputs.LayerDigests());
        });
    }

    private static JsonObject ComparableSummary(OutputSet outputs)
    {
        var summary = outputs.Summary;
        summary.Remove("run");

        // Release 1's warnings have no such key.
        foreach (var warning in summary["warnings"]!.AsArray())
        {
            warning!.AsObject().Remove("caution");
        }

        return summary;
    }

    private static string Row(string label, List<Outcome> before, List<Outcome> after)
    {
        var seconds = (Before: before.Min(run => run.Seconds), After: after.Min(run => run.Seconds));
        var peak = (Before: before.Min(run => run.PeakMegabytes), After: after.Min(run => run.PeakMegabytes));
        var differences = before.Concat(after).SelectMany(run => run.DifferencesFrom(before[0])).Distinct().ToList();
        var results = differences.Count == 0 ? "the same" : $"**differ**: {string.Join(", ", differences)}";
        return $"| {label} | {seconds.Before:0.00} | {seconds.After:0.00} | {seconds.After / seconds.Before:0.00} "
            + $"| {peak.Before:0} | {peak.After:0} | {peak.After / peak.Before:0.00} | {results} |";
    }

    private static string Processor()
    {
        const string Linux = "/proc/cpuinfo";
        var model = File.Exists(Linux)
            ? File.ReadLines(Linux).FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
            : null;
        return model?.Split(':', 2)[1].Trim()
            ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
            ?? "An unknown processor";
    }

    /// <param name="AlsoAgain">Also measure a second run over the first one's output.</param>
    private sealed record Study(string Name, string Project, bool AlsoAgain = false)
    {
        public string[] Labels => AlsoAgain ? [Name, $"{Name}, again over its output"] : [Name];
    }

    private sealed record Outcome(double Seconds, double PeakMegabytes, JsonObject Summary, List<string> Layers)
    {
        public IEnumerable<string> DifferencesFrom(Outcome other)
        {
            var layers = Layers.Except(other.Layers).Concat(other.Layers.Except(Layers))
                .Select(digest => digest.Split(' ')[0]);
            return JsonNode.DeepEquals(Summary, other.Summary) ? layers : layers.Prepend("summary.json");
        }
    }
}
