using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Projects;

/// <summary>A project's settings, checked and typed. Where its inputs come from is no part of it.</summary>
/// <param name="Layers">Those that the project gives.</param>
internal sealed record Project(
    SchemeSettings Scheme,
    AcousticsSettings Acoustics,
    AppraisalSection Appraisal,
    ValidationSettings Validation,
    OutputSettings Output,
    TileSettings Tiles,
    IReadOnlyList<LayerKind> Layers)
{
    public ScenarioSet Scenarios => Scheme.Scenarios;

    public Profile Profile => Acoustics.Profile;

    public bool HasLinks => Has(LayerKind.Roads) || Has(LayerKind.Railways);

    /// <summary>How far from a receptor or contour node a feature can affect it.</summary>
    public double ReachM => Math.Max(Acoustics.Prediction.ReachM, Output.Contours?.ReachM ?? 0);

    public bool Has(LayerKind layer) => Layers.Contains(layer);
}

/// <summary>The <c>[scheme]</c> section.</summary>
/// <param name="Crs">The working CRS as the user wrote it, or null to take it from the inputs.</param>
/// <param name="DatumGrid">The path of the OSTN15 grid file.</param>
internal sealed record SchemeSettings(
    string Name, ScenarioSet Scenarios, StudyMethod Method, string? Crs, string? DatumGrid);

/// <summary>The <c>[acoustics]</c> section.</summary>
/// <param name="OwnReceptorHeightM">Null where the project leaves it to the profile.</param>
/// <param name="BuildingHeightM">For buildings with no height of their own.</param>
/// <param name="RiskAllowanceDb">Added to every road in every scenario, but not in validation.</param>
internal sealed record AcousticsSettings(
    Profile Profile,
    PredictionSettings Prediction,
    double? OwnReceptorHeightM,
    double BuildingHeightM,
    double RiskAllowanceDb)
{
    /// <summary>What the search radius is unless the project sets it.</summary>
    public double DefaultRadiusM { get; init; }

    public HouseholdsAt HouseholdsAt { get; init; }

    public FacadeChoice Facade { get; init; }

    /// <summary>For points with no height of their own, and for low buildings.</summary>
    public double ReceptorHeightM => OwnReceptorHeightM ?? Profile.ReceptorHeightM;
}

/// <summary>The <c>[output]</c> section.</summary>
/// <param name="PostGisSchema">The schema to publish to as well, or null.</param>
/// <param name="Contours">Null for none.</param>
internal sealed record OutputSettings(bool GeoJson, string? PostGisSchema, ContourSettings? Contours, bool Facades);

/// <param name="Prediction">The study's own settings, with the grid's search radius.</param>
internal sealed record ContourSettings(double SpacingM, double HeightM, PredictionSettings Prediction)
{
    /// <summary>Beyond the study area, so that levels can be interpolated up to its edge.</summary>
    public const int MarginNodes = 3;

    /// <summary>How far beyond the study area a feature can affect the contours.</summary>
    public double ReachM => MarginNodes * SpacingM + Prediction.ReachM;
}

/// <summary>The <c>[tiles]</c> section. Nothing in it changes a result.</summary>
/// <param name="StoreFolder">Null for the default, inside the output folder.</param>
/// <param name="StoreBytes">The store's bound; zero turns it off.</param>
/// <param name="WorkerWait">How long a distributed run goes on with no worker alive.</param>
internal sealed record TileSettings(double SizeM, string? StoreFolder, long StoreBytes, TimeSpan WorkerWait);
