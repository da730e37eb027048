using System.IO.Compression;
using NoiseGis.Gis.Crs;
using static NoiseGis.Reporting.Qgis.QgisXml;

namespace NoiseGis.Reporting.Qgis;

/// <param name="GeoPackage">The name of the file beside the project that holds the layers.</param>
/// <param name="Extent">What the project opens on.</param>
internal sealed record QgisProject(
    string Title, CoordinateReference Crs, string GeoPackage, IReadOnlyList<StyledLayer> Layers, Envelope Extent);

/// <summary>Writes a zipped QGIS project with relative paths.</summary>
internal sealed class ProjectWriter(QgisProject project)
{
    private const string TablesGroup = "Tables";
    private const string LocalWkt = """LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]""";

    public static void Write(string path, QgisProject project)
    {
        using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
        var name = Path.ChangeExtension(Path.GetFileName(path), "qgs");
        using var writer = new StreamWriter(zip.CreateEntry(name).Open());
        writer.Write(Serialise(new ProjectWriter(project).Root()));
    }

    private XElement Root()
    {
        var entries = project.Layers.SelectMany(EntriesOf)
            .OrderBy(entry => entry.View?.Group ?? (LayerGroup)int.MaxValue)
            .ToList();
        var groups = entries.GroupBy(entry => entry.View?.Group.ToString() ?? TablesGroup);
        return Element("qgis", ("version", FileVersion), ("projectname", project.Title)).With(
            new XElement("title", Text(project.Title)),
            new XElement("projectCrs", Crs()),
            new XElement("layer-tree-group", groups.Select(Group)),
            Canvas(),
            new XElement("projectlayers", entries.Select(MapLayer)),
            new XElement(
                "properties",
                new XElement("Paths", Element("Absolute", ("type", "bool")).With("false")),
                new XElement("SpatialRefSys", Element("ProjectionsEnabled", ("type", "int")).With("1"))),
            project.Extent.IsNull ? null : new XElement(
                "ProjectViewSettings", Element("DefaultViewExtent", Sides()).With(Crs())));
    }

    private static IEnumerable<Entry> EntriesOf(StyledLayer layer)
    {
        if (layer.Data.Geometry == GeometryKind.None)
        {
            return [new($"{layer.Data.Name}_table", layer.Data.Title, layer.Data, GeometryKind.None, null)];
        }

        // A QGIS layer has one kind of geometry.
        (GeometryKind Kind, string Suffix)[] kinds = layer.Data.Geometry == GeometryKind.Mixed
            ? [(GeometryKind.Point, " (points)"), (GeometryKind.MultiPolygon, "")]
            : [(layer.Data.Geometry, "")];
        return layer.Views.SelectMany((view, i) => kinds.Select(kind => new Entry(
            $"{layer.Data.Name}_{i + 1}_{kind.Kind}", view.Title + kind.Suffix, layer.Data, kind.Kind, view)));
    }

    private XElement Group(IGrouping<string, Entry> group) =>
        Element("layer-tree-group", ("name", group.Key), ("checked", "Qt::Checked"), ("expanded", 1))
            .With(group.Select(TreeNode));

    private XElement TreeNode(Entry entry) => Element(
        "layer-tree-layer",
        ("id", entry.Id),
        ("name", entry.Title),
        ("providerKey", "ogr"),
        ("source", SourceOf(entry)),
        ("checked", entry.View is { Visible: false } ? "Qt::Unchecked" : "Qt::Checked"),
        ("expanded", entry.View is { Visible: true, Group: not (LayerGroup.Sites or LayerGroup.Background) } ? 1 : 0));

    private XElement MapLayer(Entry entry) => new(
        "maplayer",
        new XAttribute("type", "vector"),
        new XAttribute("geometry", entry.Geometry),
        new XElement("id", entry.Id),
        new XElement("datasource", Text(SourceOf(entry))),
        new XElement("layername", Text(entry.Title)),
        new XElement("abstract", Text(entry.Layer.Description)),
        entry.Kind == GeometryKind.None ? null : new XElement("srs", Crs()),
        Element("provider", ("encoding", "UTF-8")).With("ogr"),
        Qml.Content(entry.Layer, entry.Kind, entry.View?.Style, filter: null));

    private string SourceOf(Entry entry) =>
        $"./{project.GeoPackage}|layername={entry.Layer.Name}"
        + (entry.Layer.Geometry == GeometryKind.Mixed ? $"|geometrytype={entry.Geometry}" : "")
        + (entry.View?.Filter is { } filter ? $"|subset={filter}" : "");

    private XElement Canvas() => Element("mapcanvas", ("name", "theMapCanvas")).With(
        new XElement("units", "meters"),
        new XElement("destinationsrs", Crs()),
        project.Extent.IsNull
            ? null
            : new XElement("extent", Sides().Select(side => new XElement(side.Name, side.Value))));

    private (string Name, object Value)[] Sides()
    {
        var box = project.Extent.Copy();
        box.ExpandBy(Math.Max(25, 0.03 * box.MaxExtent));
        return [("xmin", box.MinX), ("ymin", box.MinY), ("xmax", box.MaxX), ("ymax", box.MaxY)];
    }

    /// <summary>By code where there is one, so that QGIS uses its own definition and datum grids.</summary>
    private XElement Crs() => new(
        "spatialrefsys",
        new XElement("wkt", Text(project.Crs.Wkt ?? (project.Crs.IsLocal ? LocalWkt : ""))),

        // QGIS reads the code only beside a row number of its own database, which it then ignores.
        new XElement("srsid", project.Crs.Epsg is null ? 0 : 1),
        new XElement("authid", project.Crs.Epsg is { } code ? $"EPSG:{code}" : ""));

    private sealed record Entry(string Id, string Title, OutputLayer Layer, GeometryKind Kind, LayerView? View)
    {
        public string Geometry => Kind switch
        {
            GeometryKind.None => "No geometry",
            GeometryKind.Point => "Point",
            GeometryKind.MultiLineString => "Line",
            _ => "Polygon",
        };
    }
}
