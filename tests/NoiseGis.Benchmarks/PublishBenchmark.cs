using System.Diagnostics;
using NetTopologySuite.Geometries;
using NoiseGis.Gis;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.PostGis.History;
using NoiseGis.Testing;
using NoiseGis.Testing.Databases;

namespace NoiseGis.Benchmarks;

/// <summary>Publishing a million receptors, against psql loading and indexing the very same rows from a binary file.</summary>
internal sealed class PublishBenchmark : IBenchmark
{
    private const int Receptors = 1_000_000;

    private static readonly string[] Scenarios = ["dm_2027", "ds_2027", "dm_2042", "ds_2042"];
    private static readonly string[] Bands = ["45-47.9", "48-50.9", "51-53.9", "54-56.9", "57-59.9", "60-62.9", "63-65.9", "66-68.9",
        "69-71.9", "72-74.9"];
    private static readonly string[] Zones = [.. Enumerable.Range(0, 1600).Select(zone => $"E0100{zone:0000}")];

    public string Name => "publish";

    public void Run(TextWriter output)
    {
        using var db = new TestDatabase();
        using var folder = new TempFolder();
        var first = Publish(db, Layer(firstHome: 0, louder: 0));
        var file = folder.PathOf("rows.bin").Replace('\\', '/');
        Psql(db, $"\\copy results.receptors TO '{file}' (FORMAT binary)");
        var baseline = Time(db, () => Psql(
            db,
            "CREATE TABLE plain (LIKE results.receptors)",
            $"\\copy plain FROM '{file}' (FORMAT binary)",
            "ALTER TABLE plain ADD PRIMARY KEY (fid)",
            "CREATE INDEX ON plain USING gist (geom)"));
        (string Name, TimeSpan Time)[] cases =
        [
            ("psql: COPY, primary key and GiST index", baseline),
            ("First publish", first),
            ("Rerun, nothing changed", Publish(db, Layer(firstHome: 0, louder: 0))),
            ("Rerun, every level changed", Publish(db, Layer(firstHome: 0, louder: 7))),
            ("Rerun, first receptor removed, so every row moves", Publish(db, Layer(firstHome: 1, louder: 7))),
        ];
        output.WriteLine($"| {Receptors:N0} receptors | Seconds | Times psql |\n|---|--:|--:|");
        foreach (var (name, time) in cases)
        {
            output.WriteLine($"| {name} | {time.TotalSeconds:0.0} | {time / baseline:0.00} |");
        }
    }

    private static TimeSpan Publish(TestDatabase db, OutputLayer layer) => Time(db, () =>
    {
        using var run = new RecordedRun(db.Database, "results", "benchmark", "{}", Console.Error.WriteLine, default);
        run.Prepare(CoordinateReference.BritishNationalGrid, [layer], "{}");
        run.Commit();
    });

    /// <summary>Each case starts as a nightly run would, with the last one's vacuuming and writing done.</summary>
    private static TimeSpan Time(TestDatabase db, Action work)
    {
        db.ExecuteAsAdmin("VACUUM ANALYZE");
        db.ExecuteAsAdmin("CHECKPOINT");
        var clock = Stopwatch.StartNew();
        work();
        return clock.Elapsed;
    }

    private static void Psql(TestDatabase db, params string[] commands) => Processes.Run(new ProcessStartInfo(
        Needs.Program("psql"), ["-X", "-1", "-v", "ON_ERROR_STOP=1", "-d", db.Url, .. commands.SelectMany(command => new[] { "-c", command })])
        .WithoutDatabase()).Succeeded();

    private static OutputLayer Layer(int firstHome, int louder)
    {
        static Column Of(string name, ColumnType type) => new(name, type, name);
        Column[] columns =
        [
            Of("id", ColumnType.Text), Of("use", ColumnType.Text), Of("households", ColumnType.Real), Of("zone", ColumnType.Text),
            Of("imd_quintile", ColumnType.Integer), Of("status", ColumnType.Text),
            .. Scenarios.SelectMany(
                scenario => new[] { Of($"level_{scenario}", ColumnType.Real), Of($"band_{scenario}", ColumnType.Text) }),
        ];
        return new OutputLayer("receptors", "Receptors", "", GeometryKind.Point, columns, Enumerable.Range(firstHome, Receptors).Select(home =>
        {
            var values = new object?[columns.Length];
            (values[0], values[1], values[2], values[3], values[4], values[5]) = ($"r{home}", "dwelling", 1.0, Zones[home / 640],
                home % 5 + 1L, "ok");
            for (var scenario = 0; scenario < Scenarios.Length; scenario++)
            {
                var tenths = (home * 37 + scenario * 11 + louder) % 300;
                (values[6 + scenario * 2], values[7 + scenario * 2]) = (45 + tenths / 10.0, Bands[tenths / 30]);
            }

            return new OutputRow(new Point(400_000 + home % 1000 * 20 + home % 7, 200_000 + home / 1000 * 20 + home % 11), values);
        }));
    }
}
