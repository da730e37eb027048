using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Validating.Surveys;

namespace NoiseGis.Pipeline.Validating;

/// <summary>The <c>[criteria]</c> section. They come from the project's own approval, so none has a default.</summary>
/// <param name="IncreaseDb">Of the build level over the no-build level.</param>
internal sealed record Criteria(double? DayDb, double? NightDb, double? IncreaseDb)
{
    public bool Any => (DayDb ?? NightDb ?? IncreaseDb) is not null;
}

/// <summary>The sections that say how the model is checked against loggers, and what is done about it.</summary>
/// <param name="Logged">The scenario whose roads, buildings and barriers stood during logging.</param>
/// <param name="UncalibratedGround"><c>acoustics.ground</c>, before any calibration takes its place.</param>
internal sealed record ValidationSettings(
    Scenario? Logged, SeriesSettings Series, IReadOnlyList<Calibration> Calibrations, Criteria Criteria, double UncalibratedGround)
{
    public static ValidationSettings Read(SettingsTable root, ScenarioSet scenarios, AcousticsSettings acoustics)
    {
        var (table, criteria) = (root.Table("validation"), root.Table("criteria"));
        var name = table.Text("case") ?? ScenarioSet.DoMinimum;
        var logged = scenarios.All.FirstOrDefault(scenario => string.Equals(scenario.Case, name, StringComparison.OrdinalIgnoreCase));
        if (logged is null && scenarios.Count > 0)
        {
            table.Problem("case",
                $"is \"{name}\" but must be \"dm\", or the option that was built: {string.Join(", ", scenarios.Options)}.");
        }

        List<Calibration> calibrations = [.. root.Tables("calibration").Select(each => Calibration.Read(each, acoustics))];
        if (calibrations.Count(calibration => calibration.GroundShare is not null) > 1)
        {
            root.Problem("calibration", "gives ground more than once. Keep one.");
        }

        return new ValidationSettings(
            logged,
            SeriesSettings.Read(root, table),
            calibrations,
            new Criteria(criteria.Number("day", 20, 100), criteria.Number("night", 20, 100), criteria.Number("increase", 0, 30)),
            acoustics.Prediction.AbsorbentShare);
    }

    public AcousticsSettings Calibrate(AcousticsSettings acoustics) => Calibrations.Max(calibration => calibration.GroundShare) is { } share
        ? acoustics with { Prediction = acoustics.Prediction with { AbsorbentShare = share } }
        : acoustics;
}
