namespace NoiseGis.Gis.PostGis.Writing;

/// <summary>
/// A published table that already exists, brought up to date in place. It is never truncated, swapped or rewritten:
/// those would break users' views, wait on every reader, and show an empty table to a reader with an older snapshot.
/// </summary>
internal sealed class ResultTable(Session session, string table, LayerCopy copy)
{
    private const string TypeCheck = "enforce_geotype_geom", SridCheck = "enforce_srid_geom";

    private readonly List<TableColumn> before = Catalogue.ColumnsOf(session, table);

    public string Table => table;

    /// <summary>Whether its columns must change, for which it must be locked against readers.</summary>
    public bool NeedsAltering =>
        copy.Values.Any(column => Existing(column.Name)?.Type != column.Type) || (copy.HasShape && !ShapeFits());

    /// <summary>Makes its rows equal to those of the staging table, which are numbered from 1.</summary>
    public void Update(string staging, long rows)
    {
        var retyped = copy.HasShape && Existing(LayerCopy.Shape) is not null && !ShapeFits();
        Alter(retyped);
        const string key = LayerCopy.Key;
        var wanted = copy.Columns.Select(column => Sql.Name(column.Name)).ToList();
        var stale = before.Select(column => Sql.Name(column.Name)).Except(wanted).ToList();
        var sets = wanted.Skip(1).Select(name => $"{name} = n.{name}")
            .Concat(stale.Select(name => $"{name} = DEFAULT")).ToList();
        var differences = wanted.Skip(1).Select(name => $"t.{name} IS DISTINCT FROM n.{name}")
            .Concat(stale.Select(name => $"t.{name} IS NOT NULL"));
        session.Execute($"DELETE FROM {table} WHERE {key} < 1 OR {key} > $1", rows);

        // A row whose geometry is unchanged is rewritten within its own page, with no work on the spatial index.
        var changed = session.Execute(
            $"UPDATE {table} t SET {string.Join(", ", sets)} FROM {staging} n "
            + $"WHERE t.{key} = n.{key} AND ({string.Join(" OR ", differences)})");
        if (changed < rows && session.Scalar<long>($"SELECT count(*) FROM {table}") < rows)
        {
            session.Execute(
                $"INSERT INTO {table} ({string.Join(", ", wanted)}) SELECT * FROM {staging} n "
                + $"WHERE NOT EXISTS (SELECT FROM {table} t WHERE t.{key} = n.{key}) ORDER BY {key}");
        }

        if (retyped)
        {
            var type = copy.Layer.Geometry == GeometryKind.Mixed
                ? ""
                : $", ADD CONSTRAINT {TypeCheck} "
                    + $"CHECK (geometrytype(geom) = '{copy.ShapeType.ToUpperInvariant()}' OR geom IS NULL)";
            session.Execute(FormattableString.Invariant(
                $"ALTER TABLE {table} ADD CONSTRAINT {SridCheck} CHECK (st_srid(geom) = {copy.Srid}){type}"));
        }
    }

    private TableColumn? Existing(string name) => before.Find(column => column.Name == name);

    private bool ShapeFits() => session.Scalar<bool>(
        """
        SELECT EXISTS (SELECT FROM geometry_columns
            WHERE (f_table_schema, f_table_name) = (SELECT n.nspname, c.relname
                    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace WHERE c.oid = $1::regclass)
                AND f_geometry_column = 'geom' AND type = upper($2) AND srid = $3)
        """,
        table, copy.ShapeType, copy.Srid);

    private void Alter(bool retyped)
    {
        foreach (var column in copy.Columns.Where(column => Existing(column.Name) is null))
        {
            session.Execute($"ALTER TABLE {table} ADD COLUMN {Sql.Name(column.Name)} {column.Type}");
            if (column.Name == LayerCopy.Shape)
            {
                session.Execute($"CREATE INDEX ON {table} USING gist (geom)");
            }
        }

        foreach (var column in copy.Values.Where(column => Existing(column.Name) is { } old && old.Type != column.Type))
        {
            Retype(column, $"DROP COLUMN {Sql.Name(column.Name)}, ADD COLUMN {Sql.Name(column.Name)} {column.Type}");
        }

        // A new type modifier would rewrite the table. Dropping the old one does not, and PostGIS reads checks too.
        if (retyped)
        {
            var loosen = Existing(LayerCopy.Shape)!.Type == "geometry" ? "" : ", ALTER COLUMN geom TYPE geometry";
            Retype(
                copy.ShapeColumn,
                $"DROP CONSTRAINT IF EXISTS {TypeCheck}, DROP CONSTRAINT IF EXISTS {SridCheck}{loosen}");
        }
    }

    private void Retype(TableColumn column, string actions)
    {
        try
        {
            session.Execute($"ALTER TABLE {table} {actions}");
        }
        catch (PostgresException failure) when (failure.SqlState
            is PostgresErrorCodes.FeatureNotSupported or PostgresErrorCodes.DependentObjectsStillExist)
        {
            throw session.Database.Failure(
                $"the column {column.Name} of {table} must change from {Existing(column.Name)!.Type} "
                + $"to {column.Type}, but a view or rule uses it. "
                + "Drop that and make it again after the run, or publish to another schema.");
        }
    }
}
