using NoiseGis.Acoustics.Road;
using NoiseGis.Pipeline.Contours;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;
using static System.FormattableString;

namespace NoiseGis.Pipeline.Nsw;

/// <summary>Departures from the standard parameters of section 7. Each is a warning, so that it is counted with examples.</summary>
internal static class Departures
{
    public const string Code = "nsw_departure";

    public const string StandardGround = "0.5 (residential), 0.75 (grass and vegetation) or 0 (water)";

    /// <param name="text">Speaks of all such features.</param>
    public static void Add(LayerRow row, string text) => row.Warn(Code, text);

    /// <summary>Those that the project's settings make.</summary>
    public static void AddSettings(Project project, Findings findings)
    {
        foreach (var departure in project.Acoustics.IsNsw ? OfSettings(project).OfType<string>() : [])
        {
            findings.Warn(Code, departure);
        }
    }

    private static IEnumerable<string?> OfSettings(Project project)
    {
        var (acoustics, standard) = (project.Acoustics, new LaneSources());
        var (ground, split) = (acoustics.Prediction.AbsorbentShare, acoustics.Prediction.Lanes!);
        yield return NswSites.IsStandardGround(ground) ? null : Invariant($"The ground factor is {ground}, where the standard is {StandardGround}.");
        yield return !acoustics.OwnReceptorHeight ? null : Invariant(
            $"acoustics.receptor_height puts receptors at {acoustics.ReceptorHeightM} m. The standard is 1.5 m, and 4.5 m too for two storeys.");
        yield return split == standard ? null : Invariant(
            $"acoustics.heavy_split is {Show(split)} dB for tyres, engine and exhaust, where the profile has {Show(standard)}.");
        yield return project.Output.Contours is var (spacingM, heightM, prediction)
            && (spacingM, heightM, prediction.SearchRadiusM) is not (ContourSettings.StandardSpacingM, ContourSettings.StandardHeightM, ContourSettings.NswRadiusM)
            ? Invariant($"The contour grid is {spacingM} m apart and {heightM} m high, with a search radius of {prediction.SearchRadiusM} m. The standard is 20, 1.5 and 3,000 m.")
            : null;
        foreach (var calibration in project.Validation.Calibrations.Where(each => each.DayDb != 0 || each.NightDb != 0))
        {
            yield return Invariant($"Source levels are calibrated by {calibration.DayDb:+0.0#;-0.0#;0} dB by day and {calibration.NightDb:+0.0#;-0.0#;0} dB by night")
                + (calibration.Catchment is { } catchment ? $" in {catchment}" : "") + (calibration.BothCases ? ", in both cases." : ", in the no-build case.");
        }

        yield return acoustics.RiskAllowanceDb == 0 ? null : Invariant($"Every road's level has a risk allowance of {acoustics.RiskAllowanceDb} dB.");
    }

    private static string Show(LaneSources split) => Invariant($"{split.TyresDb}, {split.EngineDb} and {split.ExhaustDb}");
}
