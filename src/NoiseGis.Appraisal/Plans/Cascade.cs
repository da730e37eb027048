namespace NoiseGis.Appraisal.Plans;

/// <summary>Rebuilds a table from each case's totals, with the least movement (TAG 3.3.2, A.1.3.7).</summary>
internal static class Cascade
{
    /// <param name="doMinimum">Households in each band, quietest first.</param>
    /// <param name="doSomething">The same bands, with the same total.</param>
    /// <returns>Households by Do-Minimum band, then Do-Something band.</returns>
    public static double[][] Rebuild(IReadOnlyList<double> doMinimum, IReadOnlyList<double> doSomething)
    {
        var room = doSomething.ToArray();
        var cells = new double[doMinimum.Count][];
        for (var from = 0; from < cells.Length; from++)
        {
            cells[from] = new double[room.Length];
            var left = doMinimum[from];
            for (var to = 0; to < room.Length && left > 0; to++)
            {
                cells[from][to] = Math.Min(left, room[to]);
                left -= cells[from][to];
                room[to] -= cells[from][to];
            }
        }

        return cells;
    }
}
