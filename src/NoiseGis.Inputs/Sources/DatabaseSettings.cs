using NoiseGis.Gis.PostGis;

namespace NoiseGis.Inputs.Sources;

/// <summary>The <c>[database]</c> section. Not a record, whose text would show the password.</summary>
internal sealed class DatabaseSettings(string? connection)
{
    public static DatabaseSettings Read(SettingsTable table) => new(table.Text(DatabaseKeys.Connection));

    /// <summary>Reads <c>output.postgis</c>, where false turns off what the project file turned on.</summary>
    public static string? ReadSchema(SettingsTable output)
    {
        var schema = output.Value(OutputKeys.PostGis) is false ? null : output.Text(OutputKeys.PostGis);
        var isValid = schema is null || (Sql.IsValidSchema(schema) && !IsConnection(schema));
        output.ProblemIf(!isValid, OutputKeys.PostGis, Sql.SchemaRule);
        return schema;
    }

    /// <summary>Whether text that should be a name is a URL, or holds a password.</summary>
    public static bool IsConnection(string text) => LibpqSyntax.IsUrl(text) || Secrets.Hide(text) != text;

    /// <summary>For commands that need no study, and so work with a project that is unfinished or absent.</summary>
    public static (DatabaseSettings Database, string? Schema) Load(string? path, IEnumerable<string> overrides)
    {
        var root = new SettingsTable(ProjectDocument.Load(path, overrides), ProjectKeys.Root);
        var (database, output) = (root.Table(ProjectKeys.Database), root.Table(ProjectKeys.Output));
        var settings = (Read(database), ReadSchema(output));
        var problems = database.Finish();
        return problems.Count == 0 ? settings : throw new InputException(problems);
    }

    /// <summary>The project's database, or else the environment's. It is an input error if there is neither.</summary>
    public Database Resolve() => Database.Resolve(connection);
}
