using static System.FormattableString;

namespace NoiseGis.Appraisal.Tests;

/// <summary>Writes docs/conformity.md from the checks.</summary>
internal static class ConformityPage
{
    public static string Text() => Invariant($"""
        # Conformity with TAG Unit 3.3.2

        The figures that the April 2011 unit publishes, beside those that NoiseGis calculates. Every row is a test. The page is
        generated, and a test fails when it is stale. To write it again, set `NOISEGIS_REGENERATE=1` and run
        `dotnet test tests/NoiseGis.Appraisal.Tests`.

        ## Published figures that match

        | Check | Published | Ours | Difference |
        |---|--:|--:|--:|
        {Rows(ConformityChecks.Matched)}

        ## Published figures that cannot be matched exactly

        | Check | Published | Ours | Difference | Why |
        |---|--:|--:|--:|---|
        {Rows(ConformityChecks.Unmatched)}

        1. Ours values the band totals of Annex A Table 4 at band midpoints, as A.2.15 describes. The unit's own table of values
           between bands (Table 10) and its cross-tabulation (Table 2) are missing from the copy that this project works from, so
           the cause of the difference is not known.
        2. The example's growth rates are not in the unit. The built-in series is from November 2014, so it includes the fall in
           GDP of 2008 and 2009.
        3. A constant {ConformityChecks.FittedGrowthPercent}% a year, with 2011 as the current year, gives all three present values to the
           nearest £1,000, as they are published. That rate is **fitted** to them. It is not a DfT figure and is never a default.

        The annual benefits at 1 dB (A.2.7) and 5 dB (A.2.21) cannot be checked at all: the unit prints 14 of the 772
        households, and its Tables 1b and 3 are missing from the same copy. The present values above start from the published
        annual benefits.

        ## Distribution (Table 3)

        | Quintile | Net winners, published | Ours | Share of net, published | Ours | Grade, published | Ours |
        |---|--:|--:|--:|--:|---|---|
        {DistributionRows()}

        The unit misprints the fourth quintile's +1,500 as -1,500: its rows A and B, its share and its grade all follow from
        +1,500. Its shares of the population are a separate input, and are used here as given.

        ## Figures worked separately from the formulas

        Nobody published these. They were calculated apart from the product's code, to fix the arithmetic where the unit gives
        no example. The figure with built-in growth is expected to agree only within 0.01%.

        | Check | Expected | Ours | Difference |
        |---|--:|--:|--:|
        {Rows(ConformityChecks.WorkedSeparately)}

        """);

    private static string Rows(IEnumerable<Check> checks) => string.Join('\n', checks.Select(check =>
        Invariant($"| {check.Name} | {check.Expected:N2} | {check.Ours:N2} | {Difference(check)} |")
        + (check.Note.Length > 0 ? $" Note {check.Note} |" : "")));

    private static string Difference(Check check) => Math.Round(check.Ours - check.Expected, 2) is not 0 and var difference
        ? Invariant($"{difference:+#,0.00;-#,0.00} ({difference / check.Expected:+0.00%;-0.00%;0.00%})")
        : "0";

    private static string DistributionRows() => string.Join('\n', ConformityChecks.Table3.Rows.Zip(
        ConformityChecks.Table3AsPublished,
        (ours, published) => Invariant($"| {ours.Quintile} | {published.NetWinners:N0} | {ours.People.NetWinners:N0} ")
            + Invariant(
                $"| {published.SharePercent:0}% | {ours.ShareOfNetPercent:0}% | {published.Assessment} | {ours.Assessment} |")));
}
