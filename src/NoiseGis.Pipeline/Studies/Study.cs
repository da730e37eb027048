using NoiseGis.Gis.Crs;
using NoiseGis.Pipeline.Appraising;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Tiles;
using NoiseGis.Pipeline.Validating.Surveys;

namespace NoiseGis.Pipeline.Studies;

/// <summary>Where the receptors' levels come from.</summary>
internal enum LevelSource
{
    /// <summary>There are no receptors, or the method needs no levels.</summary>
    None,
    Supplied,
    Predicted,
}

/// <summary>A project's inputs, checked and in one CRS. Receptors, links and obstacles are on disk; zones are in memory.</summary>
internal sealed record Study(Project Project, StudySpools Spools) : IDisposable
{
    public required CoordinateReference Crs { get; init; }

    public required IReadOnlyList<InputRecord> Inputs { get; init; }

    public required IReadOnlyList<Zone> Zones { get; init; }

    public required StudyArea Area { get; init; }

    public required HouseholdSpread Households { get; init; }

    public required AppraisalInputs Appraisal { get; init; }

    /// <summary>Null where the study has no loggers.</summary>
    public Survey? Survey { get; init; }

    public required LevelSource LevelSource { get; init; }

    public required ReceptorContents ReceptorContents { get; init; }

    public ScenarioSet Scenarios => Project.Scenarios;

    /// <summary>Roads and then railways, in input order. Lazy and repeatable.</summary>
    public IEnumerable<Link> Links => Spools.Links.Items;

    public void Dispose() => Spools.Dispose();
}

/// <summary>What the receptors layer turned out to hold.</summary>
internal readonly record struct ReceptorContents(bool Points, bool Polygons, bool NightLevels, bool Lden);

/// <summary>The parts of a study that grow with its size, and so are kept on disk.</summary>
internal sealed class StudySpools(Project project) : IDisposable
{
    public Spool<Receptor> Receptors { get; } = new(Receptor.Codec);

    public Spool<Link> Links { get; } = new(Link.Codec);

    /// <summary>The receptors whose levels are to be predicted, under their ordinals in <see cref="Receptors"/>.</summary>
    public SiteTiles Sites { get; } = new(project.Tiles.SizeM);

    public Scenery Scenery { get; } = new(project.Scenarios.Count, project.Acoustics.Prediction);

    public void Dispose()
    {
        Receptors.Dispose();
        Links.Dispose();
        Sites.Dispose();
        Scenery.Dispose();
    }
}
