namespace NoiseGis.Scoping.Contradictions;

/// <summary>Notices a surface model given as bare ground: in a sample of footprints, it has the roofs.</summary>
internal sealed class RoofsInTerrain(Landform landform, Findings findings)
{
    private const int SampleSize = 200;

    /// <summary>A smaller building is lost in a grid, and a larger one is often on a platform of its own.</summary>
    private const double LeastAcrossM = 7, MostAcrossM = 80;

    /// <summary>Under the eaves of a bungalow, and over any plinth.</summary>
    private const double RiseM = 2.5;

    private const double OutsideM = 4;

    /// <summary>Fewer may well stand on mounds.</summary>
    private const double LeastShare = 0.2;

    private readonly PriorityQueue<Footprint, ulong> sample = new();

    public void Add(Footprint shape)
    {
        if (landform.Existing is null || !shape.Stands.Has(0)
            || shape.Box.Diameter is < LeastAcrossM or > MostAcrossM)
        {
            return;
        }

        // Drawn by place, so that the sample is the same in any order of features.
        var lot = (ulong)((long)(shape.Middle.X * 10) * 1_000_003 + (long)(shape.Middle.Y * 10)) * 0x9E3779B97F4A7C15;
        sample.Enqueue(shape, lot);
        if (sample.Count > SampleSize)
        {
            sample.Dequeue();
        }
    }

    /// <summary>Call it after the last building.</summary>
    public void Report()
    {
        var rises = sample.UnorderedItems.Select(each => (each.Element.Id, RiseM: RiseOf(each.Element)))
            .Where(each => !double.IsNaN(each.RiseM))
            .ToList();
        var raised = rises.FindAll(each => each.RiseM > RiseM);
        if (raised.Count >= LeastShare * rises.Count)
        {
            findings.WarnOfEach(
                Codes.TerrainHasRoofs,
                "terrain: the ground is much higher inside buildings than around them, so it seems to be a surface "
                + "model (DSM), with roofs and trees. Buildings then stand on their own roofs, and trees screen like "
                + "hills. Use a terrain model (DTM) of the bare ground.",
                raised.Select(each => each.Id));
        }
    }

    /// <summary>Over the ground on both sides, so that a slope is no rise. Along a terrace there is none.</summary>
    private double RiseOf(Footprint shape)
    {
        var around = shape.Box.Copy();
        around.ExpandBy(OutsideM);
        var (middle, ground) = (shape.Middle, landform.In(around, scenario: null));
        (double X, double Y)[] ways = [(1, 0), (0, 1), (0.707, 0.707), (0.707, -0.707)];
        return (
            from way in ways
            let ahead = new PlanPoint(middle.X + way.X, middle.Y + way.Y)
            from across in shape.Along(middle, ahead)
            where across.Enters <= 0 && across.Leaves >= 0
            select ground(middle) - Math.Max(
                ground(middle.Towards(ahead, across.Enters - OutsideM)),
                ground(middle.Towards(ahead, across.Leaves + OutsideM)))).DefaultIfEmpty(double.NaN).Max();
    }
}
