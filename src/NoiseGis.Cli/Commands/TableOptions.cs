using System.CommandLine;
using NoiseGis.Cli.Terminal;
using NoiseGis.Pipeline.Running;
using NoiseGis.Reporting.Validation;

namespace NoiseGis.Cli.Commands;

/// <summary>The table and the outputs, as <c>validate</c> and <c>comply</c> both take them.</summary>
internal sealed class TableOptions
{
    private readonly Argument<string> file = new("FILE");
    private readonly Option<bool> json = new("--json") { Description = "Print the results as JSON, and nothing else, on standard output." };
    private readonly Option<string?> outFolder =
        new("--out") { Description = "Also write a report, a workbook and the JSON to this folder.", HelpName = "DIR" };
    private readonly Option<bool> strict = new("--strict");

    private readonly Option<string[]> overrides = new("--set")
    {
        Description = "Say how to read the table, with the keys of a project's layer under \"table\", "
            + "such as table.layer or table.fields.id. May be repeated.",
        HelpName = "KEY=VALUE",
    };

    /// <param name="failure">Completes "Exit with code 4 if".</param>
    public TableOptions(Command command, string columns, string failure)
    {
        file.Description = $"A table in any format that a layer takes, with the columns {columns}.";
        strict.Description = $"Exit with code {ExitCodes.OutsideLimits} if {failure}.";
        command.Arguments.Add(file);
        Array.ForEach<Option>([json, outFolder, strict, overrides], command.Options.Add);
    }

    /// <param name="judge">Given the path and the overrides.</param>
    public int Report(ParseResult parsed, Func<string, string[], RunContext, TableReport> judge, CancellationToken cancel)
    {
        var report = judge(parsed.GetRequiredValue(file), parsed.GetValue(overrides) ?? [], new RunContext { Cancel = cancel });
        WarningList.Show(report.Warnings);
        var lines = report.ConsoleLines;
        if (parsed.GetValue(outFolder) is { Length: > 0 } folder)
        {
            report.Write(folder, cancel);
            lines = lines.Append($"Wrote {Path.GetFullPath(Path.Combine(folder, report.FileStem))}.html, .xlsx and .json.");
        }

        Console.WriteLine(parsed.GetValue(json) ? report.Json : string.Join(Environment.NewLine, lines));
        return parsed.GetValue(strict) && !report.Passed ? ExitCodes.OutsideLimits : ExitCodes.Done;
    }
}
