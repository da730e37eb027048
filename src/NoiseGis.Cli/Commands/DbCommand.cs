namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis db</c>: the commands for a PostGIS database.</summary>
internal sealed class DbCommand : Verb
{
    public DbCommand() : base(
        "db",
        "Prepare a PostGIS database, load a study into it, or list its runs.",
        "noisegis db init --schema results",
        "noisegis db import study/project.toml",
        "noisegis db runs")
    {
        Add(new Init());
        Add(new Import());
        Add(new Runs());
    }

    private static Option<string?> AddSchema(Verb command, string description)
    {
        var option = command.AddOption<string?>("--schema", "NAME", description);
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && DatabaseCommands.FaultOfSchema(token.Value) is { } fault)
            {
                result.AddError($"--schema {fault}");
            }
        });
        return option;
    }

    private sealed class Init : Verb
    {
        public Init() : base(
            "init",
            "Create or upgrade the tool's own tables. A run does this by itself when it needs to.",
            "noisegis db init study/project.toml",
            "noisegis db init --schema results")
        {
            var schema = AddSchema(
                this, "The results schema. Default: the project's output.postgis, else the schema that workers share.");
            var project = new ProjectOptions(this);
            Does((parsed, cancel) =>
            {
                Console.WriteLine(DatabaseCommands.Init(project.From(parsed), parsed.GetValue(schema), cancel));
                return ExitCodes.Done;
            });
        }
    }

    private sealed class Import : Verb
    {
        public Import() : base(
            "import",
            "Load a study's layers and joined tables into PostGIS.",
            "noisegis db import study/project.toml --schema bypass")
        {
            var schema = AddSchema(this, "The schema to load into. Default: inputs.");
            var replace = AddFlag(
                "--replace", "Replace the tables of an earlier import. No other table is ever replaced.");
            var quiet = AddQuiet();
            var project = new ProjectOptions(this);
            Does((parsed, cancel) =>
            {
                using var display = new ProgressDisplay(parsed.GetValue(quiet));
                var context = display.Context(cancel);
                var tables = DatabaseCommands.Import(
                    project.From(parsed), parsed.GetValue(schema) ?? "inputs", parsed.GetValue(replace), context);
                Output.Warn(context.Findings.Warnings);
                if (!parsed.GetValue(quiet))
                {
                    Output.Print(tables.Select(table => $"{table.Section,-16} {table.Rows,12:N0}  {table.Table}"));
                    Console.WriteLine(
                        "To read these tables in place of the files, set these keys in the project or with --set:");
                    Output.Print(tables.SelectMany(table => table.Overrides).Select(setting => $"  {setting}"));
                }

                return ExitCodes.Done;
            });
        }
    }

    private sealed class Runs : Verb
    {
        public Runs() : base(
            "runs",
            "List the runs on a results schema, newest first.",
            "noisegis db runs study/project.toml",
            "noisegis db runs --schema results --last 1 --json")
        {
            var schema = AddSchema(
                this, "The results schema. Default: the project's output.postgis, else every one that you may read.");
            var last = AddCount("--last", "How many runs to list.", standard: 20, most: int.MaxValue);
            var json = AddFlag("--json", "Print each run in full, with its settings, inputs and summary.");
            var project = new ProjectOptions(this);
            Does((parsed, cancel) =>
            {
                var request = project.From(parsed);
                Console.WriteLine(DatabaseCommands.Runs(
                    request, parsed.GetValue(schema), parsed.GetValue(last), parsed.GetValue(json), cancel));
                return ExitCodes.Done;
            });
        }
    }
}
