using System.Globalization;
using NoiseGis.Acoustics.Road;
using NoiseGis.Pipeline.Contours;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;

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
        foreach (var departure in project.Acoustics.IsNsw ? OfSettings(project) : [])
        {
            findings.Warn(Code, departure);
        }
    }

    private static IEnumerable<string> OfSettings(Project project)
    {
        var (acoustics, standard) = (project.Acoustics, new LaneSources());
        if (!NswSites.IsStandardGround(acoustics.Prediction.AbsorbentShare))
        {
            yield return $"The ground factor is {Show(acoustics.Prediction.AbsorbentShare)}, where the standard is {StandardGround}.";
        }

        if (acoustics.OwnReceptorHeight)
        {
            yield return $"acoustics.receptor_height puts receptors at {Show(acoustics.ReceptorHeightM)} m. "
                + "The standard is 1.5 m, and 4.5 m too for two storeys.";
        }

        if (acoustics.Prediction.Lanes is { } split && split != standard)
        {
            yield return $"acoustics.heavy_split is {Show(split)} dB for tyres, engine and exhaust, where the profile has {Show(standard)}.";
        }

        if (project.Output.Contours is var (spacingM, heightM, prediction) && (spacingM, heightM, prediction.SearchRadiusM)
            is not (ContourSettings.StandardSpacingM, ContourSettings.StandardHeightM, ContourSettings.NswRadiusM))
        {
            yield return $"The contour grid is {Show(spacingM)} m apart and {Show(heightM)} m high, with a search radius of "
                + $"{Show(prediction.SearchRadiusM)} m. The standard is 20, 1.5 and 3,000 m.";
        }

        foreach (var calibration in project.Validation.Calibrations.Where(each => each.DayDb != 0 || each.NightDb != 0))
        {
            yield return $"Source levels are calibrated by {Show(calibration.DayDb)} dB by day and {Show(calibration.NightDb)} dB by night"
                + (calibration.Catchment is { } catchment ? $" in {catchment}" : "")
                + (calibration.BothCases ? ", in both cases." : ", in the no-build case.");
        }

        if (acoustics.RiskAllowanceDb != 0)
        {
            yield return $"Every road's level has a risk allowance of {Show(acoustics.RiskAllowanceDb)} dB.";
        }
    }

    private static string Show(LaneSources split) => $"{Show(split.TyresDb)}, {Show(split.EngineDb)} and {Show(split.ExhaustDb)}";

    private static string Show(double value) => value.ToString(CultureInfo.InvariantCulture);
}
