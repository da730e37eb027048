using System.CommandLine;
using NoiseGis.Cli.Terminal;
using NoiseGis.Gis;
using NoiseGis.Gis.PostGis;
using NoiseGis.Gis.PostGis.History;
using NoiseGis.Pipeline.Databases;
using NoiseGis.Pipeline.Distributed;
using NoiseGis.Pipeline.Running;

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
            var settings = projectOptions.LoadDatabase(parsed);
            using var database = settings.Database.Resolve();
            var (name, migrations) = (parsed.GetValue(schema) ?? settings.Schema) is { } results
                ? (results, Migrations.Results)
                : (TileQueue.Schema, Migrations.Workers);
            var applied = database.Run("prepare the database", session =>
            {
                PostGisExtension.Require(session);
                return migrations.Apply(session, name);
            }, cancel);
            Console.WriteLine(
                $"{database.Description} has PostGIS. The schema {Sql.Name(name)} is at version {migrations.Latest}. Migrations applied: {applied}.");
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
            var context = new RunContext { Cancel = cancel, StepStarted = display.Show, Notify = display.Say };
            var tables = StudyImport.Run(
                projectOptions.Load(parsed), parsed.GetValue(schema) ?? "inputs", parsed.GetValue(replace), context);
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
        var last = new Option<int>("--last") { Description = "How many runs to list.", HelpName = "N", DefaultValueFactory = _ => 20 };
        var json = new Option<bool>("--json") { Description = "Print each run in full, with its settings, inputs and summary." };
        var command = new Command("runs", "List the runs on a results schema, newest first.") { schema, last, json };
        var projectOptions = new ProjectOptions(command);
        command.WithExamples("noisegis db runs study/project.toml", "noisegis db runs --schema results --last 1 --json");
        return command.Does((parsed, cancel) =>
        {
            var count = parsed.GetValue(last) is > 0 and var given ? given : throw new InputException("--last must be 1 or more.");
            var settings = projectOptions.LoadDatabase(parsed);
            using var database = settings.Database.Resolve();
            var runs = database.Run("read the run history", session =>
                ((parsed.GetValue(schema) ?? settings.Schema) is { } only ? [only] : RunHistory.Schemas(session))
                    .SelectMany(name => new RunHistory(session, name).Latest(count)).OrderByDescending(run => run.StartedAt)
                    .Take(count).ToList(), cancel);
            Console.WriteLine(parsed.GetValue(json) ? RunList.Json(runs) : RunList.Text(runs));
            return ExitCodes.Done;
        });
    }

    private static Option<string?> Schema(string description)
    {
        var option = new Option<string?>("--schema") { Description = description, HelpName = "NAME" };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !Sql.IsValidSchema(token.Value))
            {
                result.AddError($"--schema {Sql.SchemaRule}");
            }
        });
        return option;
    }
}
