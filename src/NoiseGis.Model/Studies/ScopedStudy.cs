using NoiseGis.Model.Projects;
using NoiseGis.Model.Scenes;
using NoiseGis.Model.Surveys;

namespace NoiseGis.Model.Studies;

/// <summary>Who lives where.</summary>
/// <param name="At">Gives a receptor's residents, by scenario index.</param>
/// <param name="InZones">The zones' households in the opening year's Do-Minimum, as given.</param>
/// <param name="Unplaced">Those of them that no dwelling took.</param>
internal sealed record Occupancy(Func<Receptor, Residents[]> At, double InZones, double Unplaced);

/// <summary>A study with all that was decided about it: what the scheme changes, who is assessed, and where.</summary>
/// <param name="Links">Roads and then railways.</param>
/// <param name="Survey">Reduced to each logger's levels and traffic. Null where the study has no loggers.</param>
internal sealed record ScopedStudy(
    Study Given,
    IReadOnlyCollection<Link> Links,
    StudyArea Area,
    IReadOnlyCollection<Receptor> Receptors,
    Occupancy Occupancy,
    Survey? Survey = null)
{
    public required Scenery Scenery { get; init; }

    /// <summary>The given ground, with the earthworks that links build for themselves.</summary>
    public Landform Landform { get; init; } = Given.Landform;

    /// <summary>The cut and fill in <see cref="Landform"/>.</summary>
    public IReadOnlyList<Earthwork> Earthworks { get; init; } = [];

    /// <summary>The places whose levels are to be predicted, under their receptors' ordinals. Lazy.</summary>
    public required IEnumerable<(long Ordinal, SiteForm[] Forms)> Sites { get; init; }

    /// <summary>Each mode of a strategy. Empty for any other study.</summary>
    public IReadOnlyList<ModeNetworks> Networks { get; init; } = [];

    public Spreading Spreading { get; } =
        new(Given.Scenarios, Given.Project.Acoustics.HouseholdsAt, Given.Project.Acoustics.Facade);

    public Project Project => Given.Project;

    public ScenarioSet Scenarios => Given.Scenarios;

    public LevelSource LevelSource => Given.LevelSource;

    public IReadOnlyList<Zone> Zones => Given.Zones;

    public ReceptorContents ReceptorContents => Given.ReceptorContents;
}
