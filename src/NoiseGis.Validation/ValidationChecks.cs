using static System.FormattableString;

namespace NoiseGis.Validation;

/// <summary>The conditions of section 4 that data can show. They advise, and do not decide a pass.</summary>
internal static class ValidationChecks
{
    /// <summary>Ours: the guideline says only "a range of distances".</summary>
    private const double SpreadRatio = 3;

    public static IEnumerable<ValidationCheck> Of(ModelValidation validation) =>
    [
        Roadside(validation),
        RoadsideError(validation),
        Spread(validation),
        DayAndNight(validation),
        Accounted(validation),
    ];

    /// <summary>On the road that each logger chiefly hears.</summary>
    public static IEnumerable<ValidationCheck> OfTraffic(List<LoggerResult> loggers, PredictionSettings settings)
    {
        var heavyPercent = loggers.SelectMany(logger => logger.MainRoad?.Link.Scenarios ?? [])
            .SelectMany(road => road?.Periods() ?? [])
            .Max(traffic => (double?)traffic.HeavyPercent) ?? 0;
        var threeHeights = settings.Lanes is not null;
        yield return new(
            "source_heights",
            "Sources in each lane at three heights, where heavy vehicles exceed 10%",
            threeHeights || heavyPercent <= Guideline.ThreeHeightsAbovePercent,
            Invariant($"Heavy vehicles reach {heavyPercent:0.#}%, and the model has ")
            + (threeHeights ? "three heights in each lane." : "one source line."));

        List<string> uncounted =
            [.. loggers.Where(logger => logger.MainRoad?.Counted == false).Select(logger => logger.Logger.Place.Id)];
        yield return new(
            "traffic_counted",
            "Traffic and speed counted during logging",
            uncounted is [],
            uncounted is []
                ? "The main road at each logger was counted."
                : $"Forecast traffic or speed stands in at {Wording.List(uncounted)}.");
    }

    /// <summary>Each once.</summary>
    public static List<string> LoggerIds(this IEnumerable<Comparison> comparisons) =>
        [.. comparisons.Select(comparison => comparison.Logger.Id).Distinct()];

    private static ValidationCheck Roadside(ModelValidation validation)
    {
        List<string> found = [.. validation.Loggers.Where(logger => logger.IsRoadside).Select(logger => logger.Id)];
        var known = validation.Loggers.All(logger => logger is { DistanceM: not null, ViewDegrees: not null });
        var (met, finding) = (found, known) switch
        {
            ([], false) => (default(bool?), "Needs each logger's distance and view."),
            ([], true) => (false, "There is none, so source levels are not verified apart from propagation."),
            _ => (true, $"Placed so: {Wording.List(found)}."),
        };
        return new(
            "roadside_logger", "One logger in the open, 10 to 30 m out, that sees roughly 150° of road", met, finding);
    }

    private static ValidationCheck RoadsideError(ModelValidation validation) => Within(
        Guideline.RoadsideLimitDb,
        [.. validation.Comparisons.Where(each => each.Logger.IsRoadside).Select(each => (each, each.ErrorDb))],
        new("roadside_error", "Such loggers within ±1.5 dB", null, "Needs such a logger."),
        "error",
        "Check the traffic and the pavement.");

    private static ValidationCheck DayAndNight(ModelValidation validation) => Within(
        Guideline.DayNightLimitDb,
        [.. validation.DayAndNight.Select(pair => (pair.Day, pair.MismatchDb))],
        new(
            "day_night_difference",
            "Measured and predicted day-night differences within 2 dB of each other",
            null,
            "Needs a day and a night level at the same logger."),
        "mismatch",
        "Check the night's traffic mix, and other noise at the logger.");

    /// <param name="unknown">The check as it stands with no gaps to judge.</param>
    private static ValidationCheck Within(
        double limitDb, (Comparison At, double Db)[] gaps, ValidationCheck unknown, string noun, string advice)
    {
        if (gaps is [])
        {
            return unknown;
        }

        var beyond = gaps.Where(gap => Math.Abs(gap.Db) > limitDb).Select(gap => gap.At).LoggerIds();
        var finding = beyond is []
            ? Invariant($"The largest {noun} is {gaps.Max(gap => Math.Abs(gap.Db)):0.0} dB.")
            : $"Beyond it: {Wording.List(beyond)}. {advice}";
        return unknown with { Met = beyond is [], Finding = finding };
    }

    private static ValidationCheck Spread(ModelValidation validation)
    {
        var distances = validation.Loggers.Select(logger => logger.DistanceM).OfType<double>().Order().ToList();
        return new(
            "distance_spread",
            "Loggers at a range of distances: three or more, the farthest three times as far as the nearest",
            distances is [] ? null : distances.Count >= 3 && distances[^1] >= SpreadRatio * Math.Max(1, distances[0]),
            distances is []
                ? "Needs each logger's distance."
                : Invariant($"{distances.Count} from {distances[0]:0} to {distances[^1]:0} m."));
    }

    private static ValidationCheck Accounted(ModelValidation validation)
    {
        var bare = validation.Comparisons.Where(each => each.IsOutlier && each.Logger.Note is null).LoggerIds();
        var finding = (validation.Overall.Outliers, bare) switch
        {
            ([], _) => "There is no such error.",
            (_, []) => "Each has a note.",
            _ => $"Give the cause in the note field of {Wording.List(bare)}.",
        };
        return new("outliers_explained", "Each error beyond ±2 dB accounted for", bare is [], finding);
    }
}
