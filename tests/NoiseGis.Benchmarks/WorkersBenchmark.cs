using System.Diagnostics;
using NoiseGis.Testing;
using NoiseGis.Testing.Databases;
using NoiseGis.Testing.Samples;

namespace NoiseGis.Benchmarks;

/// <summary>Two one-thread workers against one. The run, the workers and PostgreSQL all share this machine.</summary>
internal sealed class WorkersBenchmark : IBenchmark
{
    private const int Dwellings = 100_000;

    public string Name => "workers";

    public void Run(TextWriter output)
    {
        using var folder = new TempFolder();
        var project = new Region(Dwellings).Write(folder);
        var (one, two) = (PredictSeconds(project, workers: 1), PredictSeconds(project, workers: 2));
        output.WriteLine($"| One-thread workers, {Dwellings:N0} dwellings | Predict s | Speed against one |");
        output.WriteLine("|---|--:|--:|");
        output.WriteLine($"| 1 | {one:0.0} | 1 |");
        output.WriteLine($"| 2 | {two:0.0} | {one / two:0.00} (target: at least 1.7) |");
    }

    private static double PredictSeconds(string project, int workers)
    {
        using var db = new TestDatabase(withPostGis: false);
        List<Process> running = [.. Enumerable.Range(0, workers)
            .Select(_ => Processes.Start(db.ToolStartInfo("worker", "--threads", "1", "--quiet")))];
        try
        {
            return MeasuredRun.Of("run", project, "--json", "--quiet", "--distributed", "--set", "tiles.store_mb=0", "--set", $"database.connection={db.Url}")
                .Stage("predict");
        }
        finally
        {
            running.ForEach(worker => worker.Kill());
            running.ForEach(worker => worker.Dispose());
        }
    }
}
