namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>The valuation of banded tables cell by cell, in their own bands (TAG 3.3.2, A.2.6 and A.2.17).</summary>
internal sealed class BandMovementsTopic(RunResults run) : PlanTopic(run)
{
    private const string Title = "Movements between bands";

    public override bool Applies => Appraisal.Tables is not null;

    public override IEnumerable<Section> Report => [];

    public override IEnumerable<Section> Sheets =>
        [new(Title, ForEachOption(option => Settings.Years.Select(year => Valued(option.Name, year))))];

    public override StyledLayer Layer() => new(
        new LayerBuilder<BandMovement>(
                "band_movements", Title, "The households in each cell of the banded tables, and their benefit.")
            .Text("option", "Option", row => row.Option)
            .Integer("year", "Year", row => row.Year)
            .Text("band_dm", "Band without the scheme", row => row.DoMinimum.Label)
            .Text("band_ds", "Band with the scheme", row => row.DoSomething.Label)
            .Real("households", "Households", row => row.Households)
            .Real("benefit", "Benefit (£ a year)", row => row.AnnualBenefit)
            .Real("pv", "Share of the present value (£)", row => row.PresentValue)
            .Build(Appraisal.Movements, GeometryKind.None, _ => null),
        []);

    private Table Valued(string option, int year) => new Table(
        $"Annual benefit in {year}, before growth and discounting",
        [
            new("Do-Minimum band"), new("Do-Something band"), new("Households", Tenths, "households"),
            new("For each household", Pence, "each", Summed: false), new("Benefit", Pounds),
        ],
        [.. Appraisal.Movements.Where(row => row.Option == option && row.Year == year).Select(Cell[] (row) =>
        [
            row.DoMinimum.Label, row.DoSomething.Label, row.Households,
            row.AnnualBenefit / row.Households, Cell.Calculated(row.AnnualBenefit, "{households}*{each}"),
        ])]).WithSums("All");
}
