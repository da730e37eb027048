using NoiseGis.Gis.PostGis;
using NoiseGis.Gis.PostGis.History;
using NoiseGis.Pipeline.Databases;
using NoiseGis.Prediction.Distributed;

namespace NoiseGis.Pipeline.Commands;

/// <summary>What the <c>db</c> commands and <c>worker</c> do.</summary>
internal static class DatabaseCommands
{
    /// <summary>Why a name cannot be a schema's, continuing a sentence. Null if it can.</summary>
    public static string? FaultOfSchema(string name) => Sql.IsValidSchema(name) ? null : Sql.SchemaRule;

    public static string Init(ProjectRequest request, string? schema, CancellationToken cancel)
    {
        var settings = request.LoadDatabase();
        using var database = settings.Database.Resolve();
        var (name, migrations) = (schema ?? settings.Schema) is { } results
            ? (results, Migrations.Results)
            : (TileQueue.Schema, Migrations.Workers);
        var applied = database.Run("prepare the database", Apply, cancel);
        return $"{database.Description} has PostGIS. The schema {Sql.Name(name)} is at version {migrations.Latest}. "
            + $"Migrations applied: {applied}.";

        int Apply(Session session)
        {
            PostGisExtension.Require(session);
            return migrations.Apply(session, name);
        }
    }

    public static List<ImportResult> Import(ProjectRequest request, string schema, bool replace, RunContext context) =>
        StudyImport.Run(request.Load(), schema, replace, context);

    public static string Runs(ProjectRequest request, string? schema, int count, bool json, CancellationToken cancel)
    {
        var settings = request.LoadDatabase();
        using var database = settings.Database.Resolve();
        var runs = database.Run("read the run history", Latest, cancel);
        return json ? RunList.Json(runs) : RunList.Text(runs);

        List<RunRecord> Latest(Session session)
        {
            var schemas = (schema ?? settings.Schema) is { } only ? [only] : RunHistory.Schemas(session);
            var all = schemas.SelectMany(name => new RunHistory(session, name).Latest(count));
            return [.. all.OrderByDescending(run => run.StartedAt).Take(count)];
        }
    }

    /// <param name="log">Takes a line for each tile.</param>
    public static void Work(RunContext context, Action<string> log)
    {
        using var database = Database.Resolve(null);
        TileWorker.Run(database, context, log);
    }
}
