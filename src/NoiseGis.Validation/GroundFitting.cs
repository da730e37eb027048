namespace NoiseGis.Validation;

/// <summary>Finds the ground share that gives least scatter (section 3.4).</summary>
internal static class GroundFitting
{
    private const int FewestLoggers = 3;

    /// <summary>Levels are known to 0.1 dB, so a smaller difference in scatter means nothing.</summary>
    private const double LeastEffectDb = 0.1;

    private const string NoEffect = "The ground share barely changes the scatter: "
        + "the loggers are at like distances, screened, or over mapped ground.";

    /// <param name="currentShare">Wins a tie.</param>
    public static GroundFit Of(IReadOnlyList<GroundTrial> trials, double currentShare)
    {
        if (trials[0].Validation.Overall.Loggers < FewestLoggers || trials[0].ScatterDb is null)
        {
            return new(
                [], null, "It takes three or more loggers, with two in one catchment, to suggest a ground share.");
        }

        var best = trials.MinBy(
            trial => (Math.Round(trial.ScatterDb!.Value, 4), Math.Abs(trial.Share - currentShare)))!;
        return trials.Max(trial => trial.ScatterDb) - best.ScatterDb < LeastEffectDb
            ? new(trials, null, NoEffect)
            : new(trials, best, null);
    }

    public static GroundTrial Trial(double share, ModelValidation validation)
    {
        var groups = validation.Comparisons
            .ToLookup(each => (each.Period, each.Logger.Catchment), each => each.PredictedDb - each.MeasuredDb);
        var freedom = validation.Comparisons.Count - groups.Count;
        return new(share, validation, freedom == 0 ? null : Math.Sqrt(groups.Sum(Statistics.SumOfSquares) / freedom));
    }
}
