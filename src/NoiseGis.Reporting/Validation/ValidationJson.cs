using NoiseGis.Reporting.Topics;

namespace NoiseGis.Reporting.Validation;

/// <summary>A validation's keys, alike for <c>validate --json</c> and under <c>validation</c> in a run's summary.</summary>
internal static class ValidationJson
{
    public static JsonObject Of(ModelValidation validation, IEnumerable<ValidationCheck> checks)
    {
        var json = Add([], validation.Overall);
        json["passed"] = validation.Passed;
        json["groups"] = validation.Groups.ToJsonArray(group =>
        {
            var keys = Add(new JsonObject { ["period"] = group.Period, ["catchment"] = group.Catchment }, group.Statistics);
            keys["passed"] = group.Statistics.Passed;
            keys["suggested_offset"] = group.Statistics.SuggestedOffsetDb;
            keys["comment"] = ValidationText.Chance(group.Statistics);
            return keys;
        });
        json["checks"] =
            checks.ToJsonArray(check => new JsonObject { ["code"] = check.Code, ["met"] = check.Met, ["finding"] = check.Finding });
        json["loggers"] = validation.Comparisons.ToJsonArray(each => new JsonObject
        {
            ["id"] = each.Logger.Id,
            ["period"] = each.Period,
            ["catchment"] = each.Logger.Catchment,
            ["measured"] = each.MeasuredDb,
            ["predicted"] = each.PredictedDb,
            ["error"] = each.ErrorDb,
        });
        return json;
    }

    /// <summary>Enough for a statistic of levels known to 0.1 dB, and free of binary noise.</summary>
    public static double? Thousandths(double? value) => value is { } number ? Rounded.To(number, 3) : null;

    private static JsonObject Add(JsonObject json, ErrorStatistics statistics)
    {
        json["count"] = statistics.Count;
        json["median"] = statistics.MedianDb;
        json["mean"] = Thousandths(statistics.MeanDb);
        json["standard_deviation"] = Thousandths(statistics.StandardDeviationDb);
        json["rms"] = Thousandths(statistics.RmsDb);
        json["median_within_limit"] = statistics.MedianWithinLimit;
        json["outliers"] = statistics.Outliers.ToJsonArray(id => id);
        json["median_interval"] = statistics.Interval is { } interval
            ? new JsonObject { ["low"] = interval.LowDb, ["high"] = interval.HighDb, ["confidence"] = Thousandths(interval.Confidence) }
            : null;
        json["median_could_be_chance"] = statistics.Interval?.HoldsZero;
        return json;
    }
}
