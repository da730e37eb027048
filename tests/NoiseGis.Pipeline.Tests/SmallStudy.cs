using NoiseGis.Gis;
using NoiseGis.Inputs.Projects;

namespace NoiseGis.Pipeline.Tests;

/// <summary>A study of a few features in plain metres, each layer a CSV table.</summary>
internal sealed class SmallStudy : IDisposable
{
    /// <summary>2 km long, along the x axis, at CRTN's reference conditions.</summary>
    public const string Road = "wkt,id,flow,speed,heavy_pct,surface_db\n\"LINESTRING(-1000 0,1000 0)\",main,10000,75,0,0";

    private readonly List<string> settings = ["scheme.years=[2027,2042]", "scheme.crs=local", "acoustics.ground=0"];

    public TempFolder Folder { get; } = new();

    public static string Square(double x, double y, double side) =>
        FormattableString.Invariant($"\"POLYGON(({x} {y},{x + side} {y},{x + side} {y + side},{x} {y + side},{x} {y}))\"");

    public SmallStudy Layer(string section, params string[] lines) =>
        Set($"{section}.source={Folder.Write($"{section}.csv", string.Join('\n', lines))}");

    public SmallStudy Set(params string[] assignments)
    {
        settings.AddRange(assignments);
        return this;
    }

    public ProjectFile Project() => ProjectFile.Load(null, settings);

    public RunResults Run(RunContext? context = null) => Runs.Calculate(Project(), context ?? new RunContext());

    public Dictionary<string, AssessedReceptor> Receptors(out IReadOnlyList<Warning> warnings)
    {
        var results = Run();
        warnings = results.Warnings;
        return results.Receptors.ToDictionary(assessed => assessed.Receptor.Id);
    }

    public IReadOnlyList<string> Problems() => Assert.Throws<InputException>(() => Run()).Problems;

    public void Dispose() => Folder.Dispose();
}
