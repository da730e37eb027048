using NoiseGis.Acoustics.Emission;
using NoiseGis.Acoustics.Road;
using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics.Explaining;

/// <summary>The factors on energy of one path.</summary>
/// <param name="Feature">The most effective obstacle, among the scene's buildings and then barriers; -1 for the terrain.</param>
internal readonly record struct PathFactors(
    double View, double Distance, double Air, double Ground, double Screening, double Reflection, int Feature, double PathDifferenceM);

/// <summary>Notes what the engine does to each path in one scenario, and sums it by link and source height.</summary>
internal sealed class Ledger(PreparedScene prepared, int scenario)
{
    private readonly Dictionary<(int Link, int Layer), Account> accounts = [];

    public int Scenario => scenario;

    public void Add(int link, int layer, PathFactors path)
    {
        var account = accounts.GetValueOrDefault((link, layer)) ?? (accounts[(link, layer)] = new Account());
        var open = path.View * path.Distance * path.Air;
        var screened = path.Screening < path.Ground;
        account.AfterView += path.View;
        account.AfterDistance += path.View * path.Distance;
        account.AfterAir += open;
        account.AfterGround += open * (screened ? 1 : path.Ground);
        account.AfterScreening += open * Math.Min(path.Screening, path.Ground);
        account.AfterReflection += open * Math.Min(path.Screening, path.Ground) * path.Reflection;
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
        var (link, account) = (prepared.Sources.Links[linkIndex], accounts[(linkIndex, term.Layer)]);
        var corrections = new Corrections(
            Ratio(account.AfterView, link.LineCount),
            Ratio(account.AfterDistance, account.AfterView),
            Ratio(account.AfterAir, account.AfterDistance),
            Ratio(account.AfterGround, account.AfterAir),
            Ratio(account.AfterScreening, account.AfterGround),
            Ratio(account.AfterReflection, account.AfterScreening),
            Ratio(onGradient, account.AfterReflection),
            Ratio(arriving, onGradient * term.Energy),
            facade ? Crtn.FacadeDb : 0);
        var vehicles = link.Road?.Scenarios[scenario] is { } road
            ? RoadEmission.Levels(road, term.Channel, term.Layer, road.GradientPercent ?? 0, prepared.Scene.Settings)
            : [];
        var screens =
            from screen in account.Screens
            orderby screen.Value.Energy descending, screen.Key
            select ScreenOf(screen.Key, screen.Value.Energy / account.AfterAir, screen.Value.Difference / screen.Value.Energy);
        var heightM = (link.Rail is null ? SourceLayers.RoadHeightsM : SourceLayers.RailHeightsM)[term.Layer];
        return new Contribution(
            link, term.Channel, Math.Round(heightM, 1), [.. vehicles], SoundEnergy.ToDb(term.Energy * link.LineCount), corrections,
            SoundEnergy.ToDb(arriving) + corrections.Facade, [.. screens]);
    }

    private static double Ratio(double after, double before) => SoundEnergy.ToDb(after / before);

    private Screen ScreenOf(int feature, double share, double differenceM)
    {
        var (buildings, barriers) = (prepared.Scene.Buildings, prepared.Scene.Barriers);
        return feature < 0 ? new Screen(ScreenKind.Terrain, null, share, differenceM)
            : feature < buildings.Count ? new Screen(ScreenKind.Building, buildings[feature].Id, share, differenceM)
            : new Screen(ScreenKind.Barrier, barriers[feature - buildings.Count].Id, share, differenceM);
    }

    private sealed class Account
    {
        public readonly Dictionary<int, (double Energy, double Difference)> Screens = [];

        public double AfterView, AfterDistance, AfterAir, AfterGround, AfterScreening, AfterReflection;
    }
}
