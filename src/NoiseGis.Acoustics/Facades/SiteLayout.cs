using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics.Facades;

/// <param name="Scenarios">By scenario index: where the site is calculated, floor by floor.</param>
internal sealed record Layout(ReceiverPlace[][] Scenarios, SiteNotes Notes);

/// <summary>Decides where each site is calculated in each scenario. Not thread-safe.</summary>
internal sealed class SiteLayout(PreparedScene prepared)
{
    private const double ReachM = PredictionSettings.BorrowingReachM;

    /// <summary>A point this close outside a wall may be an address that has slipped out of its building.</summary>
    private const double HardByM = 0.5;

    private readonly ScenarioGroups groups = new(prepared.Scene.ScenarioCount);
    private int[] found = [];
    private SiteNotes notes;

    public Layout Of(Site site)
    {
        var (centre, rangeM) = site switch
        {
            BuildingSite { Rings: var rings } => (rings[0][0], rings.Bounds().Diameter + ReachM),
            PointSite { TakesBuildingLevel: true } point => (point.Position, ReachM),
            _ => (((PointSite)site).Position, 0),
        };
        var obstacles = prepared.Obstacles.Obstacles;
        var count = prepared.Obstacles.Discs.Near<PortableFloats>(centre, rangeM, ref found);
        var buildings = Array.FindAll(found[..count], item => obstacles[item].Feature < prepared.Scene.Buildings.Count);
        groups.Reset();
        Array.ForEach(buildings, item => groups.Part(obstacles[item].Absent));

        notes = SiteNotes.None;
        var scenarios = new ReceiverPlace[prepared.Scene.ScenarioCount][];
        var absent = site is BuildingSite building ? Absence(building, buildings) : 0;
        for (var group = 0; group < groups.Count; group++)
        {
            var bits = groups[group];
            var block = new Block(prepared, Array.FindAll(buildings, item => (obstacles[item].Absent & bits) == 0));
            var places = (bits & absent) != 0 ? []
                : site is PointSite point ? Of(point, block)
                : Filled(Of((BuildingSite)site, block));
            for (; bits != 0; bits &= bits - 1)
            {
                scenarios[BitOperations.TrailingZeroCount(bits)] = places;
            }
        }

        return new Layout(scenarios, notes);
    }

    /// <summary>
    /// Gives each floor its share of the site's households. The floors are filled equally from the lowest up, and the
    /// site takes a part of that.
    /// </summary>
    private static ReceiverPlace[] Filled(List<ReceiverPlace> places, double start = 0, double end = 1)
    {
        var floors = places.GroupBy(place => place.Floor).OrderBy(floor => floor.Key).ToList();
        return
        [
            .. from floor in floors.Index()
               let part = Math.Min(end, (floor.Index + 1.0) / floors.Count)
                   - Math.Max(start, (double)floor.Index / floors.Count)
               where part > 1e-9 * (end - start)
               from place in floor.Item
               select place with { FloorShare = part / (end - start) },
        ];
    }

    /// <summary>The scenarios in which the scene lacks the site's own building. None if it never has it.</summary>
    private ulong Absence(BuildingSite site, int[] buildings) => buildings
        .Select(item => prepared.Obstacles.Obstacles[item])
        .Where(each => prepared.Scene.Buildings[each.Feature].Rings[0].AsSpan().SequenceEqual(site.Rings[0]))
        .Aggregate((ulong?)null, (absent, each) => each.Absent & (absent ?? ulong.MaxValue)) ?? 0;

