using NoiseGis.Testing;

namespace NoiseGis.Benchmarks;

/// <summary>A whole run on a million supplied receptors over 30,000 zones, against a tenth of both.</summary>
internal sealed class AppraisalBenchmark : IBenchmark
{
    private const int ZonesInARow = 100;
    private const double ZoneM = 500;
    private const int VerticesOnASide = 16;

    public string Name => "appraisal";

    public void Run(TextWriter output)
    {
        output.WriteLine("| Receptors | Zones | Whole run (s) | Read | Appraise | Write | CPU (s) | Peak memory (MB) "
            + "|\n|--:|--:|--:|--:|--:|--:|--:|--:|");
        var (tenth, whole) = (Measure(100_000, 3_000, output), Measure(1_000_000, 30_000, output));
        output.WriteLine($"\nTen times the study takes {whole.Seconds / tenth.Seconds:0.0} times as long (target: at most 12), "
            + $"{whole.CpuSeconds / tenth.CpuSeconds:0.0} times the CPU, and {whole.PeakMegabytes:0} MB (target: under 1,500).");
    }

    private static MeasuredRun Measure(int receptors, int zones, TextWriter output)
    {
        using var folder = new TempFolder();
        File.WriteAllLines(folder.PathOf("zones.csv"), Zones(zones).Prepend("id,imd_rank,households,wkt"));
        File.WriteAllLines(
            folder.PathOf("homes.csv"),
            Homes(receptors, zones).Prepend("id,x,y,level_dm_2027,level_ds_2027,level_dm_2042,level_ds_2042"));
        var project = folder.Write("project.toml", """
            scheme = { years = [2027, 2042], crs = "EPSG:27700" }
            receptors.source = "homes.csv"
            zones.source = "zones.csv"
            """);

        var run = MeasuredRun.Of("run", project, "--json", "--quiet");

        if (Math.Abs((double)run.Summary["households"]! - zones * 650.0) > 1)
        {
            throw new InvalidOperationException("The run did not account for every household.");
        }

        output.WriteLine($"| {receptors:N0} | {zones:N0} | {run.Seconds:0.0} | {run.Stage("read"):0.0} | {run.Stage("appraise"):0.0} "
            + $"| {run.Stage("write"):0.0} | {run.CpuSeconds:0.0} | {run.PeakMegabytes:0} |");
        return run;
    }

    /// <summary>Squares with wavy sides, which neighbours share exactly.</summary>
    private static IEnumerable<string> Zones(int count) => Enumerable.Range(0, count).Select(zone =>
    {
        var steps = Enumerable.Range(0, VerticesOnASide).Select(step => (double)step / VerticesOnASide).ToList();
        (double U, double V)[] ring =
        [
            .. steps.Select(t => (t, 0.0)), .. steps.Select(t => (1.0, t)), .. steps.Select(t => (1 - t, 1.0)),
            .. steps.Select(t => (0.0, 1 - t)), (0, 0),
        ];
        var corners = ring.Select(corner => Place(zone, corner.U, corner.V)).Select(at => $"{at.X:0.0} {at.Y:0.0}");
        return $"Z{zone},{1 + zone * 7919 % 32_844},650,\"POLYGON (({string.Join(", ", corners)}))\"";
    });

    /// <summary>Each is in a zone far from the last one's, which is the hardest order for the zone index.</summary>
    private static IEnumerable<string> Homes(int count, int zones)
    {
        var random = new Random(1);
        for (var home = 0; home < count; home++)
        {
            var at = Place((int)(home * 7919L % zones), 0.02 + 0.96 * random.NextDouble(), 0.02 + 0.96 * random.NextDouble());
            var (level, change) = (40 + 35 * random.NextDouble(), 8 * random.NextDouble() - 4.5);
            yield return $"H{home},{at.X:0.0},{at.Y:0.0},{level:0.0},{level + change:0.0},{level + 0.6:0.0},{level + change + 0.6:0.0}";
        }
    }

    private static (double X, double Y) Place(int zone, double u, double v)
    {
        var (x, y) = ((zone % ZonesInARow + u) * ZoneM, (zone / ZonesInARow + v) * ZoneM);
        return (400_000 + x + 30 * Math.Sin(y / 70), 200_000 + y + 30 * Math.Sin(x / 70));
    }
}
