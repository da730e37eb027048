using static System.FormattableString;

namespace NoiseGis.Appraisal.Plans;

/// <summary>Says where valuing in bands, as TAG does, gives another answer than exact levels would.</summary>
internal static class Banding
{
    // These are the product's own conventions. A few homes that cross one edge are worth less than either sum.
    private const double LeastReversalPounds = 10_000, LeastGapPounds = 25_000, LeastShare = 1.0 / 3;

    /// <summary>Sentences, which are none for most options.</summary>
    public static IEnumerable<string> Doubts(OptionResult option, IReadOnlyList<OptionResult> all)
    {
        if (option.PresentValueExact is not { } exact)
        {
            yield break;
        }

        var banded = option.PresentValue;
        var gap = Math.Abs(banded - exact);
        var isReversed = Math.Sign(Math.Round(banded)) != Math.Sign(Math.Round(exact));
        if (gap >= (isReversed ? LeastReversalPounds : LeastGapPounds)
            && gap > LeastShare * Math.Max(Math.Abs(banded), Math.Abs(exact)))
        {
            var what = isReversed ? "Its sign" : "Much of its value";
            yield return $"Option {option.Name} is {Worth(banded)} in noise bands, but {Worth(exact)} from exact "
                + $"levels. {what} rests on which side of a band's edge homes happen to fall.";
        }

        foreach (var rival in all.Where(rival => rival.PresentValueExact > exact && rival.PresentValue <= banded))
        {
            var (rivalBanded, rivalExact) = (rival.PresentValue, rival.PresentValueExact!.Value);
            if (banded - rivalBanded + rivalExact - exact >= LeastReversalPounds)
            {
                yield return $"The ranking rests on the noise bands. In bands, option {option.Name} is "
                    + $"{Worth(banded)} and {rival.Name} {Worth(rivalBanded)}. From exact levels {rival.Name} is the "
                    + $"better: {Worth(rivalExact)}, against {Worth(exact)}.";
            }
        }
    }

    private static string Worth(double pounds) => Math.Round(pounds) == 0
        ? "worth nothing"
        : Invariant($"a {(pounds > 0 ? "benefit" : "cost")} of £{Math.Abs(pounds):#,0}");
}