    private ReceiverPlace[] Of(PointSite site, Block block)
    {
        var heightsM = Storeys.HeightsM(site.HeightM, site.Floors);
        var hosts = block.At(site.Position).FindAll(host => site.TakesBuildingLevel
            || (host.HeightM >= site.HeightM && host.MinHeightM <= site.HeightM));
        if (hosts.MaxBy(host => host.HeightM) is not { } tallest)
        {
            notes |= site.TakesBuildingLevel && block.HasWallNear(site.Position, HardByM) ? SiteNotes.HardByWall : 0;
            return Filled([.. heightsM.Select(heightM => new ReceiverPlace(site.Position, heightM))]);
        }

        notes |= SiteNotes.InsideBuilding;
        if (!site.TakesBuildingLevel)
        {
            return [];
        }

        var storeys = site.Floors > 1 ? site.Floors : Storeys.In(tallest.HeightM);
        if (storeys > Storeys.MostInLowBuilding && site.Stack.Households > 0)
        {
            var walls = block.FreeWalls(tallest.Rings, tallest.HeightM, Storeys.HeightsM(Storeys.GroundFloorM, storeys))
                .FindAll(place => place.Position.DistanceTo(site.Position) <= ReachM);
            if (walls.Count > 0)
            {
                notes |= SiteNotes.Stacked;
                return Filled(walls, site.Stack.From, site.Stack.To);
            }
        }

        var floorM2 = Rings.AreaM2(tallest.Rings) * storeys;
        notes |= floorM2 < Storeys.LeastHomeM2 * site.Stack.Households ? SiteNotes.Crowded : 0;
        notes |= storeys > Storeys.MostInLowBuilding && site.Floors == 1 ? SiteNotes.InTallBuilding : 0;
        notes |= heightsM[^1] > tallest.HeightM + Storeys.HeightM / 2 ? SiteNotes.AboveRoof : 0;
        var beside = AddressWalls.Of(site.Position, tallest, heightsM, block);
        return Filled(beside.Count > 0 ? beside : Borrow(site.Position, heightsM, hosts, block));
    }

    private List<ReceiverPlace> Of(BuildingSite site, Block block)
    {
        if (site.RoofIsAssumed && block.RoofOnM(site.Rings) is var roofM
            && Storeys.In(roofM) > Math.Max(Storeys.MostInLowBuilding, Storeys.In(site.RoofHeightM)))
        {
            notes |= SiteNotes.Raised;
            var heightsM = Storeys.HeightsM(Storeys.GroundFloorM, Storeys.In(roofM));
            site = site with { RoofHeightM = roofM, HeightsM = heightsM };
        }

        if (block.FreeWalls(site.Rings, site.RoofHeightM, site.HeightsM) is [_, ..] own)
        {
            return own;
        }

        var corners = site.Rings[0][1..];
        var middle = new PlanPoint(corners.Average(corner => corner.X), corners.Average(corner => corner.Y));
        return Borrow(middle, site.HeightsM, [.. WallPoints.Around(site.Rings).SelectMany(block.At)], block);
    }

    /// <summary>Works outwards through party walls to the first buildings with a free wall, else the roof.</summary>
    private List<ReceiverPlace> Borrow(PlanPoint position, double[] heightsM, List<Building> next, Block block)
    {
        notes |= SiteNotes.NoFreeWall;
        var seen = new HashSet<Building>(ReferenceEqualityComparer.Instance);
        while (next.FindAll(seen.Add) is [_, ..] round)
        {
            var places = round.SelectMany(building => block.FreeWalls(building.Rings, building.HeightM, heightsM))
                .Where(place => IsInReach(place.Position));
            if (places.Distinct().ToList() is [_, ..] free)
            {
                // A wall under a low roof is still lent to the floor that was asked for.
                return heightsM.Length > 1 ? free : free.ConvertAll(place => place with { Floor = free[0].Floor });
            }

            next = [.. round.SelectMany(each => WallPoints.Around(each.Rings)).Where(IsInReach).SelectMany(block.At)];
        }

        return [new ReceiverPlace(position, Math.Max(0, block.RoofOverM(position)) + Block.LowestPointM)];

        bool IsInReach(PlanPoint wall) => wall.DistanceTo(position) <= ReachM;
    }
}
