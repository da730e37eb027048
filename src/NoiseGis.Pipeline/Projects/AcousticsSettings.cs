using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Road;

namespace NoiseGis.Pipeline.Projects;

internal enum Profile
{
    Uk,
    Nsw,
}

/// <summary>The <c>[acoustics]</c> section.</summary>
/// <param name="ReceptorHeightM">For points with no height of their own, and for facade points.</param>
/// <param name="BuildingHeightM">For buildings with no height of their own.</param>
internal sealed record AcousticsSettings(Profile Profile, PredictionSettings Prediction, double ReceptorHeightM, double BuildingHeightM)
{
    public static AcousticsSettings Read(SettingsTable table, ScenarioSet scenarios)
    {
        var profile = table.Choice("profile", ("uk", Profile.Uk), ("nsw", Profile.Nsw)) ?? Profile.Uk;
        var nsw = profile == Profile.Nsw;
        var standard = new PredictionSettings();
        var prediction = new PredictionSettings
        {
            SearchRadiusM = table.Number("search_radius", 10, 10_000) ?? standard.SearchRadiusM,
            AbsorbentShare = table.Number("ground", 0, 1) ?? standard.AbsorbentShare,
            Reflections = table.Flag("reflections") ?? standard.Reflections,
            EstimatedSpeeds = table.Flag("estimated_speeds") ?? standard.EstimatedSpeeds,
            Facade = table.Choice("facade", ("loudest", FacadeChoice.Loudest), ("greatest_change", FacadeChoice.GreatestChange)) ?? standard.Facade,
            Compared = [.. scenarios.All.Where(scenario => !scenario.IsDoMinimum)
                .Select(scenario => new ScenarioPair(scenarios.Without(scenario).Index, scenario.Index))],
            ShareIsGroundFactor = nsw,
            Lanes = nsw ? new LaneSources() : null,
        };
        return new AcousticsSettings(
            profile, prediction, table.Number("receptor_height", 0.1, 300) ?? (nsw ? 1.5 : 4.0), table.Number("building_height", 1, 300) ?? 8.0);
    }
}
