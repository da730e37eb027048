namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis db</c>: the commands for a PostGIS database.</summary>
internal static class DbCommand
{
    public static Command Create() =>
        new Command("db", "Prepare a PostGIS database, load a study into it, or list its runs.") { Init(), Import(), Runs() }
        .WithExamples("noisegis db init --schema results", "noisegis db import study/project.toml", "noisegis db runs");

    private static Command Init()
    {
        var schema = Schema("The results schema. Default: the project's output.postgis, else the schema that workers share.");
        var command = new Command("init", "Create or upgrade the tool's own tables. A run does this by itself when it needs to.")
        {
            schema,
        };
        var projectOptions = new ProjectOptions(command);
        return command.WithExamples("noisegis db init study/project.toml", "noisegis db init --schema results").Does((parsed, cancel) =>
        {
            Console.WriteLine(DatabaseCommands.Init(projectOptions.From(parsed), parsed.GetValue(schema), cancel));
            return ExitCodes.Done;
        });
    }

    private static Command Import()
    {
        var schema = Schema("The schema to load into. Default: inputs.");
        var replace = new Option<bool>("--replace")
        {
            Description = "Replace the tables of an earlier import. No other table is ever replaced.",
        };
        var quiet = CommonOptions.Quiet();
        var command = new Command("import", "Load a study's layers and joined tables into PostGIS.") { schema, replace, quiet };
        var projectOptions = new ProjectOptions(command);
        return command.WithExamples("noisegis db import study/project.toml --schema bypass").Does((parsed, cancel) =>
        {
            using var display = new ProgressDisplay(parsed.GetValue(quiet));
            var context = display.Context(cancel);
            var tables = DatabaseCommands.Import(
                projectOptions.From(parsed), parsed.GetValue(schema) ?? "inputs", parsed.GetValue(replace), context);
            WarningList.Show(context.Findings.Warnings);
            if (!parsed.GetValue(quiet))
            {
                tables.ForEach(table => Console.WriteLine($"{table.Section,-16} {table.Rows,12:N0}  {table.Table}"));
                Console.WriteLine("To read these tables in place of the files, set these keys in the project or with --set:");
                tables.SelectMany(table => table.Overrides).ToList().ForEach(setting => Console.WriteLine($"  {setting}"));
            }

            return ExitCodes.Done;
        });
    }

    private static Command Runs()
    {
        var schema = Schema("The results schema. Default: the project's output.postgis, else every one that you may read.");
        var last = CommonOptions.Count("--last", "How many runs to list.", standard: 20, most: int.MaxValue);
        var json = new Option<bool>("--json") { Description = "Print each run in full, with its settings, inputs and summary." };
        var command = new Command("runs", "List the runs on a results schema, newest first.") { schema, last, json };
        var projectOptions = new ProjectOptions(command);
        command.WithExamples("noisegis db runs study/project.toml", "noisegis db runs --schema results --last 1 --json");
        return command.Does((parsed, cancel) =>
        {
            Console.WriteLine(DatabaseCommands.Runs(
                projectOptions.From(parsed), parsed.GetValue(schema), parsed.GetValue(last), parsed.GetValue(json), cancel));
            return ExitCodes.Done;
        });
    }

    private static Option<string?> Schema(string description)
    {
        var option = new Option<string?>("--schema") { Description = description, HelpName = "NAME" };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && DatabaseCommands.FaultOfSchema(token.Value) is { } fault)
            {
                result.AddError($"--schema {fault}");
            }
        });
        return option;
    }
}
