namespace NoiseGis.Gis.PostGis.Reading;

/// <summary>A table, view or query, found in the catalogue.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="From">Its place in a FROM clause.</param>
/// <param name="Key">The columns of its primary key, if it has one.</param>
internal sealed partial record Relation(string Name, string From, IReadOnlyList<string> Key)
{
    public static Relation Find(Session session, DatabaseSource source)
    {
        if (source.Query is { } query)
        {
            // The line breaks end any comment on the query's last line.
            return new Relation(
                $"the query for {source.Where.Split(' ')[^1]}", $"(\n{FinalSemicolon().Replace(query, "")}\n)", []);
        }

        var parts = Parts().Match(source.Table!);
        var (schemas, tables) = (Spellings(parts.Groups["schema"]), Spellings(parts.Groups["table"]));
        var found = session.Query(
            """
            SELECT n.nspname::text, c.relname::text, ARRAY(
                SELECT a.attname::text FROM pg_constraint k
                JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = ANY (k.conkey)
                WHERE k.conrelid = c.oid AND k.contype = 'p' ORDER BY array_position(k.conkey, a.attnum))
            FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
            WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND c.relname::text = ANY ($2)
                AND CASE WHEN cardinality($1) = 0 THEN pg_table_is_visible(c.oid) ELSE n.nspname::text = ANY ($1) END
            ORDER BY array_position($1, n.nspname::text), array_position($2, c.relname::text)
            """,
            row => new Relation(
                $"{row.GetString(0)}.{row.GetString(1)}",
                Sql.Name(row.GetString(0), row.GetString(1)),
                row.GetFieldValue<string[]>(2)),
            schemas,
            tables);
        return found.FirstOrDefault() ?? throw Missing(session, source, schemas);
    }

    /// <summary>A quoted name is exact. Any other is tried as written, then in lower case as SQL takes it.</summary>
    private static string[] Spellings(Group name) =>
        !name.Success ? []
        : name.Value is ['"', .. var quoted, '"'] ? [quoted.Replace("\"\"", "\"", StringComparison.Ordinal)]
        : [name.Value, name.Value.ToLowerInvariant()];

    private static InputException Missing(Session session, DatabaseSource source, string[] schemas)
    {
        var others = session.Query(
            """
            SELECT format('%I.%I', table_schema, table_name) FROM information_schema.tables
            WHERE table_schema NOT IN ('pg_catalog', 'information_schema')
            ORDER BY table_schema::text <> ALL ($1), 1 LIMIT 12
            """,
            row => row.GetString(0),
            [schemas]);
        var hint = others.Count > 0 ? $" Some that it has: {string.Join(", ", others)}." : "";
        return new InputException(
            $"{source.Where} names {source.Table}, but {session.Database.Description} has no such table or view. "
            + $"Write it as postgis:schema.table.{hint}");
    }

    [GeneratedRegex("""^((?<schema>"([^"]|"")+"|[^."][^.]*)\.)?(?<table>.+)$""", RegexOptions.Singleline)]
    private static partial Regex Parts();

    [GeneratedRegex(@";[\s;]*(--[^\n']*\s*)*\z")]
    private static partial Regex FinalSemicolon();
}
