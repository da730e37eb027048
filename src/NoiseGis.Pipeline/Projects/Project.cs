using NoiseGis.Acoustics;
using NoiseGis.Gis;
using NoiseGis.Pipeline.Appraising;
using NoiseGis.Pipeline.Appraising.Tables;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Validating;

namespace NoiseGis.Pipeline.Projects;

/// <summary>A project file with its overrides, checked and typed. Reading it opens no layer.</summary>
internal sealed record Project
{
    private static readonly string[] LayerSections = ["receptors", "roads", "railways", "trains", "buildings", "barriers", "ground",
        "zones", "loggers"];

    public required ProjectDocument Document { get; init; }

    public required SchemeSettings Scheme { get; init; }

    public required AppraisalSection Appraisal { get; init; }

    /// <summary>Banded tables, in place of receptors.</summary>
    public required IReadOnlyList<TableSettings> Tables { get; init; }

    public required AcousticsSettings Acoustics { get; init; }

    /// <summary>Null for flat ground.</summary>
    public required TerrainSettings? Terrain { get; init; }

    public required ValidationSettings Validation { get; init; }

    public required DatabaseSettings Database { get; init; }

    public required OutputSettings Output { get; init; }

    public required TileSettings Tiles { get; init; }

    /// <summary>The layers that the project gives, in the order of <see cref="LayerSections"/>.</summary>
    public required IReadOnlyList<LayerSettings> Layers { get; init; }

    public ScenarioSet Scenarios => Scheme.Scenarios;

    /// <summary>How far from a receptor or contour node a feature can affect it.</summary>
    public double ReachM => Math.Max(Predictor.ReachM(Acoustics.Prediction), Output.Contours?.ReachM ?? 0);

    public LayerSettings? Layer(string section) => Layers.FirstOrDefault(layer => layer.Section == section);

    /// <param name="path">Null to build the project from the overrides alone.</param>
    /// <param name="overrides">Each is <c>KEY=VALUE</c>, as <c>--set</c> takes it.</param>
    public static Project Load(string? path, params IEnumerable<string> overrides)
    {
        var project = LoadToCheck(path, overrides, out var problems);
        return problems.Count == 0 ? project : throw new InputException(problems);
    }

    /// <summary>As <see cref="Load"/>, but goes on past a bad key where it can, so that the layers can be checked too.</summary>
    public static Project LoadToCheck(string? path, IEnumerable<string> overrides, out IReadOnlyList<string> problems)
    {
        var document = ProjectDocument.Load(path, overrides);
        var root = new SettingsTable(document);
        var scheme = SchemeSettings.Read(root.Table("scheme"));
        var acoustics = AcousticsSettings.Read(root.Table("acoustics"), scheme.Scenarios);
        var validation = ValidationSettings.Read(root, scheme.Scenarios, acoustics);
        var project = new Project
        {
            Document = document,
            Scheme = scheme,
            Appraisal = AppraisalSection.Read(root.Table("appraisal"), scheme),
            Tables = TableSettings.ReadAll(root, scheme),
            Terrain = TerrainSettings.Read(root),
            Acoustics = validation.Calibrate(acoustics),
            Validation = validation,
            Database = DatabaseSettings.Read(root.Table("database")),
            Output = OutputSettings.Read(root.Table("output"), validation.Calibrate(acoustics), scheme.Method),
            Tiles = TileSettings.Read(root.Table("tiles")),
            Layers = [.. LayerSections.Where(section => root.Value(section) is not null)
                .Select(section => LayerSettings.Read(root.Table(section), section))],
        };
        problems = root.Finish();
        return root.IsCoherent && scheme.Scenarios.Count > 0 ? project : throw new InputException(problems);
    }
}
