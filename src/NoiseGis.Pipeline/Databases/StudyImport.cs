using NoiseGis.Gis.Crs;
using NoiseGis.Gis.PostGis;
using NoiseGis.Gis.PostGis.Writing;
using NoiseGis.Gis.Sources;
using NoiseGis.Inputs.Layers;
using NoiseGis.Inputs.Placing;
using NoiseGis.Inputs.Projects;
using NoiseGis.Inputs.Sources;

namespace NoiseGis.Pipeline.Databases;

/// <param name="Section">The project's section, such as <c>roads</c> or <c>zones.join.1</c>.</param>
/// <param name="Overrides">The <c>KEY=VALUE</c> settings that make the project read the table, not the file.</param>
internal sealed record ImportResult(string Section, string Table, long Rows, IReadOnlyList<string> Overrides);

/// <summary>Loads layers and joined tables into a schema, all or none, and never reprojects or repairs.</summary>
internal static class StudyImport
{
    /// <summary>The start of a table's comment, by which a later import knows that it may replace it.</summary>
    private const string Mark = "Imported by NoiseGis from ";

    public static List<ImportResult> Run(ProjectFile project, string schema, bool replace, RunContext context)
    {
        using var database = project.Database.Resolve();
        using var inputs = new InputSet(project.Project, project.Database, context);
        var layers = project.OpenLayers(inputs).Values;
        context.Findings.Attempt(() => WorkingCrs.Apply(inputs, layers));
        context.Findings.ThrowIfProblems();
        var files = layers.SelectMany(FilesOf).ToList();
        if (files.Count == 0)
        {
            throw new InputException("The project has no layers in files, so there is nothing to import.");
        }

        return database.Run($"import into the schema {Sql.Name(schema)}", session =>
        {
            PostGisExtension.Require(session);
            using var transaction = session.Connection.BeginTransaction();
            session.Execute("SET LOCAL lock_timeout = '1min'; SET LOCAL idle_in_transaction_session_timeout = 0");
            Catalogue.EnsureSchema(session, schema);
            files.ForEach(file => MakeRoom(session, schema, file.Table, replace));
            var results = files.ConvertAll(file => Load(session, schema, file, context));
            transaction.Commit();
            return results;
        }, context.Cancel);
    }

    private static IEnumerable<StudyFile> FilesOf(LayerReader layer)
    {
        if (layer.Settings.Source.Database is null)
        {
            // The project will filter and swap the table as it did the file. A CRS only assumed is not recorded.
            var (features, hasGeometry) = layer.Settings is { SwapAxes: false, Filter.Count: 0 }
                ? (layer.Features(), layer.HasGeometry)
                : (layer.Source.Read(), layer.HasGeometry && layer.Source.HasGeometry);
            var crs = hasGeometry ? layer.Crs ?? CoordinateReference.Local : null;
            yield return new(layer.Section, layer.Source, features, crs, layer.UsesZ);
        }

        foreach (var (index, join) in layer.Joins.Index().Where(each => each.Item.Settings.Source.Database is null))
        {
            var section = FormattableString.Invariant($"{layer.Section}.join.{index + 1}");
            yield return new(section, join.Source, join.Source.Read(), null);
        }
    }

    private static void MakeRoom(Session session, string schema, string name, bool replace)
    {
        if (!Catalogue.Exists(session, schema, name))
        {
            return;
        }

        var table = Sql.Name(schema, name);
        var ours = Catalogue.CommentOn(session, table)?.StartsWith(Mark, StringComparison.Ordinal) == true;
        if (!ours || !replace)
        {
            throw new StorageException($"Database {session.Database.Description}: {table} already exists" + (ours
                ? ". Add --replace to load it again, losing any edits, or choose another --schema."
                : ", and NoiseGis did not import it. Choose another --schema."));
        }

        session.Execute($"DROP TABLE {table}");
    }

    private static ImportResult Load(Session session, string schema, StudyFile file, RunContext context)
    {
        using var step = context.Begin($"Importing {file.Section}", "features");
        var features = file.Features.Select(feature =>
        {
            context.Cancel.ThrowIfCancellationRequested();
            return file.Crs is null ? feature with { Geometry = null } : feature;
        });
        var imported = new ImportedTable(file.Source);
        var (layer, needsDecimalMark) = imported.Of(file.Table, features, hasGeometry: file.Crs is not null);
        var copy = new LayerCopy(layer, LayerCopy.SridOf(session, file.Crs), imported.KeyName()) { HasZ = file.HasZ };
        var table = Sql.Name(schema, file.Table);
        var rows = copy.Create(session, table, "", () => step.Advance());
        Catalogue.Comment(session, $"TABLE {table}", $"{Mark}{file.Source.Name}.");
        foreach (var column in copy.Values.Where(column => column.Name != column.Comment))
        {
            Catalogue.Comment(session, $"COLUMN {table}.{Sql.Name(column.Name)}", column.Comment!);
        }

        session.Execute($"ANALYZE {table}");
        context.Findings.WarnOfNotes(file.Section, file.Source);

        var name = session.Scalar<string>("SELECT format('%I.%I', $1::text, $2::text)", schema, file.Table)!;
        return new ImportResult(file.Section, name, rows, [.. Overrides(file, name, copy.Srid, needsDecimalMark)]);
    }

    private static IEnumerable<string> Overrides(StudyFile file, string table, int srid, bool needsDecimalMark)
    {
        yield return $"{file.Section}.source=postgis:{table}";
        if (needsDecimalMark)
        {
            var mark = file.Source.DecimalMark == DecimalMark.Comma ? "comma" : "point";
            yield return $"{file.Section}.decimal={mark}";
        }

        if (srid == 0 && file.Crs is { IsLocal: false } crs)
        {
            yield return FormattableString.Invariant($"{file.Section}.crs={crs.Wkt ?? $"EPSG:{crs.Epsg}"}");
        }
    }

    /// <param name="Crs">Null for a table whose geometry, if it has any, is not used.</param>
    private sealed record StudyFile(
        string Section, IFeatureSource Source, IEnumerable<Feature> Features, CoordinateReference? Crs,
        bool HasZ = false)
    {
        public string Table => Section.Replace('.', '_');
    }
}
