namespace NoiseGis.Prediction.Contours;

/// <summary>The points that were added when the grid's spacing had been halved so many times.</summary>
/// <param name="Numbers">Of its nodes, which are counted in its own spacing.</param>
/// <param name="Levels">By map and number, with NaN inside a building.</param>
internal sealed record Halving(int Times, Dictionary<GridNode, int> Numbers, float[][] Levels)
{
    /// <summary>Those in a rectangle of the whole grid's nodes.</summary>
    public KeyValuePair<GridNode, int>[] Between(GridNode first, GridNode last) =>
    [
        .. Numbers.Where(each => each.Key.Column >= first.Column << Times && each.Key.Column <= last.Column << Times
            && each.Key.Row >= first.Row << Times && each.Key.Row <= last.Row << Times),
    ];
}

/// <summary>
/// Calculates more points in the cells where levels step, as at a barrier or a crest, by halving those cells.
/// </summary>
/// <param name="predict">Gives the levels at some points by map, with NaN inside a building.</param>
internal sealed class Refinement(
    ContourGrid grid, IReadOnlyList<ContourMap> maps, Func<List<PlanPoint>, float[][]> predict)
{
    /// <summary>Distance alone changes a level so much across a cell only beside a source, where it curves.</summary>
    private const float StepDb = 4;

    private const int MostHalvings = 3;
    private const double FinestM = 2;

    /// <summary>A halving splits at most one cell for so many nodes, or else a number that is cheap anyway.</summary>
    private const int NodesForACell = 10, CellsAlwaysAllowed = 1000;

    private readonly double[][] edgesDb = [.. maps.Select(map => map.EdgesDb.ToArray())];
    private readonly List<Halving> halvings = [];

    /// <param name="levels">By map and node of the grid, with NaN inside a building.</param>
    public List<Halving> Run(float[][] levels)
    {
        halvings.Add(new(0, grid.Numbers, levels));
        IEnumerable<GridNode> cells = grid.Nodes;
        while (halvings.Count <= MostHalvings && grid.SpacingM / (1 << halvings.Count) >= FinestM)
        {
            // A cell is known by its south-west node. The sort is stable, so ties fall alike on every run.
            var split = cells.Select(cell => (Cell: cell, Db: StepIn(cell)))
                .Where(each => each.Db >= StepDb)
                .OrderByDescending(each => each.Db)
                .Take(Math.Max(grid.Nodes.Count / NodesForACell, CellsAlwaysAllowed))
                .Select(each => new GridNode(2 * each.Cell.Column, 2 * each.Cell.Row))
                .ToList();
            if (split.Count == 0)
            {
                break;
            }

            var nodes = split.SelectMany(cell => GridNode.Between(cell, cell.Moved(2)))
                .Where(node => !IsEven(node))
                .Distinct()
                .OrderBy(node => (node.Row, node.Column))
                .ToList();
            var spacingM = grid.SpacingM / (1 << halvings.Count);
            halvings.Add(new(
                halvings.Count,
                nodes.Index().ToDictionary(each => each.Item, each => each.Index),
                predict(nodes.ConvertAll(node => new PlanPoint(node.Column * spacingM, node.Row * spacingM)))));
            cells = split.SelectMany(cell => GridNode.Between(cell, cell.Moved(1)));
        }

        return halvings[1..];
    }

    private static bool IsEven(GridNode node) => ((node.Column | node.Row) & 1) == 0;

    /// <summary>The most that a cell's corners differ by, on any map with a contour between them.</summary>
    private float StepIn(GridNode cell)
    {
        var (column, row) = cell;
        (float[][] Levels, int Number)[] corners =
            [Find(cell), Find(new(column + 1, row)), Find(new(column, row + 1)), Find(cell.Moved(1))];
        if (Array.Exists(corners, corner => corner.Number < 0))
        {
            return 0;
        }

        var stepDb = 0f;
        for (var map = 0; map < maps.Count; map++)
        {
            var (low, high, built) = (float.NaN, float.NaN, false);
            foreach (var (levels, number) in corners)
            {
                var db = levels[map][number];
                (low, high, built) = (float.MinNumber(low, db), float.MaxNumber(high, db), built || float.IsNaN(db));
            }

            // Every building makes a step, so beside one only what the scheme changes is followed.
            if (high - low > stepDb && (maps[map].IsChange || !built) && HasContour(map, low, high))
            {
                stepDb = high - low;
            }
        }

        return stepDb;
    }

    private bool HasContour(int map, float low, float high) =>
        Array.Exists(edgesDb[map], edge => low < edge && edge <= high);

    /// <summary>A node of the last halving, in whichever one calculated it.</summary>
    private (float[][] Levels, int Number) Find(GridNode node)
    {
        var halving = halvings.Count - 1;
        for (; halving > 0 && IsEven(node); halving--)
        {
            node = new(node.Column / 2, node.Row / 2);
        }

        return (halvings[halving].Levels, halvings[halving].Numbers.GetValueOrDefault(node, -1));
    }
}
