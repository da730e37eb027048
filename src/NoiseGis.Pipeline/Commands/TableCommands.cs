using NoiseGis.Acoustics;
using NoiseGis.Inputs.Tables;
using NoiseGis.Reporting.Validation;
using NoiseGis.Validation;

namespace NoiseGis.Pipeline.Commands;

/// <summary>A table for <c>validate</c> or <c>comply</c> to judge.</summary>
/// <param name="OutFolder">Where to write a report, a workbook and the JSON, if anywhere.</param>
internal sealed record TableRequest(string Path, IReadOnlyList<string> Overrides, string? OutFolder);

internal sealed record TableOutcome(
    bool Passed, IReadOnlyList<Warning> Warnings, IEnumerable<string> Lines, string Json);

/// <summary>What <c>validate</c> and <c>comply</c> do.</summary>
internal static class TableCommands
{
    public static TableOutcome Validate(TableRequest request, RunContext context) =>
        Report(new ValidationReport(ReadValidation(request, context)), request, context);

    public static TableOutcome Comply(TableRequest request, ComplianceSettings settings, RunContext context) =>
        Report(new ComplianceReport(ReadCompliance(request, settings, context)), request, context);

    public static TableResult<ModelValidation> ReadValidation(TableRequest request, RunContext context)
    {
        var table = ValidationTable.Read(request.Path, request.Overrides, context);
        var validation = Statistics.Of(table.Result);
        var thin = new Findings();
        ValidationWarnings.Add(validation, LoneTable.Section, thin);
        return new(validation, table.Inputs, [.. table.Warnings, .. thin.Warnings]);
    }

    public static TableResult<List<Compliance>> ReadCompliance(
        TableRequest request, ComplianceSettings settings, RunContext context)
    {
        var table = ComplianceTable.Read(request.Path, request.Overrides, settings, context);
        var method = AcousticMethods.Of(new PredictionSettings());
        var checks = table.Result.ConvertAll(each => ComplianceCheck.Of(each, settings, method));
        return new(checks, table.Inputs, table.Warnings);
    }

    private static TableOutcome Report(TableReport report, TableRequest request, RunContext context)
    {
        var lines = report.ConsoleLines;
        if (request.OutFolder is { Length: > 0 } folder)
        {
            report.Write(folder, context.Cancel);
            var stem = Path.GetFullPath(Path.Combine(folder, report.FileStem));
            lines = lines.Append($"Wrote {stem}.html, .xlsx and .json.");
        }

        return new TableOutcome(report.Passed, report.Warnings, lines, report.Json);
    }
}
