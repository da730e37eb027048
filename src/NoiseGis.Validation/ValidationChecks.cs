using static System.FormattableString;

namespace NoiseGis.Validation;

/// <summary>The conditions of section 4 that data can show. They advise, and do not decide whether a validation passes.</summary>
internal static class ValidationChecks
{
    /// <summary>Ours: the guideline says only "a range of distances".</summary>
    private const double SpreadRatio = 3;

    public static IEnumerable<ValidationCheck> Of(ModelValidation validation) =>
        [Roadside(validation), RoadsideError(validation), Spread(validation), DayAndNight(validation), Accounted(validation)];

    /// <param name="heavyPercent">The most on any road that a logger chiefly hears.</param>
    public static ValidationCheck SourceHeights(double heavyPercent, bool threeHeights) => new(
        "source_heights",
        "Sources in each lane at three heights, where heavy vehicles exceed 10%",
        threeHeights || heavyPercent <= Guideline.ThreeHeightsAbovePercent,
        Invariant($"Heavy vehicles reach {heavyPercent:0.#}%, and the model has {(threeHeights ? "three heights in each lane" : "one source line")}."));

    /// <param name="uncounted">The loggers whose main road has no count.</param>
    public static ValidationCheck Counted(IReadOnlyList<string> uncounted) => new(
        "traffic_counted",
        "Traffic and speed counted during logging",
        uncounted.Count == 0,
        uncounted.Count == 0 ? "The main road at each logger was counted." : $"Forecast traffic or speed stands in at {Wording.List(uncounted)}.");

    private static ValidationCheck Roadside(ModelValidation validation)
    {
        List<string> found = [.. validation.Loggers.Where(logger => logger.IsRoadside).Select(logger => logger.Id)];
        var known = validation.Loggers.All(logger => logger is { DistanceM: not null, ViewDegrees: not null });
        return new(
            "roadside_logger",
            "One logger in the open, 10 to 30 m out, that sees roughly 150° of road",
            found.Count > 0 ? true : known ? false : null,
            found.Count > 0 ? $"Placed so: {Wording.List(found)}."
                : known ? "There is none, so source levels are not verified apart from propagation."
                : "Needs each logger's distance and view.");
    }

    private static ValidationCheck RoadsideError(ModelValidation validation)
    {
        var roadside = validation.Comparisons.Where(comparison => comparison.Logger.IsRoadside).ToList();
        List<string> beyond =
            [.. roadside.Where(each => Math.Abs(each.ErrorDb) > Guideline.RoadsideLimitDb).Select(each => each.Logger.Id).Distinct()];
        return new(
            "roadside_error",
            "Such loggers within ±1.5 dB",
            roadside.Count == 0 ? null : beyond.Count == 0,
            roadside.Count == 0 ? "Needs such a logger."
                : beyond.Count > 0 ? $"Beyond it: {Wording.List(beyond)}. Check the traffic and the pavement."
                : Invariant($"The largest error is {roadside.Max(each => Math.Abs(each.ErrorDb)):0.0} dB."));
    }

    private static ValidationCheck Spread(ModelValidation validation)
    {
        var distances = validation.Loggers.Select(logger => logger.DistanceM).OfType<double>().Order().ToList();
        return new(
            "distance_spread",
            "Loggers at a range of distances: three or more, the farthest three times as far as the nearest",
            distances.Count == 0 ? null : distances.Count >= 3 && distances[^1] >= SpreadRatio * Math.Max(1, distances[0]),
            distances.Count == 0
                ? "Needs each logger's distance."
                : Invariant($"{distances.Count} from {distances[0]:0} to {distances[^1]:0} m."));
    }

    private static ValidationCheck DayAndNight(ModelValidation validation)
    {
        var pairs = validation.DayAndNight.ToList();
        List<string> beyond = [.. pairs.Where(pair => Math.Abs(pair.MismatchDb) > Guideline.DayNightLimitDb).Select(pair => pair.Day.Logger.Id)];
        return new(
            "day_night_difference",
            "Measured and predicted day-night differences within 2 dB of each other",
            pairs.Count == 0 ? null : beyond.Count == 0,
            pairs.Count == 0 ? "Needs a day and a night level at the same logger."
                : beyond.Count > 0 ? $"Beyond it: {Wording.List(beyond)}. Check the night's traffic mix, and other noise at the logger."
                : Invariant($"The largest mismatch is {pairs.Max(pair => Math.Abs(pair.MismatchDb)):0.0} dB."));
    }

    private static ValidationCheck Accounted(ModelValidation validation)
    {
        List<string> bare = [.. validation.Comparisons.Where(each => each.IsOutlier && each.Logger.Note is null)
            .Select(each => each.Logger.Id).Distinct()];
        return new(
            "outliers_explained",
            "Each error beyond ±2 dB accounted for",
            bare.Count == 0,
            bare.Count > 0 ? $"Give the cause in the note field of {Wording.List(bare)}."
                : validation.Overall.Outliers.Count > 0 ? "Each has a note." : "There is no such error.");
    }
}
