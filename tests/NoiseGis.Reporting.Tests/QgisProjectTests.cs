using NetTopologySuite.IO;
using NoiseGis.Gis;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.GeoPackage;
using NoiseGis.Reporting.Colours;
using NoiseGis.Reporting.Documents;
using NoiseGis.Reporting.Qgis;
using NoiseGis.Testing.Viewers;

namespace NoiseGis.Reporting.Tests;

public sealed class QgisProjectTests
{
    private const string Line = "LINESTRING (0 0, 9 9)";
    private const string Square = "POLYGON ((0 0, 50 0, 50 50, 0 50, 0 0))";

    [Fact]
    public void QGIS_colours_each_feature_as_its_style_says_in_the_project_and_without_it()
    {
        using var folder = new TempFolder();
        var levels = new GraduatedStyle("db", ColourScale.Levels) { Missing = "No level" };
        var flags = new CategorisedStyle("loud", [new(true, "<Loud>", Palette.Worse), new(false, "Quiet", Palette.Better)]);
        var filtered = new LayerView("Some", LayerGroup.Change, levels) { Where = [("name", "O'Neil 1")] };
        var shown = new LayerView("Areas", LayerGroup.Levels, levels) { Visible = true };
        StyledLayer[] layers =
        [
            new(Layer("areas", GeometryKind.MultiPolygon, Square, Square, Square), [shown]),
            new(Layer("lines", GeometryKind.MultiLineString, Line, Line), [new("Lines", LayerGroup.Network, flags)]),
            new(Layer("mixed", GeometryKind.Mixed, "POINT (1 1)", Square), [new("Mixed", LayerGroup.Sites, levels)]),
            new(Layer("some", GeometryKind.Point, "POINT (1 1)", "POINT (2 2)"), [filtered]),
            new(Layer("table", GeometryKind.None, [null]), []),
        ];
        Directory.CreateDirectory(folder.PathOf("first"));
        var extents = GeoPackageWriter.Write(
            folder.PathOf("first/a.gpkg"), CoordinateReference.Local, layers.Select(layer => layer.WithQml()));
        ProjectWriter.Write(
            folder.PathOf("first/a.qgz"), new QgisProject("Title", CoordinateReference.Local, "a.gpkg", layers, extents["areas"]));
        Directory.Move(folder.PathOf("first"), folder.PathOf("moved"));

        var view = QgisView.Open(folder.PathOf("moved/a.qgz"));

        var (low, high, none) = ($"{Palette.Level(46.5)}", $"{Palette.Level(49.5)}", $"{Palette.Backdrop}");
        string?[][] colours = [[low], [high], [$"{Palette.Better}", $"{Palette.Worse}"], [high], [low, high, none], []];
        Assert.Equal(["Mixed (points)", "Mixed", "Lines", "Some", "Areas", "table"], view.Layers.Select(layer => layer.Name));
        Assert.Equal(["Sites", "Sites", "Network", "Change", "Levels", "Tables"], view.Layers.Select(layer => layer.Group));
        Assert.Equal(colours, view.Layers.Select(layer => layer.Colours));
        Assert.Equal([colours[4], colours[2], [low], [high], [null, high], []], view.Alone.Select(layer => layer.Colours));
        Assert.All(view.Layers.Concat(view.Alone), layer => Assert.Equal("Level <dB> & so on", layer.Aliases["db"]));
        Assert.Equal(0, view.Units);
        Assert.Contains(none, view.Pixels);
    }

    private static OutputLayer Layer(string name, GeometryKind kind, params string?[] shapes) => new(
        name, name, "", kind,
        [
            new("name", ColumnType.Text, "Name"),
            new("db", ColumnType.Real, "Level <dB> & so on"),
            new("loud", ColumnType.Boolean, "Loud"),
        ],
        shapes.Select((wkt, i) => new OutputRow(
            wkt is null ? null : new WKTReader().Read(wkt), [$"O'Neil {i}", i switch { 0 => 47.9, 1 => 48.0, _ => null }, i == 1])));
}
