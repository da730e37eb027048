using NoiseGis.Inputs.Checks;

namespace NoiseGis.Inputs.Layers;

/// <summary>
/// Pairs the links that a traffic model exports for each direction: those drawn along one line in opposite ways, and
/// those that share a <c>two_way_id</c>. A first pass finds which have a partner, so that only those are held back.
/// </summary>
internal sealed class DirectionPairs(LayerReader layer)
{
    private readonly LayerColumn? idColumn = layer.Binding(RoadFields.TwoWayId).Column;

    public IEnumerable<LayerRow> Combine(IEnumerable<LayerRow> rows)
    {
        if (idColumn is { Join: not null })
        {
            throw new InputException(
                $"{layer.Section}: two_way_id must be a column of {layer.Source.Name}, not of a joined table. "
                + "Add it there.");
        }

        var shared = layer.Features().Select(KeyOf).OfType<ulong>()
            .CountBy(key => key).Where(key => key.Value > 1).ToDictionary();
        var waiting = new Dictionary<ulong, List<LayerRow>>();
        foreach (var row in rows)
        {
            if (shared.Count == 0 || row.Geometry is null
                || KeyOf(row.Feature) is not { } key || !shared.TryGetValue(key, out var count))
            {
                yield return row;
                continue;
            }

            waiting.TryAdd(key, []);
            waiting[key].Add(row);
            if (waiting[key].Count == count)
            {
                waiting.Remove(key, out var group);
                foreach (var road in Pair(group!))
                {
                    yield return road;
                }
            }
        }

        // Their partners were duplicates, or had faults.
        foreach (var road in waiting.Values.OrderBy(group => group[0].Feature.Number).SelectMany(Pair))
        {
            yield return road;
        }
    }

    private string? IdOf(Feature feature) => idColumn is null ? null : Cells.JoinKey(feature.Values[idColumn.Index]);

    private ulong? KeyOf(Feature feature) => (IdOf(feature), feature.Geometry) switch
    {
        ({ } id, _) => Digests.Of(id),
        (_, { IsEmpty: false } line) => Digests.Of(line),
        _ => null,
    };

    private List<LayerRow> Pair(List<LayerRow> group)
    {
        var roads = new List<LayerRow>();
        foreach (var row in group)
        {
            var alongside = roads.FindAll(road => ShareRoadway(road, row));
            var partner = alongside.Find(road => road.TwoWay is null
                && (IdOf(row.Feature) is not null || IsReversed(road.Geometry!, row.Geometry!)));
            if (row.TwoWay is not null && alongside.Count > 0)
            {
                row.Problem(
                    "join",
                    $"it is the other direction of link {alongside[0].Id}, but the join gives both directions to "
                    + "each, so their traffic would count twice. "
                    + "Join by the link and its direction together, as in key = [\"id\", \"direction\"].");
            }
            else if (partner is not null)
            {
                partner.TwoWay = new TwoWay(partner, row, isOneFeature: false);
                continue;
            }
            else if (alongside.Count > 0)
            {
                row.Warn(
                    Codes.DuplicateLink,
                    "links lie exactly on another and were kept, so the traffic of both is heard. Remove any that is "
                    + "a copy. If they are the two directions of one road, give them the same two_way_id.");
            }

            roads.Add(row);
        }

        return roads;
    }

    /// <summary>Not so for a road and the one that replaces it, or a viaduct over a street.</summary>
    private static bool ShareRoadway(LayerRow one, LayerRow other)
    {
        var together = one.Scenarios.All.Where(each => one.IsPresent(each) && other.IsPresent(each)).ToList();
        return together.Count > 0 && together.TrueForAll(each =>
            InTunnel(one, each) == InTunnel(other, each) && Math.Abs(HeightM(one, each) - HeightM(other, each)) < 1);
    }

    private static bool InTunnel(LayerRow row, Scenario scenario) => row.OwnFlag(LinkFields.Tunnel, scenario) ?? false;

    private static double HeightM(LayerRow row, Scenario scenario) => row.OwnNumber(LinkFields.Height, scenario) ?? 0;

    private static bool IsReversed(Geometry one, Geometry other) =>
        one.Coordinates.SequenceEqual(other.Coordinates.Reverse());
}
