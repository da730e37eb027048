using NoiseGis.Gis;
using NoiseGis.Inputs.Projects;

namespace NoiseGis.Pipeline.Tests.Input;

/// <summary>A one-year study in a scratch folder, taken as far as the read stage. It starts with one home beside one road.</summary>
internal sealed class InputStudy : IDisposable
{
    public const string Eastwards = "\"LINESTRING (530000 180000, 530100 180000)\"";
    public const string Westwards = "\"LINESTRING (530100 180000, 530000 180000)\"";
    public const string Nearby = "\"LINESTRING (530000 180050, 530100 180050)\"";

    private readonly List<string> settings = [];
    private RunContext context = new();

    public InputStudy()
    {
        Folder.Write("project.toml", "[scheme]\nyears = [2027]\n[receptors]\nsource = 'receptors.csv'\n[roads]\nsource = 'roads.csv'\n");
        File("receptors.csv", "id,x,y\nhome,530050,180020");
        File("roads.csv", $"id,flow,speed,heavy_pct,wkt\na,10000,50,5,{Eastwards}");
    }

    public TempFolder Folder { get; } = new();

    public InputStudy File(string name, string text)
    {
        Folder.Write(name, text);
        return this;
    }

    /// <summary>As <c>--set</c> takes them, with @ for the folder.</summary>
    public InputStudy Set(params string[] keys)
    {
        settings.AddRange(keys.Select(key => key.Replace("@", Folder.Root + Path.DirectorySeparatorChar, StringComparison.Ordinal)));
        return this;
    }

    public ScopedStudy Read() => Runs.Scope(Project(), context = new RunContext());

    public ProjectFile Project() => ProjectFile.Load(Folder.PathOf("project.toml"), settings);

    /// <summary>The traffic of each road in each scenario, to six decimals.</summary>
    public Traffic?[][] Traffic() =>
    [
        .. Read().Links.Select(link => link.Road.Select(road => road?.EighteenHour is { } traffic
            ? new Traffic(Math.Round(traffic.Vehicles, 6), Math.Round(traffic.SpeedKmh, 6), Math.Round(traffic.HeavyPercent, 6))
            : null).ToArray()),
    ];

    public List<Receptor> Receptors() => [.. Read().Receptors];

    /// <summary>How often the last read gave a warning.</summary>
    public long Count(string code) => context.Findings.Warnings.Where(warning => warning.Code == code).Sum(warning => warning.Count);

    public void AssertRefused(params string[] phrases)
    {
        var message = Assert.Throws<InputException>(Read).Message;
        Assert.All(phrases, phrase => Assert.True(message.Contains(phrase, StringComparison.Ordinal), $"No \"{phrase}\" in: {message}"));
    }

    public void Dispose() => Folder.Dispose();
}
