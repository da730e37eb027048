using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NoiseGis.Gis;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.GeoPackage;

namespace NoiseGis.Testing.Samples;

/// <summary>
/// A square suburb of any size, for tests of scale: blocks 200 m by 100 m, each with 40 semi-detached houses, and a main
/// road every kilometre whose traffic the scheme changes. It is turned so that no street follows a tile's edge.
/// </summary>
internal sealed class Region(int dwellings)
{
    private const int HomesInBlock = 40;
    private const double BlockLengthM = 200, BlockDepthM = 100;

    private static readonly AffineTransformation OntoGrid = AffineTransformation.RotationInstance(0.3).Translate(430_000, 280_000);

    private int Blocks => (dwellings + HomesInBlock - 1) / HomesInBlock;

    private int Columns => (int)Math.Ceiling(Math.Sqrt(Blocks * BlockDepthM / BlockLengthM));

    /// <summary>Writes the study, and returns the path of its project file.</summary>
    public string Write(TempFolder folder)
    {
        WriteRoads(folder, middleLinkFactor: 1);
        WriteLayer(folder, "homes", GeometryKind.MultiPolygon, ["height"], Enumerable.Range(0, dwellings).Select(Home));
        WriteLayer(folder, "zones", GeometryKind.MultiPolygon, ["households", "imd_quintile"], Zones());
        return folder.Write("project.toml", """
            scheme = { name = "Generated region", years = [2027, 2042] }
            receptors = { source = "homes.gpkg" }
            roads = { source = "roads.gpkg" }
            zones = { source = "zones.gpkg" }
            """);
    }

    /// <param name="middleLinkFactor">Multiplies the Do-Something flow of one link, near the middle.</param>
    public void WriteRoads(TempFolder folder, double middleLinkFactor)
    {
        var middle = Blocks / Columns / 2 * Columns + Columns / 2;
        OutputRow Link(int block, bool along)
        {
            var (x, y) = Corner(block);
            var main = (along ? y : x) % 1000 == 0;
            var line = along ? Shape([(x, y), (x + 90, y + 2), (x + BlockLengthM, y)]) : Shape([(x, y), (x, y + BlockDepthM)]);
            var flow = main ? 14_000.0 : 1200 + block % 7 * 150;
            var with = flow * (!main ? 1 : along ? 0.6 : 1.3) * (along && block == middle ? middleLinkFactor : 1);
            return new OutputRow(OntoGrid.Transform(new LineString(line)), [flow, with, main ? 55.0 : 32.0, main ? 7.0 : 2.0]);
        }

        WriteLayer(folder, "roads", GeometryKind.MultiLineString, ["flow_dm", "flow_ds", "speed", "heavy_pct"],
            Enumerable.Range(0, Blocks).SelectMany(block => new[] { Link(block, along: true), Link(block, along: false) }));
    }

    private static Coordinate[] Shape((double X, double Y)[] points) => Array.ConvertAll(points, point => new Coordinate(point.X, point.Y));

    private static Geometry Box(double x, double y, double length, double depth) =>
        OntoGrid.Transform(new Polygon(new LinearRing(Shape([(x, y), (x + length, y), (x + length, y + depth), (x, y + depth), (x, y)]))));

    private static void WriteLayer(TempFolder folder, string name, GeometryKind kind, string[] columns, IEnumerable<OutputRow> rows)
    {
        var path = folder.PathOf($"{name}.gpkg");
        File.Delete(path);
        GeoPackageWriter.Write(path, CoordinateReference.BritishNationalGrid,
            [new OutputLayer(name, name, name, kind, [.. columns.Select(column => new Column(column, ColumnType.Real, column))], rows)]);
    }

    private (double X, double Y) Corner(int block) => (block % Columns * BlockLengthM, block / Columns * BlockDepthM);

    private OutputRow Home(int number)
    {
        var (x, y) = Corner(number / HomesInBlock);
        var (side, pair, half) = (number % HomesInBlock / 20, number % 20 / 2, number % 2);
        var setback = 9 + number / 2 * 7L % 5;
        var shape = Box(x + 12 + pair * 18 + half * 6.5, y + (side == 0 ? setback : BlockDepthM - setback - 9), 6.5, 9);
        return new OutputRow(shape, [6.0 + number / 2 % 4]);
    }

    /// <summary>Each is a column of ten blocks, so that many straddle tiles.</summary>
    private IEnumerable<OutputRow> Zones() =>
        from block in Enumerable.Range(0, Blocks)
        where block / Columns % 10 == 0
        let corner = Corner(block)
        select new OutputRow(Box(corner.X, corner.Y, BlockLengthM, 10 * BlockDepthM), [420.0, 1.0 + block % 5]);
}
