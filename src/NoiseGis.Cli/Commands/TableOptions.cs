namespace NoiseGis.Cli.Commands;

/// <summary>The table and the outputs, as <c>validate</c> and <c>comply</c> both take them.</summary>
/// <param name="failure">Completes "Exit with code 4 if".</param>
internal sealed class TableOptions(Verb command, string columns, string failure)
{
    private readonly Argument<string> file =
        command.AddArgument<string>("FILE", $"A table in any format that a layer takes, with the columns {columns}.");

    private readonly Option<bool> json =
        command.AddFlag("--json", "Print the results as JSON, and nothing else, on standard output.");

    private readonly Option<string?> outFolder =
        command.AddOption<string?>("--out", "DIR", "Also write a report, a workbook and the JSON to this folder.");

    private readonly Option<bool> strict =
        command.AddFlag("--strict", $"Exit with code {ExitCodes.InDoubt} if {failure}.");

    private readonly Option<string[]> overrides = command.AddOption<string[]>(
        "--set",
        "KEY=VALUE",
        "Say how to read the table, with the keys of a project's layer under \"table\", "
        + "such as table.layer or table.fields.id. May be repeated.");

    public TableRequest From(ParseResult parsed) =>
        new(parsed.GetRequiredValue(file), parsed.GetValue(overrides) ?? [], parsed.GetValue(outFolder));

    /// <returns>The exit code.</returns>
    public int Show(ParseResult parsed, TableOutcome outcome)
    {
        Output.Warn(outcome.Warnings);
        Output.Print(parsed.GetValue(json) ? [outcome.Json] : outcome.Lines);
        return parsed.GetValue(strict) && !outcome.Passed ? ExitCodes.InDoubt : ExitCodes.Done;
    }
}
