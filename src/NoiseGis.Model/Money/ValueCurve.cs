namespace NoiseGis.Model.Money;

/// <summary>What a household would pay each year to avoid one decibel between two levels.</summary>
internal readonly record struct ValueStep(double Low, double High, double PoundsPerDb);

/// <summary>Values summed from the first step, pro rata within a step. The last holds above it too (1.5.2).</summary>
internal sealed class ValueCurve
{
    private readonly ValueStep[] steps;
    private readonly double[] lows;
    private readonly double[] costAtLow;

    /// <param name="steps">Ascending, each starting where the last ended.</param>
    public ValueCurve(IEnumerable<ValueStep> steps)
    {
        this.steps = [.. steps];
        lows = [.. this.steps.Select(step => step.Low)];
        costAtLow = new double[lows.Length];
        for (var i = 1; i < lows.Length; i++)
        {
            costAtLow[i] = costAtLow[i - 1] + (lows[i] - lows[i - 1]) * this.steps[i - 1].PoundsPerDb;
        }
    }

    public IReadOnlyList<ValueStep> Steps => steps;

    /// <summary>The yearly cost to a household of living at a level, in pounds.</summary>
    public double Cost(double db)
    {
        if (db <= lows[0])
        {
            return 0;
        }

        // Nearly every table is in whole decibels, which needs no search.
        var step = (int)Math.Min(db - lows[0], lows.Length - 1);
        if (db < lows[step] || (db >= steps[step].High && step < lows.Length - 1))
        {
            var found = Array.BinarySearch(lows, db);
            step = found >= 0 ? found : ~found - 1;
        }

        return costAtLow[step] + (db - lows[step]) * steps[step].PoundsPerDb;
    }
}
