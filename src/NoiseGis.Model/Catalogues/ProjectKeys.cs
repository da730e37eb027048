namespace NoiseGis.Model.Catalogues;

/// <summary>The catalogue of settings: the project file's sections.</summary>
internal static class ProjectKeys
{
    private static readonly List<Setting> OfLayers =
        [.. Entries.In<Setting>(typeof(SourceKeys)), .. Entries.In<Setting>(typeof(LayerKeys))];

    public static readonly TableSetting Scheme = new(
        "scheme", "What is appraised, and in which years", Entries.In<Setting>(typeof(SchemeKeys)))
    { IsRequired = true };

    public static readonly TableSetting Acoustics =
        new("acoustics", "How levels are predicted", Entries.In<Setting>(typeof(AcousticsKeys)));

    public static readonly TableSetting Appraisal =
        new("appraisal", "How levels are valued", Entries.In<Setting>(typeof(AppraisalKeys)));

    public static readonly TableSetting Terrain = new(
        "terrain",
        "The height of the ground. Without it, the ground is flat",
        [
            .. Entries.In<Setting>(typeof(TerrainKeys)),
            LayerKeys.Fields with { Meaning = "The column that holds the heights: `{ height = \"Z_M\" }`" },
            LayerKeys.SwapAxes with { Meaning = "Contours or spot heights have north or latitude first" },
            LayerKeys.Filter,
            SourceKeys.Columns,
        ]);

    public static readonly TableSetting Tables = new(
        "tables",
        "Households in noise bands, in place of `[receptors]`: one for each option and year",
        [.. Entries.In<Setting>(typeof(SourceKeys)), .. Entries.In<Setting>(typeof(BandedKeys))])
    { IsList = true };

    public static readonly TableSetting Validation =
        new("validation", "How loggers are compared with the model", Entries.In<Setting>(typeof(ValidationKeys)));

    public static readonly TableSetting Calibration = new(
        "calibration",
        "A change to the model, with its cause. Nothing else calibrates it",
        Entries.In<Setting>(typeof(CalibrationKeys)))
    { IsList = true };

    public static readonly TableSetting Criteria =
        new("criteria", "The levels that receptors are counted against", Entries.In<Setting>(typeof(CriteriaKeys)));

    public static readonly TableSetting Output =
        new("output", "What is written besides the usual files", Entries.In<Setting>(typeof(OutputKeys)));

    public static readonly TableSetting Database =
        new("database", "The PostGIS database", Entries.In<Setting>(typeof(DatabaseKeys)));

    public static readonly TableSetting Tiles = new(
        "tiles",
        "How the work is divided and kept. None of it changes a result",
        Entries.In<Setting>(typeof(TileKeys)));

    /// <summary>The whole file.</summary>
    public static TableSetting Root { get; } = new(
        "",
        "A NoiseGis project",
        [.. Entries.In<Setting>(typeof(ProjectKeys)), .. LayerKind.Mapped.Concat(LayerKind.Series).Select(Of)]);

    /// <summary>A layer's section. A time series may have one for each instrument.</summary>
    public static TableSetting Of(LayerKind layer) =>
        new(layer.Name, layer.Meaning, OfLayers) { IsList = LayerKind.Series.Contains(layer) };
}
