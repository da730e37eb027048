using NoiseGis.Gis;
using NoiseGis.Inputs.Projects;
using NoiseGis.Testing.Samples;

namespace NoiseGis.Pipeline.Tests.Validating;

/// <summary>An nsw study of one straight road along the x axis, with a house 50 m from it, in a scratch folder.</summary>
internal sealed class RoadsideStudy : IDisposable
{
    public const string Line = "\"LINESTRING(-2000 0,2000 0)\"";

    private readonly TempFolder folder = new();
    private readonly List<string> settings = ["scheme.years=[2027]", "scheme.crs=local", "acoustics.profile=nsw"];
    private RunResults? results;

    /// <summary>The road carries 1,000 vehicles an hour by day and 300 by night, at 80 km/h.</summary>
    /// <param name="roadColumns">More of the road's columns, and then their values.</param>
    public RoadsideStudy(string roadColumns = "surface", string roadValues = "DGA")
    {
        With("roads", $"id,wkt,lanes,width,day_flow,night_flow,speed,day_heavy_pct,night_heavy_pct,{roadColumns}\nR,{Line},4,14,15000,2700,80,12,25,{roadValues}");
        With("receptors", "id,x,y\nH,0,50");
    }

    /// <summary>That road, for the closed form.</summary>
    public static StraightRoad Road { get; } = new(Lanes: 4, WidthM: 14, SurfaceDb: 0, Ground: 0.5);

    public RoadsideStudy With(string section, string csv) => Set($"{section}.source='{folder.Write($"{section}.csv", csv)}'");

    public RoadsideStudy Set(params string[] overrides)
    {
        settings.AddRange(overrides);
        return this;
    }

    public RoadsideStudy Without(string section)
    {
        settings.RemoveAll(setting => setting.StartsWith(section + ".", StringComparison.Ordinal));
        return this;
    }

    public RunResults Run()
    {
        results = null;
        return results = Runs.Calculate(ProjectFile.Load(null, settings), new RunContext { Threads = 1 });
    }

    /// <summary>The first receptor's day level in each scenario, from a fresh run.</summary>
    public double[] DayLevels()
    {
        var home = Run().Receptors.First();
        return [.. home.Receivers.Select((_, scenario) => home.LevelsIn(scenario).RoadDay?.Db ?? double.NaN)];
    }

    /// <summary>The messages of the last run's warnings with a code.</summary>
    public List<string> Warned(string code) =>
        [.. results!.Warnings.Where(warning => warning.Code == code).Select(warning => warning.Message)];

    public string Refusal() => Assert.Throws<InputException>(Run).Message;

    public void Dispose()
    {
        folder.Dispose();
    }
}
