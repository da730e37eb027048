namespace NoiseGis.Reporting.Topics.Common;

/// <summary>How the noise levels were predicted, and how far they can be trusted.</summary>
internal sealed class PredictionTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Study.LevelSource == LevelSource.Predicted;

    public override IEnumerable<Assumption> Assumptions =>
    [
        ("Noise levels", $"Predicted by {Run.Method!.Title}"),
        ("Search radius (m)", Prediction.SearchRadiusM),
        ("Absorbent share of the ground" + (Project.Has(LayerKind.Ground) ? ", outside the layer" : ""),
            Prediction.AbsorbentShare),
        ("Terrain", (HasTerrain ? "From the terrain" : "Flat")
            + (Study.Landform.Layers.Count > 0 ? ", with design surfaces or earthworks in some scenarios" : "")),
        ("Reflections from opposite facades", Prediction.Reflections ? "Included" : "Left out"),
        ("Receptor height where none is given (m)", Project.Acoustics.ReceptorHeightM),
        ("Building height where none is given (m)", Project.Acoustics.BuildingHeightM),
        ("Facade that stands for a building", IsLoudest ? "Loudest" : "Most changed"),
        ("Households of a shared building", IsSpread
            ? $"Equally on each floor, and there at the {(IsLoudest ? "louder" : "more changed")} half of its points"
            : "All at that facade"),
        ("Acoustic figures used that have not been checked against any source",
            Names.Capitalised(string.Join("; ", Run.Method.UncheckedFigures.DefaultIfEmpty("none")))),
    ];

    public override IEnumerable<string?> Limits =>
    [
        "Levels are predictions, and no better than the traffic forecasts and building data behind them. Links that "
            + $"are not in the inputs, or are more than {General.Show(Prediction.SearchRadiusM)} m away, "
            + "are not heard.",
        Run.Method!.Limit,
        "Reflections within retained cuts and between twin barriers are not modelled"
            + (HasTerrain ? "." : ", and with no terrain neither is screening by hills and existing cuttings."),
        !Study.ReceptorContents.Polygons ? null
        : IsSpread ? "The flats inside a building are not known, so its households are spread over it by a rule."
        : "Every household in a building takes the level at one facade and height, though some flats will be far "
            + "above it or face away from it.",
    ];

    private PredictionSettings Prediction => Project.Acoustics.Prediction;

    private bool IsLoudest => Project.Acoustics.Facade == FacadeChoice.Loudest;

    private bool IsSpread => Project.Acoustics.HouseholdsAt == HouseholdsAt.Spread;

    private bool HasTerrain => !Study.Landform.IsLevelBeneath;
}
