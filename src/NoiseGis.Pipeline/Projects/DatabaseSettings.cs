using NoiseGis.Gis.PostGis;

namespace NoiseGis.Pipeline.Projects;

/// <summary>The <c>[database]</c> section. Not a record, whose text would show the password.</summary>
internal sealed class DatabaseSettings(string? connection)
{
    public static DatabaseSettings Read(SettingsTable table) => new(table.Text("connection"));

    /// <summary>The project's database, or else the environment's. It is an input error if there is neither.</summary>
    public Database Resolve() => Database.Resolve(connection);
}
