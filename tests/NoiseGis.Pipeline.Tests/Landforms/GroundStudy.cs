using NoiseGis.Gis;
using NoiseGis.Inputs.Projects;
using static System.FormattableString;

namespace NoiseGis.Pipeline.Tests.Landforms;

/// <summary>A road 1 km long on the National Grid, read as far as its ground. Positions are from its west end.</summary>
internal sealed class GroundStudy : IDisposable
{
    public const double East = 430_000, North = 290_000;

    private readonly SmallStudy study = new SmallStudy()
        .Set("scheme.crs=EPSG:27700")
        .Layer("roads", "wkt,flow,speed,heavy_pct", "\"LINESTRING(430000 290000,431000 290000)\",10000,75,5")
        .Layer("receptors", "x,y", "430500,290090");

    private Landform? landform;

    public TempFolder Folder => study.Folder;

    public RunContext Context { get; private set; } = new();

    public IReadOnlyList<InputRecord> Inputs { get; private set; } = [];

    public Landform Landform => landform ??= Read();

    /// <summary>Those that are about the ground.</summary>
    public List<Warning> Warnings => Landform is null ? [] :
        [.. Context.Findings.Warnings.Where(each => each.Message.StartsWith("terrain", StringComparison.Ordinal)
            || each.Message.StartsWith("earthworks", StringComparison.Ordinal))];

    public List<string> Cautions => [.. Warnings.Where(each => each.IsCaution).Select(each => each.Code)];

    /// <summary>Points as x, y and z.</summary>
    public static string Points(params double[] xyz) =>
        string.Join(',', xyz.Chunk(3).Select(at => Invariant($"{East + at[0]} {North + at[1]} {at[2]}")));

    public static string Line(params double[] xyz) => $"\"LINESTRING Z({Points(xyz)})\"";

    /// <summary>Level strings from west to east, each as its y and z.</summary>
    public static string[] Strings(double west, double east, params double[] yz) =>
        [.. yz.Chunk(2).Select(at => Line(west, at[0], at[1], east, at[0], at[1]))];

    public static string Ring(double west, double south, double side, double z) =>
        Points(west, south, z, west + side, south, z, west + side, south + side, z, west, south + side, z, west, south, z);

    public GroundStudy Set(params string[] keys)
    {
        study.Set(keys);
        landform = null;
        return this;
    }

    public GroundStudy File(string key, string name, params string[] lines) =>
        Set($"{key}={Folder.Write(name, string.Join('\n', lines))}");

    public GroundStudy Earthworks(params string[] shapes) => File("earthworks.source", "works.csv", ["wkt", .. shapes]);

    /// <summary>With nodes from -200 to 1200 eastwards, and from -400 to 400 northwards.</summary>
    public string Grid(string name, Func<double, double, double> height, int cell = 10)
    {
        var (columns, rows) = (1400 / cell + 1, 800 / cell + 1);
        var lines = Enumerable.Range(0, rows).Reverse().Select(row => string.Join(' ', Enumerable.Range(0, columns)
            .Select(column => height(column * cell - 200, row * cell - 400))
            .Select(z => double.IsNaN(z) ? "-9999" : Invariant($"{z}"))));
        return Folder.Write(
            name, $"ncols {columns}\nnrows {rows}\nxllcenter 429800\nyllcenter 289600\ncellsize {cell}\n{string.Join('\n', lines)}");
    }

    public GroundStudy Terrain(Func<double, double, double> height, string suffix = "") =>
        Set($"terrain.source{suffix}={Grid($"ground{suffix}.asc", height)}");

    /// <summary>To the millimetre, by default in the first option's first year.</summary>
    public double At(double x, double y, int? scenario = 1) =>
        Math.Round(Landform.AltitudeM(new(East + x, North + y), scenario), 3);

    public double[] Across(double x, params double[] ys) => Array.ConvertAll(ys, y => At(x, y));

    public double[] InEach(double x, double y, int scenarios = 4) => [.. Enumerable.Range(0, scenarios).Select(each => At(x, y, each))];

    public ProjectFile Project() => study.Project();

    public void AssertRefused(params string[] phrases)
    {
        var message = Assert.Throws<InputException>(Read).Message;
        Assert.All(phrases, phrase => Assert.True(message.Contains(phrase, StringComparison.Ordinal), $"No \"{phrase}\" in: {message}"));
    }

    public void Dispose() => study.Dispose();

    private Landform Read()
    {
        var given = Runs.Scope(study.Project(), Context = new RunContext()).Given;
        Inputs = given.Inputs;
        return given.Landform;
    }
}
