namespace NoiseGis.Acoustics.Facades;

/// <summary>Finds the free walls beside an address point, in the building that it lies in.</summary>
internal static class AddressWalls
{
    /// <summary>All the walls of a building no further across than this are beside any point in it.</summary>
    private const double HouseAcrossM = 20;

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
            var beside = Beside(address, Array.ConvertAll(square, position => Free(position, heightM)));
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
    /// The nearest, and the front and back: the two that face each other across the shortest way. So a terrace's gable
    /// counts for its end house alone.
    /// </summary>
    /// <param name="around">In the four directions in turn, with null where the wall is not free.</param>
    private static List<ReceiverPlace> Beside(PlanPoint address, ReceiverPlace?[] around)
    {
        var pairs = new[] { (One: around[0], Other: around[2]), (One: around[1], Other: around[3]) };
        var across = pairs.Where(pair => pair is { One: not null, Other: not null })
            .OrderBy(pair => pair.One!.Value.Position.DistanceTo(pair.Other!.Value.Position))
            .Take(1)
            .SelectMany(pair => new[] { pair.One!.Value, pair.Other!.Value })
            .ToList();
        var free = around.OfType<ReceiverPlace>().OrderBy(place => place.Position.DistanceTo(address));
        return [.. across.Count > 0 ? free.Take(1).Union(across) : free];
    }
}
