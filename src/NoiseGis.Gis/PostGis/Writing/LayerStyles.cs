namespace NoiseGis.Gis.PostGis.Writing;

/// <summary>QGIS's table of styles, in which we keep a row for each layer. Users' own rows are never touched.</summary>
internal sealed class LayerStyles(Session session, string schema, Action<string> notify)
{
    private const string TableName = "layer_styles";
    private const string StyleName = "NoiseGis";

    /// <summary>In the caller's transaction. Results matter more than styles, so a refusal is only reported.</summary>
    public void Save(IEnumerable<OutputLayer> layers)
    {
        session.Execute("SAVEPOINT styles");
        try
        {
            var table = ChooseTable();
            foreach (var layer in layers.Where(layer => layer.Qml is not null))
            {
                Save(table, layer);
            }
        }
        catch (PostgresException failure)
            when (failure.InvariantSeverity == "ERROR" && !session.Cancel.IsCancellationRequested)
        {
            session.Execute("ROLLBACK TO styles");
            notify($"The QGIS styles were not saved in the database: {session.Database.Explain(failure)}");
        }
    }

    private string ChooseTable()
    {
        if (!Catalogue.Exists(session, "public", TableName))
        {
            // A run on another schema may be creating it too.
            session.Execute("SELECT pg_advisory_xact_lock($1)", Sql.LockKey("styles", "public"));
        }

        var mayUsePublic = session.Scalar<bool>(
            """
            SELECT has_schema_privilege(n.oid, 'USAGE') AND CASE
                WHEN c.oid IS NULL THEN has_schema_privilege(n.oid, 'CREATE')
                ELSE has_table_privilege(c.oid, 'SELECT') AND has_table_privilege(c.oid, 'INSERT')
                    AND has_table_privilege(c.oid, 'UPDATE') END
            FROM pg_namespace n LEFT JOIN pg_class c ON c.relnamespace = n.oid AND c.relname = $1
            WHERE n.nspname = 'public'
            """,
            TableName);
        var home = mayUsePublic ? "public" : schema;
        var table = Sql.Name(home, TableName);
        if (Catalogue.Exists(session, home, TableName))
        {
            return table;
        }

        // As QGIS itself creates it.
        session.Execute($"""
            CREATE TABLE {table} (
                id serial PRIMARY KEY, f_table_catalog varchar, f_table_schema varchar, f_table_name varchar,
                f_geometry_column varchar, stylename text, styleqml xml, stylesld xml, useasdefault boolean,
                description text, owner varchar(63) DEFAULT current_user, ui xml,
                update_time timestamp DEFAULT current_timestamp, type varchar)
            """);
        if (!mayUsePublic)
        {
            notify(
                $"This role may not write public.layer_styles, so the QGIS styles are in {table}. "
                + $"QGIS finds them there only if {Sql.Name(schema)} comes first in its user's search_path.");
        }

        return table;
    }

    private void Save(string table, OutputLayer layer)
    {
        const string sameLayer = "f_table_schema = $1 AND f_table_name = $2";
        var shape = layer.Geometry == GeometryKind.None ? null : LayerCopy.Shape;
        object?[] values = [schema, layer.Name, StyleName, shape, layer.Qml];
        var updated = session.Execute(
            $"""
            UPDATE {table} SET f_table_catalog = current_database(), f_geometry_column = $4,
                styleqml = XMLPARSE(DOCUMENT $5), update_time = now()
            WHERE {sameLayer} AND stylename = $3
            """,
            values);
        if (updated == 0)
        {
            session.Execute(
                $"""
                INSERT INTO {table} (f_table_catalog, f_table_schema, f_table_name, stylename, f_geometry_column,
                    styleqml, useasdefault, description)
                SELECT current_database(), $1, $2, $3, $4, XMLPARSE(DOCUMENT $5),
                    NOT EXISTS (SELECT FROM {table} WHERE {sameLayer} AND useasdefault),
                    'Written again by each run. Save changes under another name.'
                """,
                values);
        }
    }
}
