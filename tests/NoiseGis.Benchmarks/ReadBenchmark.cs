using System.Diagnostics;
using NoiseGis.Gis;
using NoiseGis.Gis.Formats;
using NoiseGis.Testing;

namespace NoiseGis.Benchmarks;

/// <summary>Reading one layer in each format, at two sizes, beside ogr2ogr reading the same file into memory.</summary>
internal sealed class ReadBenchmark : IBenchmark
{
    private const int Small = 25_000, Large = 100_000;

    private static readonly string[] Formats = ["geojson", "geojsonl", "shp", "shp.zip", "gpkg", "csv", "xlsx"];

    public string Name => "read";

    public void Run(TextWriter output)
    {
        using var folder = new TempFolder();
        var (small, large) = (Buildings(folder, Small), Buildings(folder, Large));
        output.WriteLine(
            $"| Format | MB | {Large:N0} buildings | Times {Small:N0} (linear is {Large / Small}) | ogr2ogr | Ours over ogr2ogr (target 1) |");
        output.WriteLine("|---|---|---|---|---|---|");
        foreach (var format in Formats)
        {
            var (smallFile, largeFile) = (Convert(small, format), Convert(large, format));
            var ours = Best(() => Read(largeFile, Large));
            var quarter = Best(() => Read(smallFile, Small));
            var theirs = Best(() => Gdal.Run("ogr2ogr", "-f", "Memory", "layer", largeFile));
            var megabytes = (new FileInfo(
                largeFile).Length + (format == "shp" ? new FileInfo(Path.ChangeExtension(largeFile, "dbf")).Length : 0)) / 1e6;
            output.WriteLine(
                $"| {format} | {megabytes:0} | {ours:0.00} s | {ours / quarter:0.0} | {theirs:0.00} s | {ours / theirs:0.00} |");
        }
    }

    /// <summary>All that a run asks of a source: its columns, CRS, decimal mark, every value and shape, and its fingerprint.</summary>
    private static void Read(string path, int expected)
    {
        using var source = FeatureFiles.Open(path, new SourceOptions { ExpectedColumns = ["id", "height"] });
        _ = (source.ReadCrs(), source.DecimalMark);
        if (source.Read().Count(feature => feature.Fault is null) != expected || source.Fingerprint().Length == 0)
        {
            throw new InvalidOperationException($"{path} was not read whole.");
        }
    }

    private static double Best(Action action) => Enumerable.Range(0, 3).Min(_ =>
    {
        var clock = Stopwatch.StartNew();
        action();
        return clock.Elapsed.TotalSeconds;
    });

    /// <summary>A table keeps only the attributes, so that neither reader has geometry to parse.</summary>
    private static string Convert(string source, string format) =>
        format == "geojson" ? source : Gdal.Convert(source, Path.ChangeExtension(source, format));

    private static string Buildings(TempFolder folder, int count)
    {
        var random = new Random(7);
        var path = folder.PathOf($"buildings{count}.geojson");
        using var writer = new StreamWriter(path);
        writer.WriteLine("""{"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:27700"}},"features":[""");
        for (var n = 0; n < count; n++)
        {
            var (x, y) = (500_000 + 20_000 * random.NextDouble(), 170_000 + 20_000 * random.NextDouble());
            var ring = Enumerable.Range(0, 9)
                .Select(corner => $"[{x + 8 * double.CosPi(corner % 8 / 4.0):0.00},{y + 8 * double.SinPi(corner % 8 / 4.0):0.00}]");
            var levels = string.Concat(Enumerable.Range(1, 4).Select(index => $",\"level_{index}\":{45 + 30 * random.NextDouble():0.0}"));
            writer.WriteLine(
                $$$"""{"type":"Feature","properties":{"id":"B{{{n}}}","name":"{{{n}}} High Street","households":{{{1 + n % 3}}},"height":{{{3 + n % 9}}}.5{{{levels}}}},"""
                + $$$""" "geometry":{"type":"Polygon","coordinates":[[{{{string.Join(',', ring)}}}]]}}{{{(n + 1 < count ? "," : "]}")}}}""");
        }

        return path;
    }
}
