using NoiseGis.Acoustics.Road;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Nsw;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Studies;
using NoiseGis.Pipeline.Validating.Surveys;

namespace NoiseGis.Pipeline.Validating;

/// <summary>What the profile, calibration and loggers add to the roads as they are read.</summary>
/// <param name="predicting">Levels are predicted, at receptors or at loggers.</param>
/// <param name="survey">Null where the study has no loggers.</param>
internal sealed class RoadModelling(Project project, LayerReader layer, bool predicting, SurveyReader? survey)
{
    private readonly IReadOnlyList<Calibration> calibrations = project.Validation.Calibrations;
    private readonly HashSet<Calibration> applied = [];
    private readonly NswRoadReader? nsw = project.Acoustics.IsNsw ? new NswRoadReader(layer, predicting) : null;

    public static IReadOnlyList<Field> Fields { get; } = [LoggerFields.Catchment, .. CountedFields.Fields, .. NswRoadReader.Fields];

    /// <summary>The profile has its own pavements.</summary>
    public bool IsNsw => nsw is not null;

    /// <summary>Day and night traffic is enough, and 18-hour traffic is read only if it is there.</summary>
    public bool UsesDayAndNight => IsNsw && predicting;

    /// <summary>Refuses offsets that would change nothing, and lists the settings that depart from the profile's.</summary>
    public static void CheckSettings(Project project, LevelSource levelSource, Findings findings)
    {
        var adjusts = project.Validation.Calibrations.Count > 0 || project.Acoustics.RiskAllowanceDb != 0;
        if (adjusts && (project.Layer("roads") is null || levelSource == LevelSource.Supplied
            || (levelSource == LevelSource.None && project.Layer("loggers") is null)))
        {
            findings.Problem("[[calibration]] and acoustics.risk_allowance change the levels that NoiseGis predicts from roads, "
                + "and this study's "
                + "levels do not come from there. Remove them, and apply them in the software that made the levels.");
        }

        if (project.Acoustics.IsNsw && levelSource == LevelSource.Predicted && project.Layer("railways") is not null)
        {
            findings.Warn("rail_not_in_day_night",
                "railways: LAeq,15h and LAeq,9h count roads only. Trains are in the rail columns, over the UK's periods.");
        }

        Departures.AddSettings(project, findings);
    }

    /// <param name="eighteenHour">By scenario, as the UK method reads the road.</param>
    public RoadConditions?[] Complete(LayerRow row, Link link, RoadConditions?[] eighteenHour) =>
        nsw?.Read(row, link, eighteenHour) ?? eighteenHour;

    /// <summary>
    /// The source with its calibration and risk allowance. They come last, so that they cannot make a link count as changed by
    /// the scheme, and so that the loggers can be predicted without them.
    /// </summary>
    public RoadLink Adjust(LayerRow row, RoadLink source)
    {
        var riskDb = project.Acoustics.RiskAllowanceDb;
        if (survey is null && calibrations.Count == 0 && riskDb == 0)
        {
            return source;
        }

        var own = calibrations.Where(calibration => calibration.Covers(row.Text(LoggerFields.Catchment))).ToList();
        applied.UnionWith(own);
        (double DayDb, double NightDb) CalibrationIn(Scenario scenario) =>
            (own.Sum(each => each.HoldsIn(scenario) ? each.DayDb : 0), own.Sum(each => each.HoldsIn(scenario) ? each.NightDb : 0));
        if (survey is { Logged: var logged } && source.Scenarios[logged.Index] is not null)
        {
            var existingDb = nsw?.LoggedSurfaceDb(logged);
            var alone = source with
            {
                Scenarios = row.Scenarios.Map(scenario =>
                scenario == logged ? source.Scenarios[logged.Index] : null)
            };
            survey.AddRoad(row, alone, speed => existingDb ?? RoadTrafficReader.SurfaceDbOf(row, logged, speed), CalibrationIn(logged));
        }

        return source with
        {
            Scenarios = row.Scenarios.Map(
                scenario => source.Scenarios[scenario.Index] is { } road && CalibrationIn(scenario) is var (day, night)
                ? road with { DayOffsetDb = day + riskDb, NightOffsetDb = night + riskDb }
                : null),
        };
    }

    /// <summary>Call it after the last road.</summary>
    public void Finish()
    {
        foreach (var calibration in calibrations.Where(each => each.Catchment is not null).Except(applied))
        {
            layer.Findings.Problem($"{calibration.Where} is \"{calibration.Catchment}\", "
                + $"but no road of {layer.Source.Name} has that catchment. "
                + "An offset changes roads, so give them a catchment field, or leave the key out to calibrate them all.");
        }
    }
}
