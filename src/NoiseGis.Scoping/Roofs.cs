using NetTopologySuite.Index.Strtree;

namespace NoiseGis.Scoping;

/// <summary>Decides how high buildings are. Whatever the user gave about one beats the project's default.</summary>
internal sealed class Roofs
{
    private readonly AcousticsSettings acoustics;

    /// <summary>The points that are too high to be in a building of the default height.</summary>
    private readonly STRtree<Flat> flats = new();

    public Roofs(Study study)
    {
        acoustics = study.Project.Acoustics;
        var points = study is { MayHaveAddresses: true, LevelSource: LevelSource.Predicted }
            ? study.Receptors.Where(each => each is { IsOutline: false, Wkb: not null })
            : [];
        foreach (var point in points)
        {
            var roofsM = Array.ConvertAll(point.Figures, RoofOverM);
            if (roofsM.Max() > acoustics.BuildingHeightM && point.ReadGeometry()!.InteriorPoint is var at)
            {
                flats.Insert(at.EnvelopeInternal, new Flat(new PlanPoint(at.X, at.Y), roofsM));
            }
        }

        flats.Build();
    }

    /// <summary>An outline's own height; else what its storeys need, if the default is too low for them.</summary>
    /// <remarks>Exports write 0 for a height that is not known.</remarks>
    public static double? GivenM(ReceptorFigures outline, AcousticsSettings acoustics) =>
        outline.HeightM > 0 ? outline.HeightM
        : outline.Storeys > Storeys.In(acoustics.BuildingHeightM) ? outline.Storeys * Storeys.HeightM
        : null;

    /// <summary>The one floor that an outline is on, if it gives one that its building has.</summary>
    public static double? FloorOf(ReceptorFigures outline, AcousticsSettings acoustics) =>
        outline.Floor < (outline.Storeys ?? Storeys.In(Of(outline, acoustics))) ? outline.Floor : null;

    public static double Of(ReceptorFigures outline, AcousticsSettings acoustics) =>
        GivenM(outline, acoustics) ?? Math.Max(acoustics.BuildingHeightM, outline.MinHeightM + Storeys.HeightM ?? 0);

    /// <summary>Its roof, and the height that it is open beneath. An assumed roof is well above that.</summary>
    public (double RoofM, double OpenM) Over(GivenBuilding building, Scenario scenario)
    {
        var (roofM, openM) = (Of(building, scenario), building.MinHeightsM.ElementAtOrDefault(scenario.Index));
        var isAssumed = openM > 0 && building.HeightsM[scenario.Index] is null or 0;
        return (isAssumed ? Math.Max(roofM, openM + Storeys.HeightM) : roofM, openM);
    }

    /// <summary>Its own height; else the default, or more where a point inside it is higher.</summary>
    private double Of(GivenBuilding building, Scenario scenario)
    {
        if (building.HeightsM[scenario.Index] is > 0 and { } ownM)
        {
            return ownM;
        }

        var inside = flats.IsEmpty ? [] : flats.Query(building.Rings.Bounds());
        return inside.Where(flat => Rings.Contain(building.Rings, flat.Position))
            .Aggregate(acoustics.BuildingHeightM, (roofM, flat) => Math.Max(roofM, flat.RoofsM[scenario.Index]));
    }

    /// <summary>The least roof that a point's height, floor or storeys need. 0 where it says nothing.</summary>
    private static double RoofOverM(ReceptorFigures point) =>
        point.HeightM + Storeys.HeightM / 2 ?? (point.Floor + 1 ?? point.Storeys) * Storeys.HeightM ?? 0;

    /// <param name="RoofsM">By scenario index.</param>
    private sealed record Flat(PlanPoint Position, double[] RoofsM);
}
