namespace NoiseGis.Reporting.Documents;

/// <summary>The numbers 1, 2 and 5 times a power of ten, for axes, legends and scale bars.</summary>
internal static class RoundNumbers
{
    public static double AtMost(double positive)
    {
        var limit = positive * (1 + 1e-9);
        var power = Math.Pow(10, Math.Floor(Math.Log10(limit)));
        return limit >= 5 * power ? 5 * power
            : limit >= 2 * power ? 2 * power
            : power;
    }
}
