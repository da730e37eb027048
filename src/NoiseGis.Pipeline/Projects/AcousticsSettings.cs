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
    /// <summary>The project sets <c>receptor_height</c>, so it holds in place of heights by storey.</summary>
    public bool OwnReceptorHeight { get; init; }

    /// <summary>Added to every road in every scenario, but not in validation.</summary>
    public double RiskAllowanceDb { get; init; }

    public bool IsNsw => Profile == Profile.Nsw;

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
            Facade = table.Choice("facade", ("loudest", FacadeChoice.Loudest), ("greatest_change", FacadeChoice.GreatestChange))
                ?? standard.Facade,
            Compared = [.. scenarios.All.Where(scenario => !scenario.IsDoMinimum)
                .Select(scenario => new ScenarioPair(scenarios.Without(scenario).Index, scenario.Index))],
            ShareIsGroundFactor = nsw,
            Lanes = ReadLanes(table, nsw),
        };
        RefuseOwnConversion(table, nsw);
        var receptorHeight = table.Number("receptor_height", 0.1, 300);
        return new AcousticsSettings(profile, prediction, receptorHeight ?? (nsw ? 1.5 : 4.0), table.Number("building_height", 1, 300) ?? 8.0)
        {
            OwnReceptorHeight = receptorHeight is not null,
            RiskAllowanceDb = table.Number("risk_allowance", 0, 10) ?? 0,
        };
    }

    private static LaneSources? ReadLanes(SettingsTable acoustics, bool nsw)
    {
        const string Key = "heavy_split";
        if (!nsw && acoustics.Has(Key))
        {
            acoustics.Problem(Key, "applies only to sources at three heights. Set profile = \"nsw\", or remove it.");
        }

        var (table, standard) = (acoustics.Table(Key), new LaneSources());
        var split = new LaneSources(
            table.Number("tyres", -60, 3) ?? standard.TyresDb,
            table.Number("engine", -60, 3) ?? standard.EngineDb,
            table.Number("exhaust", -60, 3) ?? standard.ExhaustDb);
        return nsw ? split : null;
    }

    /// <summary>Other software has such a setting, so those who look for it are told why there is none.</summary>
    private static void RefuseOwnConversion(SettingsTable table, bool nsw)
    {
        foreach (var key in table.Keys.Where(key => key.Contains("la10", StringComparison.OrdinalIgnoreCase)
            || key.Contains("laeq", StringComparison.OrdinalIgnoreCase) || key.Contains("conversion", StringComparison.OrdinalIgnoreCase)))
        {
            table.Value(key);
            table.Problem(key, nsw
                ? "cannot be set: the NSW guideline fixes LAeq at 3 dB below LA10, and forbids a site-specific conversion. Remove it."
                : "cannot be set: TAG fixes LAeq,18h at 2.5 dB below LA10,18h. Remove it.");
        }
    }
}
