using NoiseGis.Reporting.Topics;

namespace NoiseGis.Reporting.Validation;

/// <summary>A validation's keys, for <c>validate --json</c> and for <c>validation</c> in a run's summary.</summary>
internal static class ValidationJson
{
    public static JsonObject Of(ModelValidation validation, IEnumerable<ValidationCheck> checks)
    {
        var json = Add([], validation.Overall);
        json["passed"] = validation.Passed;
        json["groups"] = validation.Groups.ToJsonArray(group =>
        {
            var keys = Add(
                new JsonObject { ["period"] = group.Period, ["catchment"] = group.Catchment }, group.Statistics);
            keys["passed"] = group.Statistics.Passed;
            keys["suggested_offset"] = group.Statistics.SuggestedOffsetDb;
            keys["comment"] = ValidationText.Chance(group.Statistics);
            return keys;
        });
        json["checks"] = checks.ToJsonArray(check =>
            new JsonObject { ["code"] = check.Code, ["met"] = check.Met, ["finding"] = check.Finding });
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

    /// <summary>What a study can say of calibration, and a lone table cannot.</summary>
    public static void AddCalibration(JsonObject json, LoggerStatistics of)
    {
        // An offset is stated whole in the project, so it is suggested for the model that has none.
        foreach (var (index, group) in json["groups"]!.AsArray().Index())
        {
            group!["suggested_offset"] = of.WithoutOffsets.Groups[index].Statistics.SuggestedOffsetDb;
            group["uncalibrated_median"] = of.Uncalibrated.Groups[index].Statistics.MedianDb;
        }

        json["best_ground"] = of.Ground.Best is not { } best ? null : new JsonObject
        {
            ["share"] = best.Share,
            ["scatter"] = Rounded.Fine(best.ScatterDb),
            ["groups"] = best.Validation.Groups.ToJsonArray(group => new JsonObject
            {
                ["period"] = group.Period,
                ["catchment"] = group.Catchment,
                ["suggested_offset"] = group.Statistics.SuggestedOffsetDb,
            }),
        };
    }

    private static JsonObject Add(JsonObject json, ErrorStatistics statistics)
    {
        json["count"] = statistics.Count;
        json["median"] = statistics.MedianDb;
        json["mean"] = Rounded.Fine(statistics.MeanDb);
        json["standard_deviation"] = Rounded.Fine(statistics.StandardDeviationDb);
        json["rms"] = Rounded.Fine(statistics.RmsDb);
        json["median_within_limit"] = statistics.MedianWithinLimit;
        json["outliers"] = statistics.Outliers.ToJson();
        json["median_interval"] = statistics.Interval is not { } interval ? null : new JsonObject
        {
            ["low"] = interval.LowDb,
            ["high"] = interval.HighDb,
            ["confidence"] = Rounded.Fine(interval.Confidence),
        };
        json["median_could_be_chance"] = statistics.Interval?.HoldsZero;
        return json;
    }
}
