namespace NoiseGis.Reporting.Topics;

/// <summary>A number of people or households, without the scheme and with it.</summary>
internal sealed record Measure(string Label, CasePair Count);

/// <summary>The ways in which plans and strategies alike set the Do-Something beside the Do-Minimum.</summary>
internal static class Cases
{
    public static Table Compared(string title, string heading, IEnumerable<Measure> measures) => new(
        title,
        [new(heading), new("Do-Minimum", Whole), new("Do-Something", Whole), new("Change", WholeChange)],
        [.. measures.Select(Cell[] (row) =>
            [row.Label, row.Count.DoMinimum, row.Count.DoSomething, row.Count.Change])]);

    public static string AnnoyedLine(int year, CasePair people) =>
        $"    People annoyed in {year}:    {Whole.Show(people.DoMinimum)} without, "
        + $"{Whole.Show(people.DoSomething)} with ({WholeChange.Show(people.Change)})";
}
