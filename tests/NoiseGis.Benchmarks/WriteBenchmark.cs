using System.Diagnostics;
using System.Text.Json.Nodes;
using NetTopologySuite.Geometries;
using NoiseGis.Gis;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.GeoPackage;
using NoiseGis.Testing;

namespace NoiseGis.Benchmarks;

/// <summary>The cost of writing all of Camden's outputs, and of a GeoPackage layer of a million polygons.</summary>
internal sealed class WriteBenchmark : IBenchmark
{
    private const int Polygons = 1_000_000;

    public string Name => "write";

    public void Run(TextWriter output)
    {
        using var folder = new TempFolder();
        output.WriteLine("| Measure | Result | Target |\n|---|---|---|");
        Camden(folder, output);
        LargeLayer(folder, output);
    }

    /// <summary>In a new process and an empty folder, so that compiling the writers counts and no tile is reused.</summary>
    private static void Camden(TempFolder folder, TextWriter output)
    {
        var clock = Stopwatch.StartNew();
        var run = Tool.Run("run", Needs.SharedData("camden/project.toml"), "--out", folder.PathOf("camden"), "--json").Succeeded();
        var (whole, write) = (clock.Elapsed.TotalSeconds, (double)JsonNode.Parse(run.Output)!["run"]!["seconds"]!["write"]!);
        output.WriteLine(
            $"| Camden, all outputs | {write:0.00} s, {write / whole:P0} of a {whole:0.0} s run | under "
                + $"{Math.Max(5, whole / 4):0.0} s |");
    }

    private static void LargeLayer(TempFolder folder, TextWriter output)
    {
        Column[] columns =
        [
            new("id", ColumnType.Text, ""), .. Enumerable.Range(0, 6).Select(i => new Column($"value_{i}", ColumnType.Real, "")),
        ];
        var layer = new OutputLayer("homes", "", "", GeometryKind.MultiPolygon, columns, Rows());
        var clock = Stopwatch.StartNew();
        GeoPackageWriter.Write(folder.PathOf("ours.gpkg"), CoordinateReference.BritishNationalGrid, [layer]);
        var ours = clock.Elapsed.TotalSeconds;
        clock.Restart();
        Gdal.Convert(folder.PathOf("ours.gpkg"), folder.PathOf("theirs.gpkg"));
        var theirs = clock.Elapsed.TotalSeconds;
        output.WriteLine(
            $"| {Polygons:N0} polygons, indexed | {ours:0.0} s, {ours / theirs:0.00} of ogr2ogr's {theirs:0.0} s to copy them | |");
        output.WriteLine($"| Peak memory of this process | {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:0} MB | |");
    }

    /// <summary>Scattered at random, which is the hardest order for a spatial index.</summary>
    private static IEnumerable<OutputRow> Rows()
    {
        var random = new Random(1);
        for (var i = 0; i < Polygons; i++)
        {
            var (x, y) = (400_000 + 50_000 * random.NextDouble(), 200_000 + 50_000 * random.NextDouble());
            yield return new(GeometryFactory.Default.ToGeometry(new Envelope(x, x + 8, y, y + 10)), [$"B{i}", x, y, x, y, x, y]);
        }
    }
}
