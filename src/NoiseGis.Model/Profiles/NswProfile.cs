using System.Globalization;
using NoiseGis.Model.Projects;
using NoiseGis.Model.Running;
using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Profiles;

/// <summary>The standard parameters of the NSW guideline, section 7. Each departure from them is a warning.</summary>
internal sealed class NswProfile : Profile
{
    private const string StandardGround = "0.5 (residential), 0.75 (grass and vegetation) or 0 (water)";

    private static readonly Dictionary<string, double> GroundFactors =
        new() { ["residential"] = 0.5, ["grass"] = 0.75, ["vegetation"] = 0.75, ["water"] = 0 };

    public override double ReceptorHeightM => Storeys.GroundFloorM;

    public override string FixedConversion =>
        "the NSW guideline fixes LAeq at 3 dB below LA10, and forbids a site-specific conversion";

    public override IReadOnlyList<TrafficPeriod> OwnPeriods { get; } = [TrafficPeriod.Day, TrafficPeriod.Night];

    public override bool HasLaneSources => true;

    public override bool ShareIsGroundFactor => true;

    public override bool HasOwnPavements => true;

    public override double? GridSearchRadiusM => 3000;

    public override bool AssessesEveryFloor => true;

    public override IReadOnlyList<LevelIndex> Mapped { get; } = [LevelIndex.Day, LevelIndex.Night];

    public override IReadOnlyList<LevelIndex> Estimated => [];

    public override (LevelIndex Day, LevelIndex Night) Assessed => (LevelIndex.Day, LevelIndex.Night);

    public override LoggerIndices? AtLoggers(bool la10) =>
        la10 ? null : new(LoggerIndex.Laeq15Hour, LoggerIndex.Laeq9Hour);

    public override Surfacing?[] ReadSurfaces(IFeatureFields road, RoadConditions?[] conditions)
    {
        var heard = road.Scenarios.All.Where(scenario => conditions[scenario.Index]?.Day is not null);
        if (heard.Any(scenario => road.Number(RoadFields.Lanes, scenario) is null))
        {
            road.Warn(
                Codes.NswDeparture,
                "links have no lanes field, so the lanes were estimated from the width. "
                + "The standard is a source in the centre of each real lane.");
        }

        var pavements = new NswRoadPavements(road, conditions);
        return road.Scenarios.Map(scenario => conditions[scenario.Index] is null ? null : pavements.In(scenario));
    }

    /// <summary>As a number, or by the guideline's name for the cover.</summary>
    public override double ReadGround(IFeatureFields patch, Scenario scenario)
    {
        var text = patch.Text(GroundFields.Absorbent, scenario);
        if (text is not null && text.All(letter => char.IsLetter(letter) || letter is ' ' or '_'))
        {
            if (!GroundFactors.TryGetValue(string.Concat(text.Where(char.IsLetter)).ToLowerInvariant(), out var named))
            {
                patch.Problem(
                    GroundFields.Absorbent.Name,
                    $"absorbent is \"{text}\" but must be a number from 0 to 1, "
                    + $"or one of {string.Join(", ", GroundFactors.Keys)}.");
            }

            return named;
        }

        var share = base.ReadGround(patch, scenario);
        if (!GroundFactors.ContainsValue(share))
        {
            patch.Warn(
                Codes.NswDeparture, $"polygons have a ground factor other than the standard's {StandardGround}.");
        }

        return share;
    }

    public override Standard StandardOf(PredictionSettings settings) => new(
        [
            ("Profile", "Road noise model validation guideline (Transport for NSW, August 2022), section 7"),
            ("Sources", "In the centre of each lane: cars at 0.5 m, and heavy vehicles at 0.5, 1.5 and 3.6 m"),
            ("Heavy vehicles' tyres, engine and exhaust (dB)", Show(settings.Lanes!, beforeLast: ", ")),
            ("LAeq,15h and LAeq,9h", "CRTN's hourly LA10 for the period's mean hour, less 3 dB"),
        ],
        "The guideline gives the heights of heavy vehicles' sources, but not the split between them. "
        + "The default split rests on one secondary source.");

    public override void Check(Project project, bool predicting, Findings findings)
    {
        if (predicting && project.Has(LayerKind.Railways))
        {
            findings.Warn(
                Codes.RailNotInDayNight,
                "railways: LAeq,15h and LAeq,9h count roads only. "
                + "Trains are in the rail columns, over the UK's periods.");
        }

        foreach (var departure in Departures(project))
        {
            findings.Warn(Codes.NswDeparture, departure);
        }
    }

    public override IEnumerable<string> Departures(bool facade, double? pointHeightM)
    {
        if (!facade)
        {
            yield return "features are free-field. The standard adds 2.5 dB, 1 m from a facade.";
        }

        if (pointHeightM < ReceptorHeightM)
        {
            yield return "points are lower than the standard's least height of 1.5 m.";
        }
    }

    private IEnumerable<string> Departures(Project project)
    {
        var (acoustics, prediction) = (project.Acoustics, project.Acoustics.Prediction);
        if (!GroundFactors.ContainsValue(prediction.AbsorbentShare))
        {
            yield return $"The ground factor is {Show(prediction.AbsorbentShare)}, "
                + $"where the standard is {StandardGround}.";
        }

        if (acoustics.OwnReceptorHeightM is { } heightM)
        {
            yield return $"acoustics.receptor_height puts receptors at {Show(heightM)} m. "
                + "The standard is 1.5 m, and 4.5 m too for two storeys.";
        }

        if (prediction.Lanes != LaneSources.Standard)
        {
            yield return $"acoustics.heavy_split is {Show(prediction.Lanes!)} dB for tyres, engine and exhaust, "
                + $"where the profile has {Show(LaneSources.Standard)}.";
        }

        if (project.Output.Contours is { } grid
            && (grid.SpacingM, grid.HeightM, grid.Prediction.SearchRadiusM) != (20, 1.5, GridSearchRadiusM))
        {
            yield return $"The contour grid is {Show(grid.SpacingM)} m apart and {Show(grid.HeightM)} m high, with a "
                + $"search radius of {Show(grid.Prediction.SearchRadiusM)} m. The standard is 20, 1.5 and 3,000 m.";
        }

        foreach (var calibration in project.Validation.Calibrations.Where(each => each.DayDb != 0 || each.NightDb != 0))
        {
            yield return $"Source levels are calibrated by {Show(calibration.DayDb)} dB by day "
                + $"and {Show(calibration.NightDb)} dB by night"
                + (calibration.Catchment is { } catchment ? $" in {catchment}" : "")
                + (calibration.BothCases ? ", in both cases." : ", in the no-build case.");
        }

        if (acoustics.RiskAllowanceDb != 0)
        {
            yield return $"Every road's level has a risk allowance of {Show(acoustics.RiskAllowanceDb)} dB.";
        }
    }

    private static string Show(LaneSources split, string beforeLast = " and ") =>
        $"{Show(split.TyresDb)}, {Show(split.EngineDb)}{beforeLast}{Show(split.ExhaustDb)}";

    private static string Show(double value) => value.ToString(CultureInfo.InvariantCulture);
}
