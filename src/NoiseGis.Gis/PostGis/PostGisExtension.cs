namespace NoiseGis.Gis.PostGis;

/// <summary>The PostGIS extension, wherever it is installed.</summary>
internal static class PostGisExtension
{
    /// <summary>Adds its schema to the session's search path: hosted servers often keep it outside public.</summary>
    /// <returns>False if the database does not have it.</returns>
    public static bool Use(Session session) => session.Scalar<string>("""
        SELECT set_config('search_path',
            concat_ws(', ', nullif(current_setting('search_path'), ''), extnamespace::regnamespace), false)
        FROM pg_extension WHERE extname = 'postgis'
        """) is not null;

    /// <summary>As <see cref="Use"/>, but creates it if it is missing and the role may.</summary>
    public static void Require(Session session)
    {
        if (Use(session))
        {
            return;
        }

        try
        {
            using var transaction = session.Connection.BeginTransaction();
            session.Execute("SELECT pg_advisory_xact_lock($1)", Sql.LockKey("extension", ""));
            session.Execute("CREATE EXTENSION IF NOT EXISTS postgis SCHEMA public");
            transaction.Commit();
        }
        catch (PostgresException failure)
        {
            throw new StorageException(
                $"Database {session.Database.Description} does not have PostGIS. "
                + "Ask its administrator to run CREATE EXTENSION postgis in it. "
                + $"The server says: {session.Database.Explain(failure)}");
        }

        // Npgsql read the list of types when it first connected, and would not know geometry.
        session.Connection.ReloadTypes();
        Use(session);
    }
}
