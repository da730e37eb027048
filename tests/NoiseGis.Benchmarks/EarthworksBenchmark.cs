using NoiseGis.Testing;
using NoiseGis.Testing.Samples;

namespace NoiseGis.Benchmarks;

/// <summary>What a scheme's shape costs: the whole run, against the same study on flat ground.</summary>
internal sealed class EarthworksBenchmark : IBenchmark
{
    public string Name => "earthworks";

    public void Run(TextWriter output)
    {
        using var folder = new TempFolder();
        using var lidar = new TempFolder();
        new Bypass(10_000).Write(folder);
        new Bypass(10_000).Write(lidar, terrainM: 1);
        var flat = Best(folder, "flat.toml");
        output.WriteLine("| Ground | Whole run | Against flat | Predicting against flat | Peak memory |");
        output.WriteLine("|---|--:|--:|--:|--:|\n| Target | | 2.5 | | 1,000 MB |");
        Show("Flat", flat);
        Show("A 1 m design surface over 5 m terrain", Best(folder, "design.toml"));
        Show("The links' own earthworks over 5 m terrain", Best(folder, "structure.toml"));
        Show("A 1 m design surface over 1 m lidar", Best(lidar, "design.toml"));

        void Show(string name, MeasuredRun run) => output.WriteLine(
            $"| {name} | {run.Seconds:0.0} s | {run.Seconds / flat.Seconds:0.00} "
            + $"| {run.Stage("predict") / flat.Stage("predict"):0.00} | {run.PeakMegabytes:0} MB |");
    }

    private static MeasuredRun Best(TempFolder folder, string project) =>
        PredictBenchmark.Best(2, folder.PathOf(project), folder, threads: 2);
}
