using NoiseGis.Model.Projects;
using NoiseGis.Model.Running;
using NoiseGis.Model.Scenes;
using NoiseGis.Model.Surveys;

namespace NoiseGis.Model.Studies;

/// <summary>Where the receptors' levels come from.</summary>
internal enum LevelSource
{
    /// <summary>There are no receptors, or the method needs no levels.</summary>
    None,
    Supplied,
    Predicted,
}

/// <summary>
/// A project's inputs as they were given, checked and in one CRS. Nothing about them has been decided. The lists that
/// grow with a study are read from disk each time, in input order.
/// </summary>
/// <param name="RoadTrafficIsUsed">False where the roads serve only to draw corridors.</param>
/// <param name="WholeWithin">Where only some receptors were read: the box whose surroundings are whole.</param>
/// <param name="Tables">Banded tables, in place of receptors.</param>
/// <param name="Survey">Null where the study has no loggers.</param>
internal sealed record Study(
    Project Project,
    LevelSource LevelSource,
    IReadOnlyList<InputRecord> Inputs,
    bool RoadTrafficIsUsed = false,
    ReceptorContents ReceptorContents = default,
    Envelope? WholeWithin = null,
    BandedStudy? Tables = null,
    Survey? Survey = null)
{
    /// <summary>Roads and then railways.</summary>
    public IReadOnlyCollection<Link> Links { get; init; } = [];

    public IReadOnlyList<Zone> Zones { get; init; } = [];

    public IReadOnlyCollection<GivenReceptor> Receptors { get; init; } = [];

    public IReadOnlyCollection<GivenBuilding> Buildings { get; init; } = [];

    public IReadOnlyCollection<GivenBarrier> Barriers { get; init; } = [];

    public IReadOnlyCollection<GroundPatch> Ground { get; init; } = [];

    /// <summary>The terrain and design surfaces, without the earthworks that links build for themselves.</summary>
    public Landform Landform { get; init; } = Landform.Flat;

    /// <summary>Some receptors are points, and there are buildings for them to lie in.</summary>
    public bool MayHaveAddresses => ReceptorContents.Points && (ReceptorContents.Polygons || Buildings.Count > 0);

    public ScenarioSet Scenarios => Project.Scenarios;
}
