using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Validating;

/// <summary>One <c>[[calibration]]</c> section. Nothing else ever calibrates a model.</summary>
/// <param name="Catchment">The roads whose <c>catchment</c> field is this. Null for all roads.</param>
/// <param name="GroundShare">In place of <c>acoustics.ground</c>.</param>
/// <param name="Where">The project key, to start a message with.</param>
internal sealed record Calibration(
    string Reason, bool BothCases, string? Catchment, double DayDb, double NightDb, double? GroundShare, string Where)
{
    public static Calibration Read(SettingsTable table, AcousticsSettings acoustics)
    {
        var (day, night, ground) = (table.Number("day", -10, 10), table.Number("night", -10, 10), table.Number("ground", 0, 1));
        var (reason, catchment) = (table.Text("reason")?.Trim() ?? "", table.Text("catchment")?.Trim());
        var both = table.Choice("applies_to", ("no_build", false), ("both", true));
        Refuse(!reason.Any(char.IsLetter), "reason",
            "is missing. A calibration is applied only with its physical cause in writing, which the report quotes.");
        Refuse(!table.Has("applies_to"), "applies_to",
            "is missing. Say whether the calibration holds for \"no_build\" alone, or for \"both\" cases.");
        Refuse(!table.Has("day") && !table.Has("night") && !table.Has("ground"), "day",
            "is missing. Give an offset in dB for day or night, or a ground share.");
        Refuse(night is not null && !acoustics.IsNsw, "night",
            "needs the nsw profile. Under uk the night level follows from the day's, so give day alone.");
        Refuse(ground is not null && (both == false || catchment is not null), "ground",
            "holds for the whole study, so it needs applies_to = \"both\" and no catchment. For one area or case, use [ground] polygons.");
        return new Calibration(reason, both ?? false, catchment, day ?? 0, night ?? 0, ground, table.Where("catchment"));

        void Refuse(bool wrong, string key, string text)
        {
            if (wrong)
            {
                table.Problem(key, text);
            }
        }
    }

    public bool Covers(string? roadCatchment) => Catchment is null || Spellings.Key(Catchment) == Spellings.Key(roadCatchment ?? "");

    public bool HoldsIn(Scenario scenario) => BothCases || scenario.IsDoMinimum;
}
