namespace NoiseGis.Model.Noise;

/// <summary>
/// A running sum that does not depend on the order of its terms, as a sum of doubles does, so that tiling or reordering
/// a study changes no digit. It counts in fixed steps of about 1e-12. Mutable: keep it in a field or an array.
/// </summary>
internal struct Total
{
    private const double StepsInOne = 1L << 40;

    private Int128 steps;

    public readonly double Value => (double)steps / StepsInOne;

    public static double Of(IEnumerable<double> terms)
    {
        var total = default(Total);
        foreach (var term in terms)
        {
            total.Add(term);
        }

        return total.Value;
    }

    public void Add(double term)
    {
        var scaled = Math.Round(term * StepsInOne);
        steps += Math.Abs(scaled) < long.MaxValue ? (long)scaled : checked((Int128)scaled);
    }
}
