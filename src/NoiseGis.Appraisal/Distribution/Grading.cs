namespace NoiseGis.Appraisal.Distribution;

/// <summary>Grades each income quintile's winners and losers (TAG 3.3.2, Tables 3 and 4).</summary>
internal static class Grading
{
    private const double SignificantPoints = 5;

    // Sums of fractional people that should cancel, or shares that should tie, miss by far less than this.
    private const double Slack = 1e-6;

    /// <param name="population">Each quintile's population, in any unit. By default, the people in its row.</param>
    public static DistributionTable Table(
        IReadOnlyList<Shift> quintiles, Shift unassigned, IReadOnlyList<double>? population = null)
    {
        var people = population ?? [.. quintiles.Select(group => group.All)];
        var net = quintiles.Sum(group => group.NetWinners);
        var absolute = quintiles.Sum(group => Math.Abs(group.NetWinners));
        var cancel = Math.Abs(net) < Slack;
        var rows = quintiles.Select((group, i) =>
        {
            var ofNet = Percent(group.NetWinners, cancel ? absolute : net);
            var ofPeople = Percent(people[i], people.Sum());
            return new QuintileRow(
                i + 1, group, ofNet, ofPeople, GradeOf(group.NetWinners, cancel ? Math.Abs(ofNet) : ofNet, ofPeople));
        });
        return new([.. rows], unassigned, cancel && absolute >= Slack);
    }

    private static double Percent(double part, double whole) =>
        Math.Abs(whole) < Slack || part == 0 ? 0 : 100 * part / whole;

    private static Grade GradeOf(double netWinners, double shareOfNet, double shareOfPeople)
    {
        if (Math.Abs(netWinners) < Slack)
        {
            return Grade.Neutral;
        }

        var againstTheRest = shareOfNet < 0;
        var (beneficial, adverse) = (shareOfNet - shareOfPeople) switch
        {
            var lead when againstTheRest || lead >= SignificantPoints - Slack =>
                (Grade.LargeBeneficial, Grade.LargeAdverse),
            <= -SignificantPoints + Slack => (Grade.SlightBeneficial, Grade.SlightAdverse),
            _ => (Grade.ModerateBeneficial, Grade.ModerateAdverse),
        };
        return netWinners > 0 ? beneficial : adverse;
    }
}
