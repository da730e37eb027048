using NoiseGis.Gis.Overlay;

namespace NoiseGis.Scoping;

/// <summary>Puts each receptor in its zone, and in or out of the study area.</summary>
internal sealed class Placement(Study study, StudyArea area, Findings findings)
{
    private readonly ZoneLocator zones = new([.. study.Zones.Select(zone => zone.Geometry ?? Polygon.Empty)]);
    private readonly DistanceIndex schemeLinks = new(area.Lines);
    private readonly Surroundings widenings = new(area.Widenings);
    private readonly OutlineSizes sizes = new(study, findings);

    /// <summary>A supplied level is in the study wherever it is.</summary>
    private readonly bool alwaysStudied = study.LevelSource == LevelSource.Supplied;

    /// <summary>Lazy, and in input order.</summary>
    public IEnumerable<Receptor> Receptors(RunContext context)
    {
        using var step = context.Begin("Placing", "receptors", study.Receptors.Count);
        foreach (var given in study.Receptors)
        {
            context.Cancel.ThrowIfCancellationRequested();
            step.Advance();

            var placed = given.ReadGeometry() is { } shape
                ? Place(given, shape)
                : new Receptor(given, ImdQuintile: given.ImdQuintile, InStudyArea: alwaysStudied);
            if (placed is not null)
            {
                yield return placed;
            }
        }

        sizes.Report();
    }

    /// <returns>Null for a school or hospital whose own surroundings were not read. It still screens.</returns>
    private Receptor? Place(GivenReceptor given, Geometry shape)
    {
        var inside = study.Zones.Count > 0 ? shape.InteriorPoint : null;
        var zone = inside is null ? null : zones.Find(inside.X, inside.Y);
        var distanceM = schemeLinks.Distance(shape, area.FarthestM);
        var placed = new Receptor(
            given,
            zone,
            given.ImdQuintile ?? (zone is { } index ? study.Zones[index].ImdQuintile : null),
            distanceM,
            InStudyArea: alwaysStudied || distanceM <= area.DistanceM || IsRelocated(given) || widenings.Meets(shape),
            FloorM2(given, shape));
        Warn(placed);
        sizes.Add(placed, shape);
        if (placed is { IsSensitive: true, InStudyArea: false }
            && study.WholeWithin?.Contains(shape.EnvelopeInternal) == false)
        {
            return null;
        }

        // The appraisal comments on schools and hospitals beyond the study area too.
        var isPredicted = study.LevelSource == LevelSource.Predicted && placed.Present != default
            && (placed.InStudyArea || placed.IsSensitive);
        return isPredicted ? placed with { Stands = Stands.Of(given, shape, study, findings) } : placed;
    }

    /// <summary>An option builds or demolishes it, or gives it other households, which is valued anywhere.</summary>
    private bool IsRelocated(GivenReceptor given) => given.Use == ReceptorUse.Dwelling && study.Scenarios.Differ(
        each => (given.Present.Has(each), given.Figures[each].Households ?? given.Figures[each].Population));

    /// <summary>Footprint times storeys, in the first scenario that has the building.</summary>
    private double? FloorM2(GivenReceptor receptor, Geometry shape)
    {
        if (study.Scenarios.In(receptor.Standing).FirstOrDefault() is not { } first)
        {
            return null;
        }

        var (given, acoustics) = (receptor.Figures[first.Index], study.Project.Acoustics);
        var storeys = given.Storeys ?? Storeys.In(Roofs.Of(given, acoustics));
        return Roofs.FloorOf(given, acoustics) is null ? shape.Area * storeys : shape.Area;
    }

    private void Warn(Receptor receptor)
    {
        var building = Sceneries.AsBuilding(receptor.Given, rings: [], study.Project.Acoustics);
        Sceneries.WarnIfHeightless(LayerKind.Receptors, building, study.Project.Acoustics, findings);
        if (receptor is { Use: ReceptorUse.Dwelling, Zone: null } && study.Zones.Count > 0)
        {
            findings.Warn(
                Codes.OutsideZones, "receptors: dwellings lie in no zone. They are still valued.", receptor.Id);
        }

        // With no links the run is about to stop on that, and every dwelling would seem to be outside.
        if (receptor is { Use: ReceptorUse.Dwelling, InStudyArea: false } && area.Lines.Count > 0)
        {
            findings.Warn(
                Codes.OutsideStudyArea,
                "receptors: dwellings are further from the scheme's links than appraisal.study_distance, "
                + "and are left out of totals.",
                receptor.Id);
        }
    }
}
