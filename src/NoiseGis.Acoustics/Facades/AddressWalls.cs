namespace NoiseGis.Acoustics.Facades;

/// <summary>Finds the free walls beside an address point, in the building that it lies in.</summary>
internal static class AddressWalls
{
    /// <summary>All the walls of a building no further across than this are beside any point in it.</summary>
    private const double HouseAcrossM = 20;

    /// <summary>One home may run between two walls that are this far apart.</summary>
    private const double HomeDeepM = 25;

    /// <returns>None if the building has no free wall within reach.</returns>
    public static List<ReceiverPlace> Of(PlanPoint address, Building host, double[] heightsM, Block block)
    {
        if (Rings.AcrossM(host.Rings) <= HouseAcrossM)
        {
            return block.FreeWalls(host.Rings, host.HeightM, heightsM);
        }

        var square = WallPoints.Facing(host.Rings, address);
        var (places, all) = (new List<ReceiverPlace>(), (List<ReceiverPlace>?)null);
        foreach (var heightM in heightsM)
        {
            var beside = Beside(address, square, Array.ConvertAll(square, position => Free(position, heightM)));
            if (beside.Count == 0)
            {
                all ??= block.FreeWalls(host.Rings, host.HeightM, heightsM);
                beside = [.. all.Where(place => heightsM.Length == 1 || place.Floor == Storeys.FloorAt(heightM))
                    .Where(place => IsInReach(place.Position))
                    .OrderBy(place => place.Position.DistanceTo(address))
                    .Take(1)];
            }

            places.AddRange(beside);
        }

        return places;

        bool IsInReach(PlanPoint position) => position.DistanceTo(address) <= PredictionSettings.BorrowingReachM;

        ReceiverPlace? Free(PlanPoint? position, double heightM) =>
            position is { } at && IsInReach(at) && !Rings.Contain(host.Rings, at)
            && block.FreeAt(at, host.HeightM, [heightM]) is [var place]
                ? place with { Floor = heightsM.Length > 1 ? Storeys.FloorAt(heightM) : place.Floor }
                : null;
    }

    /// <summary>
    /// The nearest, and the front and back: the two that face each other across the shortest way, and any others that
    /// one home could reach. So a long terrace's gable counts for its end house alone.
    /// </summary>
    /// <param name="walls">In the four directions in turn.</param>
    /// <param name="free">The same, with null where the wall is not free.</param>
    private static List<ReceiverPlace> Beside(PlanPoint address, PlanPoint?[] walls, ReceiverPlace?[] free)
    {
        double AcrossM(int way) =>
            walls[way] is { } one && walls[way + 2] is { } other ? one.DistanceTo(other) : double.PositiveInfinity;
        int[] ways = [0, 1];
        var open = ways.Where(way => free[way] is not null && free[way + 2] is not null).OrderBy(AcrossM).ToList();
        var nearestFirst = free.OfType<ReceiverPlace>().OrderBy(place => place.Position.DistanceTo(address));
        var facing = open.Take(1).Union(ways.Where(way => AcrossM(way) <= HomeDeepM + 2 * WallPoints.StandOffM))
            .SelectMany(way => new[] { free[way], free[way + 2] })
            .OfType<ReceiverPlace>();
        return [.. open.Count > 0 ? nearestFirst.Take(1).Union(facing) : nearestFirst];
    }
}
