using NetTopologySuite.Geometries;
using NoiseGis.Gis;
using NoiseGis.Gis.Overlay;

namespace NoiseGis.Prediction.Contours;

/// <summary>A grid node, counted from the origin of the CRS, so that it stays put when the study area changes.</summary>
internal readonly record struct GridNode(int Column, int Row);

/// <summary>The nodes that cover the study area, with enough beyond it to interpolate up to its edge.</summary>
internal sealed class ContourGrid
{
    /// <summary>2,000 km² at 20 m. The grid's levels are held in memory.</summary>
    public const int MostNodes = 5_000_000;

    private const int PatchNodes = 32;

    private readonly Dictionary<GridNode, int> numbers = [];

    public ContourGrid(StudyArea area, double spacingM, CancellationToken cancel)
    {
        SpacingM = spacingM;
        var (lines, reachM) = (new DistanceIndex(area.Lines), area.DistanceM + ContourSettings.MarginNodes * spacingM);
        var patches = area.Lines.SelectMany(line => PatchesAround(line.EnvelopeInternal, reachM)).Distinct()
            .Where(patch => IsWithin(new(patch.Column + PatchNodes / 2, patch.Row + PatchNodes / 2), reachM + PatchNodes * spacingM));
        foreach (var patch in patches)
        {
            cancel.ThrowIfCancellationRequested();
            Nodes.AddRange(Enumerable.Range(0, PatchNodes * PatchNodes)
                .Select(i => new GridNode(patch.Column + i % PatchNodes, patch.Row + i / PatchNodes))
                .Where(node => IsWithin(node, reachM)));
            if (Nodes.Count > MostNodes)
            {
                throw new InputException(FormattableString.Invariant($"output.grid_spacing is {spacingM} m, which puts more than {MostNodes:N0} ")
                    + "contour nodes in the study area. Raise it, or lower appraisal.study_distance.");
            }
        }

        Nodes.Sort((a, b) => (a.Row, a.Column).CompareTo((b.Row, b.Column)));
        Nodes.ForEach(node => numbers.Add(node, numbers.Count));

        bool IsWithin(GridNode node, double distanceM) =>
            lines.Distance(node.Column * spacingM, node.Row * spacingM, distanceM) is not null;
    }

    public double SpacingM { get; }

    /// <summary>Row by row from the south-west.</summary>
    public List<GridNode> Nodes { get; } = [];

    /// <summary>A node's place in <see cref="Nodes"/>, or -1.</summary>
    public int NumberOf(int column, int row) => numbers.GetValueOrDefault(new GridNode(column, row), -1);

    public PlanPoint PositionOf(GridNode node) => new(node.Column * SpacingM, node.Row * SpacingM);

    /// <summary>
    /// Gives each NaN the energy mean of its neighbours, working inwards. Nodes inside buildings are filled so: left silent,
    /// they would drag the contours into a false quiet halo round every facade.
    /// </summary>
    /// <param name="fallbackDb">For nodes that no level reaches.</param>
    public void FillGaps(float[] levelsDb, float fallbackDb)
    {
        var gaps = Enumerable.Range(0, levelsDb.Length).Where(number => float.IsNaN(levelsDb[number])).ToList();
        for (var filled = 1; filled > 0; filled = gaps.RemoveAll(number => !float.IsNaN(levelsDb[number])))
        {
            foreach (var (number, levelDb) in gaps.ConvertAll(number => (number, MeanAround(Nodes[number], levelsDb))))
            {
                levelsDb[number] = levelDb;
            }
        }

        gaps.ForEach(number => levelsDb[number] = fallbackDb);
    }

    private float MeanAround(GridNode node, float[] levelsDb)
    {
        var (energy, count) = (0.0, 0);
        foreach (var (east, north) in (ReadOnlySpan<(int, int)>)[(1, 0), (0, 1), (-1, 0), (0, -1)])
        {
            if (NumberOf(node.Column + east, node.Row + north) is >= 0 and var number && !float.IsNaN(levelsDb[number]))
            {
                (energy, count) = (energy + SoundEnergy.FromDb(levelsDb[number]), count + 1);
            }
        }

        return (float)SoundEnergy.ToDb(energy / count);
    }

    /// <summary>The south-west nodes of the square patches that meet a grown box.</summary>
    private IEnumerable<GridNode> PatchesAround(Envelope box, double reachM)
    {
        IEnumerable<int> Starts(double low, double high) => Enumerable.Sequence(Start(low - reachM), Start(high + reachM), PatchNodes);
        int Start(double metres) => (int)Math.Floor(metres / SpacingM / PatchNodes) * PatchNodes;
        return Starts(box.MinY, box.MaxY).SelectMany(row => Starts(box.MinX, box.MaxX).Select(column => new GridNode(column, row)));
    }
}
