using NoiseGis.Acoustics.Methods;

namespace NoiseGis.Acoustics.Facades;

/// <summary>One calculation point at one of its heights.</summary>
/// <param name="Height">Its place among the point's heights.</param>
internal sealed record Candidate(CalculationPoint Point, int Height, IPointResult Result)
{
    public ReceiverPlace Place => new(Point.Position, Point.HeightsM[Height]);

    public double Loudness(int scenario) => Result.Loudness(Height, scenario);

    public bool StandsIn(int scenario) => Point.Scenarios.Has(scenario);

    /// <summary>With all of the site's households.</summary>
    public Receiver ToReceiver(int scenario)
    {
        var (levels, dominantLink) = Result.LevelsAt(Height, scenario, Point.Facade);
        return new Receiver(Place, Share: 1, levels, dominantLink);
    }
}

/// <summary>Chooses the point that stands for a site, on road and rail together.</summary>
internal static class FacadeChooser
{
    /// <summary>Changes this close are equal, and the louder point wins, lest rounding pick the facade.</summary>
    private const double SameChangeDb = 0.05;

    /// <summary>By scenario; null where the site has no point.</summary>
    public static Candidate?[] Choose(List<Candidate> candidates, Scene scene)
    {
        var fixedPoint = scene.Settings.Facade == FacadeChoice.GreatestChange
            ? GreatestChange(candidates, scene.Settings.Compared)
            : null;
        return [.. Enumerable.Range(0, scene.ScenarioCount).Select(In)];

        Candidate? In(int scenario) => fixedPoint?.StandsIn(scenario) == true
            ? fixedPoint
            : candidates.Where(each => each.StandsIn(scenario)).MaxBy(each => each.Loudness(scenario));
    }

    /// <summary>Null if no point exists on both sides of any pair, as for a demolished building.</summary>
    private static Candidate? GreatestChange(List<Candidate> candidates, IReadOnlyList<ScenarioPair> pairs)
    {
        var changes = (
            from candidate in candidates
            from pair in pairs
            where candidate.StandsIn(pair.Without) && candidate.StandsIn(pair.With)
            let without = LevelDb(candidate, pair.Without)
            let with = LevelDb(candidate, pair.With)
            select new { candidate, ChangeDb = Math.Abs(with - without), LouderDb = Math.Max(with, without) }).ToList();
        var greatestDb = changes.Select(change => change.ChangeDb).DefaultIfEmpty(0).Max();
        return changes.Where(change => change.ChangeDb >= greatestDb - SameChangeDb)
            .MaxBy(change => change.LouderDb)?.candidate;
    }

    /// <summary>Silence ranks as 0 dB.</summary>
    private static double LevelDb(Candidate candidate, int scenario) =>
        SoundEnergy.ToDb(Math.Max(candidate.Loudness(scenario), 1));
}
