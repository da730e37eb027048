using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics.Facades;

/// <summary>A position at which a site is calculated.</summary>
/// <param name="Scenarios">Those in which it may stand for the site.</param>
/// <param name="Borrowed">It belongs to a building that the site lies in, so other sites may want it too.</param>
internal sealed record CalculationPoint(
    PlanPoint Position, double[] HeightsM, bool Facade, ScenarioMask Scenarios, bool Borrowed = false);

internal readonly record struct Layout(List<CalculationPoint> Points, SiteNotes Notes);

/// <summary>Decides where each site is calculated in each scenario. Not thread-safe.</summary>
internal sealed class SiteLayout(PreparedScene prepared)
{
    private const double BorrowingReachM = PredictionSettings.BorrowingReachM;

    private const double LowestPointM = 1.5, BelowRoofM = 1;

    /// <summary>A point this close to a wall counts as inside, lest rounding decide its side.</summary>
    private const double OnWallM = 0.02;

    private readonly Scene scene = prepared.Scene;
    private readonly ulong everyScenario = ScenarioMask.First(prepared.Scene.ScenarioCount).Bits;
    private int[] nearItems = [];

    public Layout Of(Site site) => site switch
    {
        PointSite point => Of(point),
        BuildingSite building => Of(building),
        _ => throw new ArgumentException($"Unknown kind of site: {site.GetType().Name}.", nameof(site)),
    };

    private Layout Of(PointSite site)
    {
        var hosts = BuildingsAt(site.Position).FindAll(host => site.TakesBuildingLevel || host.HeightM >= site.HeightM);
        var inside = PresenceOf(hosts);
        var notes = inside == 0 ? SiteNotes.None : SiteNotes.InsideBuilding;
        var own = new CalculationPoint(site.Position, [site.HeightM], site.Facade, new(everyScenario & ~inside));
        List<CalculationPoint> points = inside == everyScenario ? [] : [own];
        if (site.TakesBuildingLevel && inside != 0)
        {
            notes |= Borrow(own with { Scenarios = new(inside) }, hosts, points);
        }

        return new(points, notes);
    }

    private Layout Of(BuildingSite site)
    {
        var anchor = site.Rings[0][0];
        var itself = BuildingsNear(anchor).FindAll(building => building.Rings[0].AsSpan().SequenceEqual(site.Rings[0]));
        var wanted = itself.Count > 0 ? PresenceOf(itself) : everyScenario;
        var heights = UnderRoof(site.HeightsM, site.RoofHeightM);
        var (points, neighbours, enclosed) = (new List<CalculationPoint>(), new List<Building>(), wanted);
        foreach (var position in WallPoints.Around(site.Rings).Where(position => !Rings.Contain(site.Rings, position)))
        {
            var covering = BuildingsAt(position);
            neighbours.AddRange(covering);
            var free = wanted & ~PresenceOf(covering);
            if (free != 0)
            {
                points.Add(new CalculationPoint(position, heights, site.Facade, new(free)));
                enclosed &= ~free;
            }
        }

        if (enclosed == 0)
        {
            return new(points, SiteNotes.None);
        }

        var corners = site.Rings[0][1..];
        var middle = new PlanPoint(corners.Average(corner => corner.X), corners.Average(corner => corner.Y));
        Borrow(new(middle, heights, site.Facade, new(enclosed)), neighbours, points);
        return new(points, SiteNotes.NoFreeWall);
    }

    /// <summary>Adds the hosts' facade points in the borrower's scenarios. Says if it had to look further.</summary>
    private SiteNotes Borrow(CalculationPoint borrower, List<Building> hosts, List<CalculationPoint> points)
    {
        var groups = new ScenarioGroups(scene.ScenarioCount);
        groups.Reset();
        groups.Part(borrower.Scenarios.Bits);
        BuildingsNear(borrower.Position, BorrowingReachM).ForEach(building => groups.Part(building.Present.Bits));
        hosts.ForEach(building => groups.Part(building.Present.Bits));
        var notes = SiteNotes.None;
        var masks = Enumerable.Range(0, groups.Count).Select(group => groups[group]);
        foreach (var group in masks.Where(group => (group & borrower.Scenarios.Bits) != 0))
        {
            var found = SearchBlock(borrower with { Scenarios = new(group) }, hosts);
            notes |= found.Notes;
            foreach (var point in found.Points)
            {
                var same = points.FindIndex(
                    other => other.Position == point.Position && other.HeightsM.SequenceEqual(point.HeightsM));
                if (same < 0)
                {
                    points.Add(point);
                }
                else
                {
                    points[same] = point with { Scenarios = new(points[same].Scenarios.Bits | group) };
                }
            }
        }

        return notes;
    }

    /// <summary>Works outwards through party walls to the first buildings with a free wall, else the roof.</summary>
    private Layout SearchBlock(CalculationPoint borrower, List<Building> hosts)
    {
        var seen = new HashSet<Building>(ReferenceEqualityComparer.Instance);
        var (next, notes) = (hosts.FindAll(IsPresent), SiteNotes.None);
        while (next.Count > 0)
        {
            var points = new List<CalculationPoint>();
            var round = next.Except(seen, seen.Comparer).ToList();
            seen.UnionWith(round);
            next = [];
            foreach (var building in round)
            {
                foreach (var position in WallPoints.Around(building.Rings).Where(IsInReach))
                {
                    var covering = BuildingsAt(position).FindAll(IsPresent);
                    next.AddRange(covering);
                    if (covering.Count == 0)
                    {
                        var heightsM = UnderRoof(borrower.HeightsM, building.HeightM);
                        points.Add(borrower with { Position = position, HeightsM = heightsM, Borrowed = true });
                    }
                }
            }

            if (points.Count > 0)
            {
                return new(points, notes);
            }

            notes = SiteNotes.NoFreeWall;
        }

        var roofM = BuildingsAt(borrower.Position).Where(IsPresent).Max(building => (double?)building.HeightM) ?? 0;
        return new([borrower with { HeightsM = [roofM + LowestPointM] }], SiteNotes.NoFreeWall);

        bool IsPresent(Building building) => (building.Present.Bits & borrower.Scenarios.Bits) != 0;
        bool IsInReach(PlanPoint position) => position.DistanceTo(borrower.Position) <= BorrowingReachM;
    }

    private static double[] UnderRoof(double[] heightsM, double roofM) =>
        [.. heightsM.Select(height => Math.Max(LowestPointM, Math.Min(height, roofM - BelowRoofM))).Distinct()];

    private ulong PresenceOf(List<Building> buildings) =>
        buildings.Aggregate(0UL, (bits, building) => bits | building.Present.Bits) & everyScenario;

    private List<Building> BuildingsAt(PlanPoint point) => BuildingsNear(point)
        .FindAll(building => Rings.Contain(building.Rings, point) || Rings.PassNear(building.Rings, point, OnWallM));

    private List<Building> BuildingsNear(PlanPoint point, double rangeM = 0)
    {
        var count = prepared.Obstacles.Discs.Near<PortableFloats>(point, rangeM, ref nearItems);
        var features = nearItems.Take(count).Select(item => prepared.Obstacles.Obstacles[item].Feature);
        return [.. features.Where(each => each < scene.Buildings.Count).Select(each => scene.Buildings[each])];
    }
}
