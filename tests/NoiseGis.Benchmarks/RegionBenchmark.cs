using NoiseGis.Testing;
using NoiseGis.Testing.Samples;

namespace NoiseGis.Benchmarks;

/// <summary>How time and memory grow with a predicted region, and what a rerun costs after one link changes.</summary>
internal sealed class RegionBenchmark : IBenchmark
{
    private const int Small = 100_000, Large = 1_000_000;

    public string Name => "region";

    public void Run(TextWriter output)
    {
        output.WriteLine("| Run | Points predicted | Tiles predicted | Read s | Predict s | Appraise s | Write s | Whole s | Peak MB |");
        output.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        MeasuredRun Measure(string label, string project)
        {
            var run = MeasuredRun.Of("run", project, "--json", "--quiet");
            var effort = run.Summary["run"]!;
            output.WriteLine($"| {label} | {(long)effort["points_predicted"]!:N0} | {effort["tiles_predicted"]} | {run.Stage("read"):0.0} "
                + $"| {run.Stage("predict"):0.0} | {run.Stage("appraise"):0.0} | {run.Stage("write"):0.0} | {run.Seconds:0.0} | {run.PeakMegabytes:0} |");
            return run;
        }

        using TempFolder smallFolder = new(), largeFolder = new();
        var small = Measure($"{Small:N0} dwellings", new Region(Small).Write(smallFolder));
        var region = new Region(Large);
        var project = region.Write(largeFolder);
        var large = Measure($"{Large:N0} dwellings", project);
        var megabytes = (Store: Megabytes(largeFolder.PathOf("out/.noisegis-tiles")), Outputs: Megabytes(largeFolder.PathOf("out")));
        region.WriteRoads(largeFolder, middleLinkFactor: 2);
        var rerun = Measure("The same, one link changed", project);

        output.WriteLine();
        output.WriteLine($"Peak memory for {Large:N0}: {large.PeakMegabytes:0} MB (target: under 1,000).");
        output.WriteLine($"Ten times the dwellings: {large.Seconds / small.Seconds:0.00} times the time (target: at most 11).");
        output.WriteLine(
            $"The rerun's predict stage: {rerun.Stage("predict") / large.Stage("predict"):0.000} of the first (target: under 0.1).");
        output.WriteLine($"The whole rerun: {rerun.Seconds / large.Stage("predict"):0.000} of the first run's predict stage.");
        output.WriteLine($"On disk for {Large:N0}: {megabytes.Store:0} MB of stored tiles and {megabytes.Outputs:0} MB of outputs.");
    }

    private static double Megabytes(string folder) => new DirectoryInfo(folder).EnumerateFiles().Sum(file => file.Length) / 1e6;
}
