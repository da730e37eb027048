using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics.Facades;

/// <summary>The buildings around one site in some of the scenarios, and the walls that they leave free.</summary>
/// <param name="items">Their places among the scene's obstacles.</param>
internal sealed class Block(PreparedScene prepared, int[] items)
{
    public const double LowestPointM = 1.5;

    private const double BelowRoofM = 1;

    /// <summary>A point this close to a wall counts as inside, lest rounding decide its side.</summary>
    private const double OnWallM = 0.02;

    /// <summary>A porch or shed covers under this share of what its house does, and under this area.</summary>
    private const double AnnexShare = 0.4, AnnexM2 = 25;

    /// <summary>Where a point that an annex hides is tried in turn: to each side of it, and then in front.</summary>
    private static readonly (double Sidestep, double OutM)[] Detours =
        [(-0.35, WallPoints.StandOffM), (0.35, WallPoints.StandOffM), (0, 2.5), (0, 4), (0, 5.5)];

    public List<Building> At(PlanPoint point) => [.. ItemsAt(point).Select(BuildingOf)];

    public bool HasWallNear(PlanPoint point, double distanceM) => items.Any(item =>
        prepared.Obstacles.Discs.GapM(item, point) <= distanceM
        && Rings.PassNear(BuildingOf(item).Rings, point, distanceM));

    /// <summary>The highest roof of any building that has much the same footprint. 0 if there is none.</summary>
    public double RoofOnM(PlanPoint[][] rings)
    {
        const double SameM = 1.5;
        return items.Where(item => prepared.Obstacles.Discs.GapM(item, rings[0][0]) <= SameM).Select(BuildingOf)
            .Where(other => Traces(other.Rings, rings) && Traces(rings, other.Rings))
            .Select(other => other.HeightM)
            .DefaultIfEmpty(0)
            .Max();

        static bool Traces(PlanPoint[][] one, PlanPoint[][] other) =>
            Array.TrueForAll(one[0], corner => Rings.PassNear(other, corner, SameM));
    }

    /// <summary>The height of the highest roof over a point, above the ground there. -∞ in the open.</summary>
    public double RoofOverM(PlanPoint point) =>
        Over(point).Select(each => each.RoofM).DefaultIfEmpty(double.NegativeInfinity).Max();

    /// <summary>A building's points at each height, wherever no other building stands against it that high.</summary>
    public List<ReceiverPlace> FreeWalls(PlanPoint[][] rings, double roofM, double[] heightsM)
    {
        var places = new List<ReceiverPlace>();
        foreach (var (index, middle) in WallPoints.Around(rings).Index())
        {
            var free = Rings.Contain(rings, middle) ? [] : FreeAt(middle, roofM, heightsM);
            if (free.Count < heightsM.Length && IsBehindAnnex(middle, rings))
            {
                var beside = Detours.Select(to => WallPoints.Around(rings, to.Sidestep, to.OutM)[index])
                    .Where(position => !Rings.Contain(rings, position))
                    .SelectMany(position => FreeAt(position, roofM, heightsM));
                free = [.. free.Concat(beside).DistinctBy(place => place.Floor)];
            }

            places.AddRange(free);
        }

        return places;
    }

    /// <summary>The heights at one position that are in the open air, once brought under the roof.</summary>
    public List<ReceiverPlace> FreeAt(PlanPoint position, double roofM, double[] heightsM)
    {
        var covers = Over(position);
        var places = new List<ReceiverPlace>(heightsM.Length);
        foreach (var wantedM in heightsM)
        {
            var heightM = Math.Max(LowestPointM, Math.Min(wantedM, roofM - BelowRoofM));
            if (covers.TrueForAll(cover => heightM > cover.RoofM || heightM < cover.UndersideM))
            {
                places.Add(new(position, heightM, Storeys.FloorAt(heightsM.Length > 1 ? wantedM : heightM)));
            }
        }

        return places;
    }

    /// <summary>The heights of the buildings at a point, above the ground there.</summary>
    private List<(double UndersideM, double RoofM)> Over(PlanPoint point) =>
    [
        .. from item in ItemsAt(point)
           let building = BuildingOf(item)
           let footingM = prepared.Obstacles.Obstacles[item].GroundM - prepared.AltitudeM(point)
           let baseM = float.IsNaN(footingM) ? 0 : footingM
           select (building.MinHeightM > 0 ? baseM + building.MinHeightM : 0, baseM + building.HeightM),
    ];

    private bool IsBehindAnnex(PlanPoint point, PlanPoint[][] rings) => At(point) is [_, ..] covering
        && covering.TrueForAll(each => Rings.AreaM2(each.Rings) < Math.Min(AnnexM2, AnnexShare * Rings.AreaM2(rings)));

    private IEnumerable<int> ItemsAt(PlanPoint point) => items.Where(item =>
        prepared.Obstacles.Discs.GapM(item, point) <= OnWallM && BuildingOf(item).Rings is var rings
        && (Rings.Contain(rings, point) || Rings.PassNear(rings, point, OnWallM)));

    private Building BuildingOf(int item) => prepared.Scene.Buildings[prepared.Obstacles.Obstacles[item].Feature];
}
