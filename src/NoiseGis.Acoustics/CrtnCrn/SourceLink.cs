using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics.CrtnCrn;

/// <summary>A road or railway as CRTN and CRN see it: parallel source lines, and what they emit.</summary>
/// <param name="Terms">In order of scenario.</param>
internal sealed record SourceLink(string Id, SourceShape Shape, EmissionTerm[] Terms, RoadLink? Road, RailLink? Rail)
{
    private const double NearestRoadM = 7.5;
    private const double NearestRailM = 10;

    /// <summary>CRTN's single source line lies this far in from the nearer kerb.</summary>
    private const double FromKerbM = 3.5;

    /// <summary>The LAeq energy of one of its lines, in its loudest scenario.</summary>
    public double Loudness { get; private init; }

    public static SourceLink Of(RoadLink road, Scene scene)
    {
        var shape = new SourceShape(road.Lines, (float)road.HeightM, IsRail: false, NearestRoadM)
        {
            AltitudesM = road.AltitudesM,
            Direction = road.Direction,
            HalfWidthM = road.WidthM / 2,
        };
        var lanes = RoadEmission.LinesOf(road, scene.Settings);
        shape = scene.Settings.Lanes is null
            ? shape with { NearsideShiftM = Math.Max(0, road.WidthM / 2 - FromKerbM) }
            : shape with { LineCount = lanes, LaneWidthM = road.WidthM / lanes };
        var terms = Enumerable.Range(0, scene.ScenarioCount)
            .SelectMany(scenario => RoadEmission.Terms(road, scenario, scene));
        return new(road.Id, shape, [.. terms], road, null);
    }

    public static SourceLink Of(RailLink rail, Scene scene)
    {
        var shape = new SourceShape(rail.Lines, (float)rail.HeightM, IsRail: true, NearestRailM)
        {
            AltitudesM = rail.AltitudesM,
            Gaps = rail.Gaps,
            HalfWidthM = rail.WidthM / 2,
        };
        return new(rail.Id, shape, [.. rail.Scenarios.Take(scene.ScenarioCount).SelectMany(RailTerms)], null, rail);
    }

    /// <summary>
    /// The link once for each strength that it has, in steps of 6 dB. How it is cut in one scenario then owes nothing
    /// to its traffic in another.
    /// </summary>
    public IEnumerable<SourceLink> ByStrength() =>
        from terms in Terms.GroupBy(term => term.Scenario)
        let loudness = terms.Sum(term => term.Energy * term.Loudness)
        let root = Math.Clamp(Math.Sqrt(Shape.LineCount * loudness), 1, SourceShape.MostStrength)
        group (terms, loudness) by Math.ScaleB(1, Math.ILogB(root)) into alike
        let heard = ScenarioMask.Of(alike.Select(each => each.terms.Key))
        select this with
        {
            Shape = Shape with { Heard = heard, Strength = alike.Key },
            Terms = [.. alike.SelectMany(each => each.terms)],
            Loudness = alike.Max(each => each.loudness),
        };

    private static IEnumerable<EmissionTerm> RailTerms(RailConditions? track, int scenario) =>
        from channel in new[] { Channel.Rail18Hour, Channel.RailNight }
        from layer in new[] { SourceLayers.Wheels, SourceLayers.FullPower }
        let night = channel == Channel.RailNight
        let energy = track is null ? 0 : Crn.Energy(track, layer == SourceLayers.FullPower, night)
        where energy > 0
        select new EmissionTerm(scenario, channel, layer, energy, 0, FollowsTerrain: false, Loudness: night ? 0 : 1);
}

/// <summary>A scene's roads, then its railways, with what they emit. Immutable, so threads share it.</summary>
internal sealed class Emitters
{
    private readonly int roadLayers;
    private readonly int railLayers;

    /// <summary>Every link's terms in a row, since each point reads thousands of them in turn.</summary>
    private readonly EmissionTerm[] terms;

    private readonly int[] firstTerms;

    public Emitters(Scene scene)
    {
        Scene = scene;
        var roads = scene.Roads.Select(road => SourceLink.Of(road, scene));
        var railways = scene.Railways.Select(rail => SourceLink.Of(rail, scene));
        Links = [.. roads.Concat(railways).SelectMany(link => link.ByStrength())];
        terms = [.. Links.SelectMany(link => link.Terms)];
        var total = 0;
        firstTerms = [0, .. Links.Select(link => total += link.Terms.Length)];
        Sources = new SourceSet(Array.ConvertAll(Links, link => link.Shape));
        (roadLayers, railLayers) = (LayersInUse(rail: false), LayersInUse(rail: true));
        HasGradients = Array.Exists(terms, term => term.FollowsTerrain);
        CountsNightTrains = scene.Railways.Any(rail => rail.Scenarios.Any(track => track?.CountsNights() == true));
    }

    public Scene Scene { get; }

    public SourceLink[] Links { get; }

    public SourceSet Sources { get; }

    /// <summary>The trains say how many run at night. Without that, rail has no Lnight or Lden.</summary>
    public bool CountsNightTrains { get; }

    /// <summary>Some road takes its gradient from the terrain or from its own altitudes.</summary>
    public bool HasGradients { get; }

    public int MostLayers => Math.Max(roadLayers, railLayers);

    [MethodImpl(Floats.Inline)]
    public ReadOnlySpan<EmissionTerm> TermsOf(int link) =>
        terms.AsSpan(firstTerms[link], firstTerms[link + 1] - firstTerms[link]);

    /// <summary>The most source heights that any railway, or any road, uses.</summary>
    public int Layers(bool rail) => rail ? railLayers : roadLayers;

    private int LayersInUse(bool rail) => 1 + Links
        .Where(link => link.Shape.IsRail == rail)
        .Select(link => link.Terms.Max(term => term.Layer))
        .DefaultIfEmpty(0)
        .Max();
}
