namespace NoiseGis.Model.Results;

/// <summary>The seven-point scale of TAG 3.3.2, Table 4.</summary>
internal enum Grade
{
    LargeAdverse = -3,
    ModerateAdverse = -2,
    SlightAdverse = -1,
    Neutral = 0,
    SlightBeneficial = 1,
    ModerateBeneficial = 2,
    LargeBeneficial = 3,
}

/// <summary>People, or households, by what the scheme does to their noise.</summary>
internal readonly record struct Shift(double Increased, double Decreased, double Unchanged)
{
    public double NetWinners => Decreased - Increased;

    public double All => Increased + Decreased + Unchanged;

    /// <param name="direction">As <see cref="Decibels.Direction"/> gives it.</param>
    public static Shift Of(int direction, double count) =>
        new(direction > 0 ? count : 0, direction < 0 ? count : 0, direction == 0 ? count : 0);

    public static Shift operator +(Shift a, Shift b) =>
        new(a.Increased + b.Increased, a.Decreased + b.Decreased, a.Unchanged + b.Unchanged);
}

/// <summary>A running sum of shifts. Mutable: keep it in a field or an array.</summary>
internal struct ShiftTotal
{
    private Total increased;
    private Total decreased;
    private Total unchanged;

    public readonly Shift Value => new(increased.Value, decreased.Value, unchanged.Value);

    public void Add(Shift shift)
    {
        increased.Add(shift.Increased);
        decreased.Add(shift.Decreased);
        unchanged.Add(shift.Unchanged);
    }
}

internal sealed record QuintileRow(
    int Quintile, Shift People, double ShareOfNetPercent, double ShareOfPopulationPercent, Grade Grade)
{
    public string Assessment => Grade switch
    {
        Grade.LargeAdverse => "Large Adverse",
        Grade.ModerateAdverse => "Moderate Adverse",
        Grade.SlightAdverse => "Slight Adverse",
        Grade.SlightBeneficial => "Slight Beneficial",
        Grade.ModerateBeneficial => "Moderate Beneficial",
        Grade.LargeBeneficial => "Large Beneficial",
        _ => "Neutral",
    };
}

/// <summary>Winners and losers by income quintile in the forecast year (TAG 3.3.2, Table 3).</summary>
/// <param name="Rows">Five, most deprived first. Their shares are of the people who have a quintile.</param>
/// <param name="Unassigned">People with no quintile.</param>
/// <param name="NetWinnersCancel">Winners equal losers overall, so shares are of the groups' absolute sum.</param>
internal sealed record DistributionTable(IReadOnlyList<QuintileRow> Rows, Shift Unassigned, bool NetWinnersCancel)
{
    /// <summary>False when nobody has a quintile, so that the grades say nothing.</summary>
    public bool IsAssessed => Rows.Any(row => row.People.All > 0);

    public Shift Everyone => Rows.Aggregate(Unassigned, (sum, row) => sum + row.People);
}
