using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics.CrtnCrn;

/// <summary>The factors on energy of one path.</summary>
/// <param name="Feature">The best edge, for <see cref="PreparedScene.Name"/>.</param>
internal readonly record struct PathFactors(
    double View,
    double Distance,
    double Air,
    double Ballast,
    double Ground,
    double Screening,
    double Reflection,
    int Feature,
    double PathDifferenceM);

/// <summary>Notes what the engine does to each path in one scenario, and sums it by link and source height.</summary>
internal sealed class Ledger(PreparedScene prepared, Emitters emitters, int scenario)
{
    private readonly Dictionary<(int Link, int Layer), Account> accounts = [];

    public int Scenario => scenario;

    public void Add(int link, int layer, PathFactors path)
    {
        var account = accounts[(link, layer)] = accounts.GetValueOrDefault((link, layer)) ?? new Account();
        var open = path.View * path.Distance * path.Air * path.Ballast;
        var passed = open * Math.Min(path.Screening, path.Ground);
        var screened = path.Screening < path.Ground;
        account.AfterView += path.View;
        account.AfterDistance += path.View * path.Distance;
        account.AfterAir += path.View * path.Distance * path.Air;
        account.AfterBallast += open;
        account.AfterGround += open * (screened ? 1 : path.Ground);
        account.AfterScreening += passed;
        account.AfterReflection += passed * path.Reflection;
        if (screened && open > 0)
        {
            var (energy, difference) = account.Screens.GetValueOrDefault(path.Feature);
            account.Screens[path.Feature] = (energy + open, difference + open * path.PathDifferenceM);
        }
    }

    /// <param name="onGradient">The link's transfer with the terrain's gradient.</param>
    /// <param name="arriving">The energy that the engine added to the point.</param>
    public Contribution Close(int linkIndex, EmissionTerm term, double onGradient, double arriving, bool facade)
    {
        var (link, account) = (emitters.Links[linkIndex], accounts[(linkIndex, term.Layer)]);
        var facadeDb = facade ? Levels.FacadeDb : 0;

        // They vary along a link, so each is the change in its whole energy when applied after those before it.
        Term[] corrections =
        [
            new("angle_of_view", "View", Ratio(account.AfterView, link.Shape.LineCount)),
            new("distance", "Distance", Ratio(account.AfterDistance, account.AfterView)),
            new("air", "Air", Ratio(account.AfterAir, account.AfterDistance)),
            new("ballast", "Ballast", Ratio(account.AfterBallast, account.AfterAir)),
            new("ground", "Ground", Ratio(account.AfterGround, account.AfterBallast)),
            new("screening", "Screening", Ratio(account.AfterScreening, account.AfterGround)),
            new("reflection", "Reflection", Ratio(account.AfterReflection, account.AfterScreening)),
            new("terrain_gradient", "Gradient", Ratio(onGradient, account.AfterReflection)),
            new("low_flow", "Low flow", Ratio(arriving, onGradient * term.Energy)),
            new("facade", "Facade", facadeDb),
        ];
        var road = link.Road?.Scenarios[scenario];
        var sources = road is null
            ? EmissionSheet.Of(link.Rail!.Scenarios[scenario]!, term)
            : EmissionSheet.Of(road, term, emitters.Scene.Settings);
        var (index, title) = EmissionSheet.IndexOf(term.Channel);
        var screens =
            from screen in account.Screens
            let energy = screen.Value.Energy
            orderby energy descending, screen.Key
            let name = prepared.Name(screen.Key)
            select new Screen(name.Kind, name.Id, energy / account.AfterBallast, screen.Value.Difference / energy);
        var heightM = (link.Rail is null ? SourceLayers.RoadHeightsM : SourceLayers.RailHeightsM)[term.Layer];
        return new Contribution(
            link.Id,
            index,
            title,
            Math.Round(heightM, 1),
            road is null ? null : RoadEmission.TrafficOf(road, term.Channel),
            [.. sources],
            SoundEnergy.ToDb(term.Energy * link.Shape.LineCount),
            corrections,
            SoundEnergy.ToDb(arriving) + facadeDb,
            [.. screens]);
    }

    private static double Ratio(double after, double before) => SoundEnergy.ToDb(after / before);

    private sealed class Account
    {
        public readonly Dictionary<int, (double Energy, double Difference)> Screens = [];

        public double AfterView, AfterDistance, AfterAir, AfterBallast, AfterGround, AfterScreening, AfterReflection;
    }
}
