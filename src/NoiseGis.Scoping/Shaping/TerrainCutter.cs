namespace NoiseGis.Scoping.Shaping;

/// <summary>
/// Turns the layers of a study's ground into the blocks that the engine takes. A block owes nothing to any other, or to
/// another scenario's layers, so a tile changes only where its own ground does. Thread-safe.
/// </summary>
internal sealed class TerrainCutter
{
    /// <summary>A block's side is from this to twice as much, and fits the terrain's own grid.</summary>
    private const double LeastBlockM = 48;

    /// <summary>The bounds on the spacing of nodes that are not a grid's own.</summary>
    private const double FinestM = 0.5, CoarsestM = 4;

    /// <summary>A design surface that is this near to the existing ground is a copy of it.</summary>
    private const double SameM = 0.02;

    private const long MostKeptNodes = 16_000_000;

    private readonly Landform landform;
    private readonly ScenarioMask all;
    private readonly PlanPoint origin;
    private readonly double sideM;
    private readonly Envelope bounds = new();
    private readonly Lock gate = new();
    private Dictionary<(int Column, int Row), TerrainBlock[]> kept = [];
    private long keptNodes;

    public TerrainCutter(Landform landform, int scenarioCount)
    {
        (this.landform, all) = (landform, ScenarioMask.First(scenarioCount));
        var lowest = landform.Existing ?? landform.Layers.FirstOrDefault(layer => layer.Present.Has(0))?.Surface;
        (origin, var spacingM) = lowest?.Lattice ?? new Lattice(default, 1);
        sideM = Math.ScaleB(spacingM, (int)Math.Ceiling(Math.Log2(LeastBlockM / spacingM)));
        foreach (var surface in landform.Layers.Select(layer => layer.Surface).Append(lowest).OfType<ISurface>())
        {
            bounds.ExpandToInclude(surface.Bounds);
        }
    }

    /// <summary>Null where the ground is flat all over the box.</summary>
    public Terrain? In(Envelope box)
    {
        var met = box.Intersection(bounds);
        var places = met.IsNull ? [] :
            from row in Range(met.MinY - origin.Y, met.MaxY - origin.Y)
            from column in Range(met.MinX - origin.X, met.MaxX - origin.X)
            select (column, row);
        lock (gate)
        {
            if (keptNodes > MostKeptNodes)
            {
                kept = places.Where(kept.ContainsKey).ToDictionary(place => place, place => kept[place]);
                keptNodes = kept.Values.Sum(NodesIn);
            }

            TerrainBlock[] blocks = [.. places.SelectMany(BlocksAt)];
            return blocks.Length == 0 && landform.IsLevelBeneath
                ? null
                : new Terrain(origin, sideM, landform.IsLevelBeneath, blocks);
        }
    }

    private static long NodesIn(TerrainBlock[] blocks) => 30 + blocks.Sum(block => block.AltitudesM.Length);

    private IEnumerable<int> Range(double fromM, double toM) => Enumerable.Range(
        (int)Math.Floor(fromM / sideM), (int)(Math.Floor(toM / sideM) - Math.Floor(fromM / sideM)) + 1);

    private TerrainBlock[] BlocksAt((int Column, int Row) place)
    {
        if (!kept.TryGetValue(place, out var blocks))
        {
            kept[place] = blocks = Build(place.Column, place.Row);
            keptNodes += NodesIn(blocks);
        }

        return blocks;
    }

    private TerrainBlock[] Build(int column, int row)
    {
        var corner = new PlanPoint(origin.X + column * sideM, origin.Y + row * sideM);
        var box = new Envelope(corner.X, corner.X + sideM, corner.Y, corner.Y + sideM);
        SurfacePart[] existing = landform.Existing?.In(box) is { } own ? [own] : [];
        var laid = landform.PartsIn(box);
        var (blocks, unchanged) = (new List<TerrainBlock>(), default(ScenarioMask));
        foreach (var group in all.PartedBy(laid.Select(each => each.Layer.Present)))
        {
            var over = laid.Where(each => each.Layer.Present.Has(group.Lowest)).Select(each => each.Part).ToArray();
            if (over.Length > 0 && Read(corner, existing, over) is { } nodes)
            {
                blocks.Add(nodes.AsBlock(column, row, group));
            }
            else
            {
                unchanged = unchanged.Or(group);
            }
        }

        if (unchanged != default && existing.Length > 0 && Read(corner, [], existing) is { } plain)
        {
            blocks.Add(plain.AsBlock(column, row, unchanged));
        }

        return [.. blocks];
    }

    /// <summary>Null where the upper parts change nothing.</summary>
    private BlockNodes? Read(PlanPoint corner, SurfacePart[] lower, SurfacePart[] upper)
    {
        var cells = lower.Concat(upper).Max(CellsFor);
        var (altitudesM, stepM, differs) = (new float[(cells + 1) * (cells + 1)], sideM / cells, false);
        for (int row = 0, node = 0; row <= cells; row++)
        {
            for (var column = 0; column <= cells; column++)
            {
                var point = new PlanPoint(corner.X + column * stepM, corner.Y + row * stepM);
                var beneathM = Landform.Laid(lower, point, landform.BeneathM);
                var altitudeM = Landform.Laid(upper, point, beneathM);
                differs |= !double.IsNaN(altitudeM) && !(Math.Abs(altitudeM - beneathM) < SameM);
                altitudesM[node++] = (float)altitudeM;
            }
        }

        return differs ? new BlockNodes(cells, altitudesM).Thinned(sideM) : null;
    }

    /// <summary>A grid that has the block's own nodes is copied. Any other is read finely, to lose little.</summary>
    private int CellsFor(SurfacePart part)
    {
        static bool IsWhole(double number) => Math.Abs(number - Math.Round(number)) < 1e-4;

        var fits = part.Node is { } node && IsWhole(Math.Log2(sideM / part.SpacingM))
            && IsWhole((node.X - origin.X) / part.SpacingM) && IsWhole((node.Y - origin.Y) / part.SpacingM);
        var spacingM = fits ? part.SpacingM : Math.Min(part.SpacingM / (part.Node is null ? 2 : 4), CoarsestM);
        return 1 << Math.Max(0, (int)Math.Round(Math.Log2(sideM / Math.Max(spacingM, FinestM))));
    }
}
