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
        strict.Description = $"Exit with code {ExitCodes.InDoubt} if {failure}.";
        command.Arguments.Add(file);
        Array.ForEach<Option>([json, outFolder, strict, overrides], command.Options.Add);
    }

    public int Report(ParseResult parsed, Func<TableRequest, TableOutcome> judge)
    {
        var report = judge(new(parsed.GetRequiredValue(file), parsed.GetValue(overrides) ?? [], parsed.GetValue(outFolder)));
        WarningList.Show(report.Warnings);
        Console.WriteLine(parsed.GetValue(json) ? report.Json : string.Join(Environment.NewLine, report.Lines));
        return parsed.GetValue(strict) && !report.Passed ? ExitCodes.InDoubt : ExitCodes.Done;
    }
}
