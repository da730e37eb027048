using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Topics.Common;

/// <summary>Where the noise levels came from, and how far they can be trusted.</summary>
internal sealed class PredictionTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Study.LevelSource != LevelSource.None;

    public override IEnumerable<(string Label, Cell Value)> Assumptions
    {
        get
        {
            if (Study.LevelSource == LevelSource.Supplied)
            {
                var converted = Study.ReceptorContents.LevelsAreLa10;
                var metric = converted ? "LA10,18h, and converted to LAeq,18h by taking off 2.5 dB" : "LAeq,18h";
                return [("Noise levels", $"Supplied as {metric}")];
            }

            var (acoustics, prediction) = (Run.Project.Acoustics, Run.Project.Acoustics.Prediction);
            return
            [
                ("Noise levels", $"Predicted by {Run.Method!.Title}"),
                ("Search radius (m)", prediction.SearchRadiusM),
                ("Absorbent share of the ground" + (Run.Project.Has(LayerKind.Ground) ? ", outside the layer" : ""), prediction.AbsorbentShare),
                ("Terrain", HasTerrain ? "From the terrain grid" : "Flat"),
                ("Reflections from opposite facades", prediction.Reflections ? "Included" : "Left out"),
                ("Receptor height where none is given (m)", acoustics.ReceptorHeightM),
                ("Building height where none is given (m)", acoustics.BuildingHeightM),
                ("Facade that stands for a building", prediction.Facade == FacadeChoice.Loudest ? "Loudest" : "Most changed"),
                ("Acoustic figures used that have not been checked against any source", Names.Capitalised(Unchecked)),
            ];
        }
    }

    public override IEnumerable<string> Limits
    {
        get
        {
            if (Study.LevelSource == LevelSource.Supplied)
            {
                yield return "The noise levels were calculated elsewhere, and are taken as they were supplied.";
                yield break;
            }

            var radius = General.Show(Run.Project.Acoustics.Prediction.SearchRadiusM);
            yield return "Levels are predictions, and no better than the traffic forecasts and building data behind them. "
                + $"Links that are not in the inputs, or are more than {radius} m away, are not heard.";
            yield return Run.Method!.Limit;
            yield return "Reflections within retained cuts and between twin barriers are not modelled"
                + (HasTerrain ? "." : ", and with no terrain grid neither is screening by hills and cuttings.");
            if (Study.ReceptorContents.Polygons)
            {
                yield return "Every household in a building takes the level at one facade, though some flats will face away from it.";
            }
        }
    }

    private string Unchecked => string.Join("; ", Run.Method!.UncheckedFigures.DefaultIfEmpty("none"));

    private bool HasTerrain => Study.Scenery.TerrainIn is not null;
}
