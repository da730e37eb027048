namespace NoiseGis.Model.Money;

internal static class Compound
{
    /// <summary>What 1 in one year becomes in another, earlier or later, given each year's percentage rise.</summary>
    public static double Between(int from, int to, Func<int, double> percent)
    {
        var factor = 1.0;
        for (var year = Math.Min(from, to) + 1; year <= Math.Max(from, to); year++)
        {
            factor *= 1 + percent(year) / 100;
        }

        return to >= from ? factor : 1 / factor;
    }
}
