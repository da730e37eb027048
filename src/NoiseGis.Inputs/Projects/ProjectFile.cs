using NoiseGis.Inputs.Banded;
using NoiseGis.Inputs.Landforms;
using NoiseGis.Inputs.Money;
using NoiseGis.Inputs.Surveys;

namespace NoiseGis.Inputs.Projects;

/// <summary>A project file with its overrides: its settings, and where its inputs are. Reading it opens none.</summary>
/// <param name="Tables">Banded tables, in place of receptors.</param>
/// <param name="Terrain">From the lowest up. Null for flat ground.</param>
internal sealed record ProjectFile(
    ProjectDocument Document,
    Project Project,
    IReadOnlyDictionary<LayerKind, LayerSettings> Layers,
    IReadOnlyList<TableSettings> Tables,
    IReadOnlyList<TerrainSource>? Terrain,
    MoneySources Money,
    SeriesSettings Series,
    DatabaseSettings Database)
{
    /// <param name="path">Null to build the project from the overrides alone.</param>
    /// <param name="overrides">Each is <c>KEY=VALUE</c>, as <c>--set</c> takes it.</param>
    public static ProjectFile Load(string? path, params IEnumerable<string> overrides)
    {
        var file = LoadToCheck(path, overrides, out var problems);
        return problems.Count == 0 ? file : throw new InputException(problems);
    }

    /// <summary>As <see cref="Load"/>, but goes on past a bad key if it can, so that layers are checked too.</summary>
    public static ProjectFile LoadToCheck(
        string? path, IEnumerable<string> overrides, out IReadOnlyList<string> problems)
    {
        var document = ProjectDocument.Load(path, overrides);
        var root = new SettingsTable(document, ProjectKeys.Root);
        var scheme = SchemeReader.Read(root.Table(ProjectKeys.Scheme));
        var money = MoneySources.Read(root.Table(ProjectKeys.Appraisal));
        var appraisal = AppraisalReader.Read(root.Table(ProjectKeys.Appraisal), scheme, money);
        var acoustics = AcousticsReader.Read(root.Table(ProjectKeys.Acoustics), appraisal);
        var series = SeriesSettings.Read(root);
        var validation = ValidationReader.Read(root, scheme.Scenarios, acoustics, series.Exclusions);
        if (validation.Calibrations.Max(calibration => calibration.GroundShare) is { } share)
        {
            acoustics = acoustics with { Prediction = acoustics.Prediction with { AbsorbentShare = share } };
        }

        var project = new Project(
            scheme,
            acoustics,
            appraisal,
            validation,
            ReadOutput(root.Table(ProjectKeys.Output), acoustics, scheme.Method),
            ReadTiles(root.Table(ProjectKeys.Tiles)),
            [.. LayerKind.Mapped.Where(layer => root.Has(ProjectKeys.Of(layer)))]);
        var file = new ProjectFile(
            document,
            project,
            project.Layers.ToDictionary(
                kind => kind, kind => new LayerSettings(root.Table(ProjectKeys.Of(kind)), kind.Name)),
            TableSettings.ReadAll(root, scheme),
            root.Has(ProjectKeys.Terrain) ? TerrainSettings.Read(root, scheme.Scenarios) : null,
            money,
            series,
            DatabaseSettings.Read(root.Table(ProjectKeys.Database)));
        problems = root.Finish();
        return root.IsCoherent && scheme.Scenarios.Count > 0 ? file : throw new InputException(problems);
    }

    /// <summary>Opens each layer that can be opened. The others are recorded as problems.</summary>
    public Dictionary<LayerKind, LayerReader> OpenLayers(InputSet inputs) => Project.Layers
        .Select(kind => inputs.Findings.Attempt(() => new LayerReader(inputs, Layers[kind], kind)))
        .OfType<LayerReader>()
        .ToDictionary(layer => layer.Kind);

    private static OutputSettings ReadOutput(SettingsTable table, AcousticsSettings acoustics, StudyMethod method)
    {
        var radiusM = table.Given(OutputKeys.GridSearchRadius)
            ?? acoustics.Profile.GridSearchRadiusM
            ?? acoustics.Prediction.SearchRadiusM;
        var contours = new ContourSettings(
            table.Number(OutputKeys.GridSpacing),
            table.Number(OutputKeys.GridHeight),
            acoustics.Prediction with { SearchRadiusM = radiusM });

        // A plan can be screened as it stands, and screening calculates no levels.
        var wanted = table.Flag(OutputKeys.Contours) && method != StudyMethod.Screening;
        return new(
            table.Flag(OutputKeys.GeoJson),
            DatabaseSettings.ReadSchema(table),
            wanted ? contours : null,
            table.Flag(OutputKeys.Facades));
    }

    private static TileSettings ReadTiles(SettingsTable table) => new(
        table.Number(TileKeys.Size),
        table.FilePath(TileKeys.Store),
        (long)(table.Number(TileKeys.StoreMb) * 1024 * 1024),
        TimeSpan.FromSeconds(table.Number(TileKeys.WorkerWait)));
}
