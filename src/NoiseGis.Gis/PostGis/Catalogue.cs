namespace NoiseGis.Gis.PostGis;

/// <summary>What PostgreSQL's catalogue says of a <c>table</c>, which is a quoted name with its schema.</summary>
internal static class Catalogue
{
    /// <summary>True of any relation, since a view or an index of that name is as much in the way as a table.</summary>
    public static bool Exists(Session session, string schema, string name) => session.Scalar<bool>(
        "SELECT EXISTS (SELECT FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace "
        + "WHERE n.nspname = $1 AND c.relname = $2)",
        schema,
        name);

    /// <summary>CREATE SCHEMA IF NOT EXISTS needs the right to create one even when it exists.</summary>
    public static void EnsureSchema(Session session, string schema)
    {
        if (!session.Scalar<bool>("SELECT EXISTS (SELECT FROM pg_namespace WHERE nspname = $1)", schema))
        {
            session.Execute($"CREATE SCHEMA {Sql.Name(schema)}");
        }
    }

    /// <summary>The columns that can be written to.</summary>
    public static List<TableColumn> ColumnsOf(Session session, string table) => session.Query(
        """
        SELECT attname::text, format_type(atttypid, atttypmod), col_description(attrelid, attnum) FROM pg_attribute
        WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum
        """,
        row => new TableColumn(row.GetString(0), row.GetString(1), row[2] as string),
        table);

    public static string? CommentOn(Session session, string table) =>
        session.Scalar<string>("SELECT obj_description($1::regclass, 'pg_class')", table);

    /// <param name="target">Such as <c>TABLE "a"."b"</c>.</param>
    public static void Comment(Session session, string target, string text) => session.Execute(
        // COMMENT takes no parameters, so the server quotes the text.
        $"COMMENT ON {target} IS {session.Scalar<string>("SELECT quote_literal($1)", Sql.Storable(text))}");
}

/// <param name="Type">As format_type spells it.</param>
internal sealed record TableColumn(string Name, string Type, string? Comment);
