using NoiseGis.Gis;
using NoiseGis.Gis.Overlay;
using static System.FormattableString;

namespace NoiseGis.Prediction.Contours;

/// <summary>A grid node, counted from the origin of the CRS, so it stays put as the study area changes.</summary>
internal readonly record struct GridNode(int Column, int Row)
{
    /// <summary>As many nodes east as north.</summary>
    public GridNode Moved(int nodes) => new(Column + nodes, Row + nodes);

    /// <summary>The nodes of a rectangle, row by row from the south-west.</summary>
    public static IEnumerable<GridNode> Between(GridNode first, GridNode last, int step = 1) =>
        from row in Enumerable.Sequence(first.Row, last.Row, step)
        from column in Enumerable.Sequence(first.Column, last.Column, step)
        select new GridNode(column, row);
}

/// <summary>The nodes that cover the study area, with enough beyond it to interpolate up to its edge.</summary>
internal sealed class ContourGrid
{
    /// <summary>2,000 km² at 20 m. The grid's levels are held in memory.</summary>
    public const int MostNodes = 5_000_000;

    private const int PatchNodes = 32;

    public ContourGrid(StudyArea area, double spacingM, CancellationToken cancel)
    {
        SpacingM = spacingM;
        var (studied, marginM) = (new Surroundings(area.Parts), ContourSettings.MarginNodes * spacingM);
        var patches = area.Parts
            .SelectMany(part => part.Shapes.SelectMany(
                shape => PatchesAround(shape.EnvelopeInternal, part.DistanceM + marginM)))
            .Distinct()
            .Where(patch => IsWithin(patch.Moved(PatchNodes / 2), marginM + PatchNodes * spacingM));
        foreach (var patch in patches)
        {
            cancel.ThrowIfCancellationRequested();
            Nodes.AddRange(GridNode.Between(patch, patch.Moved(PatchNodes - 1)).Where(node => IsWithin(node, marginM)));
            if (Nodes.Count > MostNodes)
            {
                throw new InputException(
                    Invariant($"output.grid_spacing is {spacingM} m, which puts more than {MostNodes:N0} ")
                    + "contour nodes in the study area. Raise it, or lower appraisal.study_distance.");
            }
        }

        Nodes.Sort((a, b) => (a.Row, a.Column).CompareTo((b.Row, b.Column)));
        Nodes.ForEach(node => Numbers.Add(node, Numbers.Count));

        bool IsWithin(GridNode node, double beyondM) =>
            studied.Meets(new Point(node.Column * spacingM, node.Row * spacingM), beyondM);
    }

    public double SpacingM { get; }

    /// <summary>Row by row from the south-west.</summary>
    public List<GridNode> Nodes { get; } = [];

    /// <summary>Each node's place in <see cref="Nodes"/>.</summary>
    public Dictionary<GridNode, int> Numbers { get; } = [];

    /// <summary>-1 for a node that is not in the grid.</summary>
    public int NumberOf(GridNode node) => Numbers.GetValueOrDefault(node, -1);

    public PlanPoint PositionOf(GridNode node) => new(node.Column * SpacingM, node.Row * SpacingM);

    /// <summary>
    /// Gives each NaN the energy mean of its neighbours, working inwards. Nodes inside buildings are filled so: left
    /// silent, they would drag the contours into a false quiet halo round every facade.
    /// </summary>
    /// <param name="fallbackDb">For nodes that no level reaches.</param>
    public void FillGaps(float[] levelsDb, float fallbackDb)
    {
        var gaps = Enumerable.Range(0, levelsDb.Length).Where(number => float.IsNaN(levelsDb[number])).ToList();
        int filled;
        do
        {
            foreach (var (number, levelDb) in gaps.ConvertAll(number => (number, MeanAround(Nodes[number], levelsDb))))
            {
                levelsDb[number] = levelDb;
            }

            filled = gaps.RemoveAll(number => !float.IsNaN(levelsDb[number]));
        }
        while (filled > 0);

        gaps.ForEach(number => levelsDb[number] = fallbackDb);
    }

    private float MeanAround(GridNode node, float[] levelsDb)
    {
        var (column, row) = node;
        GridNode[] around = [new(column + 1, row), new(column, row + 1), new(column - 1, row), new(column, row - 1)];
        var energies = around.Select(NumberOf)
            .Where(number => number >= 0 && !float.IsNaN(levelsDb[number]))
            .Select(number => SoundEnergy.FromDb(levelsDb[number]));
        return (float)SoundEnergy.ToDb(energies.DefaultIfEmpty(double.NaN).Average());
    }

    /// <summary>The south-west nodes of the square patches that meet a grown box.</summary>
    private IEnumerable<GridNode> PatchesAround(Envelope box, double reachM)
    {
        int Start(double metres) => (int)Math.Floor(metres / SpacingM / PatchNodes) * PatchNodes;
        return GridNode.Between(
            new(Start(box.MinX - reachM), Start(box.MinY - reachM)),
            new(Start(box.MaxX + reachM), Start(box.MaxY + reachM)),
            PatchNodes);
    }
}
