using NoiseGis.Acoustics;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Contours;

/// <summary>The contour keys of the <c>[output]</c> section.</summary>
/// <param name="Prediction">The study's own settings, with the grid's search radius.</param>
internal sealed record ContourSettings(double SpacingM, double HeightM, PredictionSettings Prediction)
{
    /// <summary>The standard parameters of the NSW guideline. The first two serve the UK too.</summary>
    public const double StandardSpacingM = 20, StandardHeightM = 1.5, NswRadiusM = 3000;

    /// <summary>How far beyond the study area a feature can affect the contours.</summary>
    public double ReachM => ContourGrid.MarginNodes * SpacingM + Predictor.ReachM(Prediction);

    /// <summary>Null unless contours are asked for.</summary>
    public static ContourSettings? Read(SettingsTable output, AcousticsSettings acoustics)
    {
        var radiusM = output.Number("grid_search_radius", 10, 10_000)
            ?? (acoustics.IsNsw ? NswRadiusM : acoustics.Prediction.SearchRadiusM);
        var settings = new ContourSettings(
            output.Number("grid_spacing", 1, 1000) ?? StandardSpacingM,
            output.Number("grid_height", 0.1, 300) ?? StandardHeightM,
            acoustics.Prediction with { SearchRadiusM = radiusM });
        return output.Flag("contours") == true ? settings : null;
    }
}
