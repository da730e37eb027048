using static System.FormattableString;

namespace NoiseGis.Pipeline.Tests.Shaping;

/// <summary>
/// A road 2 km long on the x axis, over hard ground, and a free-field point. With no screening its LA10 is
/// 69.11 - 10 lg(d'/13.5) + 10 lg(θ/180°).
/// </summary>
internal static class ShapeStudy
{
    public const string Flat = "\"LINESTRING(-1000 0,1000 0)\"";

    public static SmallStudy At(double y, double heightM, double x = 0) => new SmallStudy()
        .Set("acoustics.reflections=false")
        .Layer("receptors", "id,x,y,height,facade,households", Invariant($"home,{x},{y},{heightM},false,1"));

    /// <param name="columns">Besides the traffic. Each row has its line, and then these.</param>
    public static SmallStudy Roads(this SmallStudy study, string columns, params string[] rows) => study.Layer(
        "roads", [$"wkt,{columns},flow,speed,heavy_pct,surface_db", .. rows.Select(row => $"{row},10000,75,0,0")]);

    /// <summary>From x, y and z.</summary>
    public static string Line(params double[] xyz) =>
        $"\"LINESTRING Z({string.Join(',', xyz.Chunk(3).Select(at => Invariant($"{at[0]} {at[1]} {at[2]}")))})\"";

    public static string Along(double y, double z) => Line(-1000, y, z, 1000, y, z);

    /// <summary>With nodes 1,200 m east and west, and some way north and south.</summary>
    public static SmallStudy Grid(
        this SmallStudy study, string key, Func<double, double, double> altitudeAt, double cellM = 10, double halfM = 200)
    {
        var (columns, rows) = ((int)(2400 / cellM) + 1, (int)(2 * halfM / cellM) + 1);
        var lines = Enumerable.Range(0, rows).Select(row => string.Join(' ', Enumerable.Range(0, columns)
            .Select(column => Invariant($"{altitudeAt(column * cellM - 1200, halfM - row * cellM):0.###}"))));
        var header = Invariant($"ncols {columns}\nnrows {rows}\nxllcenter -1200\nyllcenter {-halfM}\ncellsize {cellM}\n");
        return study.Set($"terrain.{key}={study.Folder.Write($"{key}.asc", header + string.Join('\n', lines))}");
    }

    public static SmallStudy On(this SmallStudy study, double altitudeM) => study.Grid("source", (_, _) => altitudeM, 50);

    /// <summary>Runs it, and disposes of it.</summary>
    public static RunResults Once(this SmallStudy study)
    {
        using (study)
        {
            return study.Run();
        }
    }

    /// <summary>By default, with the scheme.</summary>
    public static double La10(this RunResults run, int scenario = 1) => run.Receptors.First().LevelsIn(scenario).RoadLa10!.Value.Db;

    public static bool Warns(this RunResults run, string code) => run.Warnings.Any(warning => warning.Code == code);
}
