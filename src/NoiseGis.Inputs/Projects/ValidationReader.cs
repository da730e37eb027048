namespace NoiseGis.Inputs.Projects;

/// <summary>Reads the <c>[validation]</c>, <c>[[calibration]]</c> and <c>[criteria]</c> sections.</summary>
internal static class ValidationReader
{
    public static ValidationSettings Read(
        SettingsTable root, ScenarioSet scenarios, AcousticsSettings acoustics, IReadOnlyList<Exclusion> exclusions)
    {
        var (table, criteria) = (root.Table(ProjectKeys.Validation), root.Table(ProjectKeys.Criteria));
        var name = table.Text(ValidationKeys.Case);
        var logged = scenarios.All.FirstOrDefault(each => each.Case.Equals(name, StringComparison.OrdinalIgnoreCase));
        table.ProblemIf(
            logged is null && scenarios.Count > 0,
            ValidationKeys.Case,
            $"is \"{name}\" but must be \"dm\", or the option that was built: {string.Join(", ", scenarios.Options)}.");
        var calibrations = root.Tables(ProjectKeys.Calibration).Select(each => Read(each, acoustics.Profile)).ToList();
        var grounds = calibrations.Count(calibration => calibration.GroundShare is not null);
        root.ProblemIf(grounds > 1, ProjectKeys.Calibration, "gives ground more than once. Keep one.");

        // A project with no such scenario is refused before these settings are used.
        return new ValidationSettings(
            logged!,
            exclusions,
            calibrations,
            new(
                criteria.Given(CriteriaKeys.Day),
                criteria.Given(CriteriaKeys.Night),
                criteria.Given(CriteriaKeys.Increase)),
            acoustics.Prediction.AbsorbentShare);
    }

    private static Calibration Read(SettingsTable table, Profile profile)
    {
        var (night, ground) = (table.Given(CalibrationKeys.Night), table.Given(CalibrationKeys.Ground));
        var reason = table.Text(CalibrationKeys.Reason)?.Trim() ?? "";
        var catchment = table.Text(CalibrationKeys.Catchment)?.Trim();
        var both = table.Given(CalibrationKeys.AppliesToBoth);
        table.ProblemIf(
            !reason.Any(char.IsLetter),
            CalibrationKeys.Reason,
            "is missing. A calibration is applied only with its physical cause in writing, which the report quotes.");
        table.Require(
            CalibrationKeys.AppliesToBoth,
            "Say whether the calibration holds for \"no_build\" alone, or for \"both\" cases.");
        table.ProblemIf(
            !table.Has(CalibrationKeys.Day) && !table.Has(CalibrationKeys.Night) && !table.Has(CalibrationKeys.Ground),
            CalibrationKeys.Day,
            "is missing. Give an offset in dB for day or night, or a ground share.");
        table.ProblemIf(
            night is not null && !profile.OwnPeriods.Contains(TrafficPeriod.Night),
            CalibrationKeys.Night,
            "needs the nsw profile. Under uk the night level follows from the day's, so give day alone.");
        table.ProblemIf(
            ground is not null && (both == false || catchment is not null),
            CalibrationKeys.Ground,
            "holds for the whole study, so it needs applies_to = \"both\" and no catchment. "
            + "For one area or case, use [ground] polygons.");
        var where = table.Where(CalibrationKeys.Catchment);
        return new(reason, both ?? false, catchment, table.Number(CalibrationKeys.Day), night ?? 0, ground, where);
    }
}
