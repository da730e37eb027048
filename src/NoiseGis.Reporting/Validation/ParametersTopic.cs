using NoiseGis.Reporting.Topics;

namespace NoiseGis.Reporting.Validation;

/// <summary>Where the model is not the standard one: calibration, risk allowance and other departures.</summary>
internal sealed class ParametersTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Standard is not null || Calibrations.Count > 0 || RiskDb != 0;

    public override IEnumerable<Section> Sheets =>
    [
        new(
            Standard is null ? "Calibration and risk allowance" : "Calibration and departures from the standard",
            [Offsets(), Risk(), Standard is null ? null : Departures()],
            Tab: "Calibration"),
    ];

    public override IEnumerable<Assumption> Assumptions =>
        [.. Standard?.Assumptions ?? []];

    public override IEnumerable<string?> Limits => [Standard?.Limit];

    public override IEnumerable<string> ConsoleLines =>
        Calibrations.Select(each => $"  Calibrated, {Scope(each)}: {Amounts(each)}")
            .Concat(RiskDb == 0 ? [] : [$"  Risk allowance: {TenthsChange.Show(RiskDb)} dB"]);

    /// <summary>Null where the profile has none, or nothing was predicted by it.</summary>
    private Standard? Standard => Study.LevelSource == LevelSource.Predicted || Run.Validation is not null
        ? Project.Profile.StandardOf(Project.Acoustics.Prediction)
        : null;

    private IReadOnlyList<Calibration> Calibrations => Project.Validation.Calibrations;

    private double RiskDb => Project.Acoustics.RiskAllowanceDb;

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

    private Block Offsets() => Calibrations.Count == 0
        ? new Paragraph("The model is not calibrated.")
        : Table.Of("Calibration", Calibrations, each =>
        [
            new("Change", Amounts(each)),
            new("Holds for", Scope(each)),
            new("The project's reason", $"“{each.Reason}”"),
        ]);

    private Paragraph Risk() => new(RiskDb == 0
        ? "There is no risk allowance."
        : $"A risk allowance of {TenthsChange.Show(RiskDb)} dB is in every road's level, in both cases. "
            + "It is not in the levels at loggers.");

    private Block Departures() => Departed.Count == 0
        ? new Paragraph("The study keeps to the standard parameters of section 7.")
        : Table.Of("Departures from the standard parameters of section 7", Departed, each =>
        [
            new("Departure", each.Message),
            new("Features", each.Examples.Count > 0 ? each.Count : Cell.Empty, Whole),
            new("For example", each.Examples.Count > 0 ? string.Join(", ", each.Examples) : null),
        ]).WithoutEmptyColumns();
}
