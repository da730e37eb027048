namespace NoiseGis.Scoping.Shaping;

/// <summary>A line's vertices, with enough points between them to follow the ground.</summary>
internal sealed class Stations
{
    /// <summary>The ground is read for this many at once, which lie within a small box.</summary>
    private const int Batch = 16;

    /// <summary>A station is dropped if its level is this near to that of a straight line past it.</summary>
    private const double StraightM = 0.04;

    /// <summary>By station: the vertex before it, and its share of the way to the next.</summary>
    private readonly List<(int Vertex, double Share)> places = [];

    public Stations(PlanPoint[] line, double stepM)
    {
        for (var vertex = 0; vertex + 1 < line.Length; vertex++)
        {
            var steps = Math.Ceiling(line[vertex].DistanceTo(line[vertex + 1]) / stepM - 1e-6);
            places.AddRange(Enumerable.Range(0, (int)steps).Select(step => (vertex, step / steps)));
        }

        places.Add((line.Length - 1, 0));
        Points = [.. places.Select(at => at.Share == 0
            ? line[at.Vertex]
            : line[at.Vertex].Towards(line[at.Vertex + 1], at.Share))];
        AlongM = new double[Count];
        for (var i = 1; i < Count; i++)
        {
            AlongM[i] = AlongM[i - 1] + Points[i - 1].DistanceTo(Points[i]);
        }
    }

    public PlanPoint[] Points { get; }

    public double[] AlongM { get; }

    public int Count => places.Count;

    public double[] Map(Func<int, double> valueAt) => [.. Enumerable.Range(0, Count).Select(valueAt)];

    /// <summary>Straight between the values at the line's own vertices.</summary>
    public double[] Spread(double[] values) => Map(i => places[i] is var (vertex, share) && share > 0
        ? double.Lerp(values[vertex], values[vertex + 1], share)
        : values[places[i].Vertex]);

    /// <summary>Straight between the values that are numbers, and level beyond the outermost.</summary>
    public double[] Filled(double[] values)
    {
        var (filled, last) = ((double[])values.Clone(), -1);
        foreach (var known in Enumerable.Range(0, Count).Where(i => !double.IsNaN(values[i])))
        {
            for (var i = last + 1; i < known; i++)
            {
                filled[i] = last < 0 ? values[known] : Between(values, last, known, i);
            }

            last = known;
        }

        filled.AsSpan(last + 1).Fill(last < 0 ? double.NaN : values[last]);
        return filled;
    }

    /// <summary>The value at a station, on the straight line between those at two others.</summary>
    public double Between(double[] values, int from, int to, int at) =>
        double.Lerp(values[from], values[to], (AlongM[at] - AlongM[from]) / (AlongM[to] - AlongM[from]));

    /// <summary>The first station at least a distance ahead of another, or behind it. Else the end.</summary>
    public int Step(int from, double byM)
    {
        var (at, way) = (from, Math.Sign(byM));
        while (way * (AlongM[at] - AlongM[from]) < way * byM - 1e-6 && (uint)(at + way) < Count)
        {
            at += way;
        }

        return at;
    }

    /// <summary>The point some way to the left of a station.</summary>
    public PlanPoint Beside(int station, double leftM)
    {
        var (behind, ahead) = (Points[Step(station, -1)], Points[Step(station, 1)]);
        var scale = leftM / Math.Max(behind.DistanceTo(ahead), 1e-9);
        return new(Points[station].X - (ahead.Y - behind.Y) * scale, Points[station].Y + (ahead.X - behind.X) * scale);
    }

    /// <param name="scenario">Null for the existing ground.</param>
    public double[] GroundM(Landform landform, int? scenario) =>
        [.. Points.Chunk(Batch).SelectMany(near => near.Select(landform.In(Rings.Bounds([near]), scenario)))];

    /// <summary>The vertices, and the stations where some level bends, starts or stops.</summary>
    public int[] Needed(params double[][] levelsM)
    {
        var needed = new List<int> { 0 };
        for (var i = 1; i < Count; i++)
        {
            if (places[i].Share == 0 || Array.Exists(levelsM, each => !IsStraight(each, needed[^1], i + 1)))
            {
                needed.Add(i);
            }
        }

        return [.. needed];
    }

    private bool IsStraight(double[] levelsM, int from, int to)
    {
        // Only the last stretch is tested, which bounds the cost on a long straight line.
        const int MostTested = 200;
        for (var i = Math.Max(from + 1, to - MostTested); i < to; i++)
        {
            var straightM = Between(levelsM, from, to, i);
            if (double.IsNaN(straightM) != double.IsNaN(levelsM[i]) || Math.Abs(straightM - levelsM[i]) > StraightM)
            {
                return false;
            }
        }

        return true;
    }
}
