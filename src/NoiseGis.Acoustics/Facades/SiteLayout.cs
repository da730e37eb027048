using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics.Facades;

/// <summary>A position at which a site is calculated.</summary>
/// <param name="Scenarios">Those in which it may stand for the site.</param>
/// <param name="Borrowed">It belongs to a building that the site lies in, so other sites may want it too.</param>
internal sealed record CalculationPoint(PlanPoint Position, double[] HeightsM, bool Facade, ScenarioMask Scenarios, bool Borrowed);

/// <summary>Decides where each site is calculated in each scenario. Not thread-safe.</summary>
internal sealed class SiteLayout(PreparedScene prepared)
{
    private const double BorrowingReachM = PredictionSettings.BorrowingReachM;

    private const double LowestPointM = 1.5, BelowRoofM = 1;

    /// <summary>A point this close to a wall counts as inside, since rounding would otherwise decide its side.</summary>
    private const double OnWallM = 0.02;

    private readonly Scene scene = prepared.Scene;
    private readonly ulong everyScenario = ScenarioMask.First(prepared.Scene.ScenarioCount).Bits;
    private int[] nearItems = [];

    public (List<CalculationPoint> Points, SiteNotes Notes) Of(Site site) => site switch
    {
        PointSite point => Of(point),
        BuildingSite building => Of(building),
        _ => throw new ArgumentException($"Unknown kind of site: {site.GetType().Name}.", nameof(site)),
    };

    private (List<CalculationPoint>, SiteNotes) Of(PointSite site)
    {
        var hosts = BuildingsAt(site.Position).FindAll(building => site.TakesBuildingLevel || building.HeightM >= site.HeightM);
        var inside = PresenceOf(hosts);
        var notes = inside == 0 ? SiteNotes.None : SiteNotes.InsideBuilding;
        List<CalculationPoint> points =
            inside == everyScenario ? [] : [new(site.Position, [site.HeightM], site.Facade, new(everyScenario & ~inside), false)];
        if (site.TakesBuildingLevel && inside != 0)
        {
            notes |= Borrow(new Borrower(site.Position, [site.HeightM], site.Facade), hosts, inside, points);
        }

        return (points, notes);
    }

    private (List<CalculationPoint>, SiteNotes) Of(BuildingSite site)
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
            if ((wanted & ~PresenceOf(covering)) is not 0 and var free)
            {
                points.Add(new CalculationPoint(position, heights, site.Facade, new(free), false));
                enclosed &= ~free;
            }
        }

        if (enclosed == 0)
        {
            return (points, SiteNotes.None);
        }

        var corners = site.Rings[0][1..];
        var middle = new PlanPoint(corners.Average(corner => corner.X), corners.Average(corner => corner.Y));
        Borrow(new Borrower(middle, heights, site.Facade), neighbours, enclosed, points);
        return (points, SiteNotes.NoFreeWall);
    }

    /// <summary>Adds the hosts' facade points in each of these scenarios, and says whether it had to look further.</summary>
    private SiteNotes Borrow(Borrower borrower, List<Building> hosts, ulong scenarios, List<CalculationPoint> points)
    {
        var groups = new ScenarioGroups(scene.ScenarioCount);
        groups.Reset();
        groups.Part(scenarios);
        BuildingsNear(borrower.Position, BorrowingReachM).ForEach(building => groups.Part(building.Present.Bits));
        hosts.ForEach(building => groups.Part(building.Present.Bits));
        var notes = SiteNotes.None;
        foreach (var group in Enumerable.Range(0, groups.Count).Select(group => groups[group]).Where(group => (group & scenarios) != 0))
        {
            var (found, enclosed) = SearchBlock(borrower, hosts, group);
            notes |= enclosed ? SiteNotes.NoFreeWall : SiteNotes.None;
            foreach (var point in found)
            {
                var same = points.FindIndex(other => other.Position == point.Position && other.HeightsM.SequenceEqual(point.HeightsM));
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

    /// <summary>Works outwards through party walls to the first buildings with a free wall. Failing that, takes the roof.</summary>
    private (List<CalculationPoint> Points, bool Enclosed) SearchBlock(Borrower borrower, List<Building> hosts, ulong group)
    {
        var seen = new HashSet<Building>(ReferenceEqualityComparer.Instance);
        var points = new List<CalculationPoint>();
        var rounds = 0;
        for (var next = hosts; next.Count > 0 && points.Count == 0; rounds++)
        {
            var round = next.FindAll(building => IsPresent(building) && seen.Add(building));
            next = [];
            foreach (var building in round)
            {
                foreach (var position in WallPoints.Around(building.Rings).Where(at => at.DistanceTo(borrower.Position) <= BorrowingReachM))
                {
                    var covering = BuildingsAt(position).FindAll(IsPresent);
                    next.AddRange(covering);
                    if (covering.Count == 0)
                    {
                        points.Add(new(position, UnderRoof(borrower.HeightsM, building.HeightM), borrower.Facade, new(group), true));
                    }
                }
            }
        }

        if (points.Count > 0)
        {
            return (points, rounds > 1);
        }

        var roofM = BuildingsAt(borrower.Position).Where(IsPresent).Select(building => building.HeightM).DefaultIfEmpty(0).Max();
        return ([new(borrower.Position, [roofM + LowestPointM], borrower.Facade, new(group), false)], true);

        bool IsPresent(Building building) => (building.Present.Bits & group) != 0;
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
        var buildings = new List<Building>();
        foreach (var item in nearItems.AsSpan(0, count))
        {
            if (prepared.Obstacles.Obstacles[item].Feature is var feature && feature < scene.Buildings.Count)
            {
                buildings.Add(scene.Buildings[feature]);
            }
        }

        return buildings;
    }

    private sealed record Borrower(PlanPoint Position, double[] HeightsM, bool Facade);
}
