using NoiseGis.Reporting.Topics;
using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Validation;

/// <summary>Where the model is not the standard one: calibration, risk allowance, and departures from a profile's standard.</summary>
internal sealed class ParametersTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Standard is not null || Calibrations.Count > 0 || RiskDb != 0;

    public override IEnumerable<Section> Report => Sheets;

    public override IEnumerable<Section> Sheets =>
        [new(Standard is not null ? "Calibration and departures from the standard" : "Calibration and risk allowance",
            [.. Offsets(), .. DepartureList()]) { Tab = "Calibration" }];

    public override IEnumerable<(string Label, Cell Value)> Assumptions =>
        Standard?.Assumptions.Select(row => (row.Label, (Cell)row.Value)) ?? [];

    public override IEnumerable<string> Limits => Standard is null ? [] : [Standard.Limit];

    public override IEnumerable<string> ConsoleLines =>
        Calibrations.Select(each => $"  Calibrated, {Scope(each)}: {Amounts(each)}")
            .Concat(RiskDb == 0 ? [] : [$"  Risk allowance: {TenthsChange.Show(RiskDb)} dB"]);

    /// <summary>Null where the profile has none, or nothing was predicted by it.</summary>
    private Standard? Standard => Study.LevelSource == LevelSource.Predicted || Run.Validation is not null
        ? Run.Project.Profile.StandardOf(Run.Project.Acoustics.Prediction)
        : null;

    private IReadOnlyList<Calibration> Calibrations => Run.Project.Validation.Calibrations;

    private double RiskDb => Run.Project.Acoustics.RiskAllowanceDb;

    private List<Warning> Departed => [.. Run.Warnings.Where(warning => warning.Code == Codes.NswDeparture.Name)];

    public override void Summarise(JsonObject summary)
    {
        summary["calibration"] = Calibrations.ToJsonArray(each => new JsonObject
        {
            ["day"] = each.DayDb,
            ["night"] = each.NightDb,
            ["ground"] = each.GroundShare,
            ["catchment"] = each.Catchment,
            ["applies_to"] = each.BothCases ? "both" : "no_build",
            ["reason"] = each.Reason,
        });
        summary["risk_allowance"] = RiskDb;
        if (Standard is not null)
        {
            summary["departures"] = Departed.ToJsonArray(warning => warning.Message);
        }
    }

    private static string Scope(Calibration each) =>
        $"{(each.BothCases ? "build and no-build" : "no-build only")}, "
        + $"on {(each.Catchment is { } name ? $"the roads of {name}" : "all roads")}";

    private static string Amounts(Calibration each) => string.Join(", ", new[]
    {
        each.DayDb == 0 ? null : $"day {TenthsChange.Show(each.DayDb)} dB",
        each.NightDb == 0 ? null : $"night {TenthsChange.Show(each.NightDb)} dB",
        each.GroundShare is { } share ? $"ground share {General.Show(share)}" : null,
    }.OfType<string>().DefaultIfEmpty("no change"));

    private IEnumerable<Block> Offsets()
    {
        yield return Calibrations.Count == 0
            ? new Paragraph("The model is not calibrated.")
            : new Table(
                "Calibration",
                [new("Change"), new("Holds for"), new("The project's reason")],
                [.. Calibrations.Select(each => new Cell[] { Amounts(each), Scope(each), $"“{each.Reason}”" })]);
        yield return new Paragraph(RiskDb == 0
            ? "There is no risk allowance."
            : $"A risk allowance of {TenthsChange.Show(RiskDb)} dB is in every road's level, "
                + "in both cases. It is not in the levels at loggers.");
    }

    private IEnumerable<Block> DepartureList() => Standard is null ? []
        : Departed.Count == 0 ? [new Paragraph("The study keeps to the standard parameters of section 7.")]
        :
        [
            ValidationBlocks.Filled(
                "Departures from the standard parameters of section 7",
                [new("Departure"), new("Features", Whole), new("For example")],
                [.. Departed.Select(each =>
                    new Cell[] { each.Message, each.Examples.Count > 0 ? each.Count : Cell.Empty, each.Examples.Count > 0 ? string.Join(", ", each.Examples) : null })]),
        ];
}
