using NetTopologySuite.Geometries;
using NoiseGis.Pipeline.Databases;
using NoiseGis.Testing.Databases;
using static NoiseGis.Pipeline.Tests.Landforms.GroundStudy;

namespace NoiseGis.Pipeline.Tests.Landforms;

public sealed class EarthworkTests : IDisposable
{
    /// <summary>4 m high, with slopes of 1 in 2.5.</summary>
    private static readonly string[] Bund = Strings(0, 1000, 20, 90, 30, 94, 40, 90);

    private readonly GroundStudy study = new GroundStudy().Terrain((_, _) => 90);

    public void Dispose() => study.Dispose();

    [Fact]
    public void Four_straight_strings_make_a_wide_cutting_in_the_options()
    {
        study.Earthworks(Strings(0, 1000, -45, 90, -30, 84, 30, 84, 45, 90));

        Assert.Equal([90, 90, 87, 84, 84, 84, 89.6, 90], study.Across(503, -46, -45, -37.5, -30, 0, 30, 44, 46));
        Assert.Equal([90, 84, 90, 84], study.InEach(0.5, 0));
        Assert.Equal(("earthworks_assumed", false), study.Warnings.Select(each => (each.Code, each.IsCaution)).Single());
        Assert.Equal(4, study.Inputs.Single(input => input.Name == "earthworks").Features);

        var surface = study.Landform.Layers.Single().Surface;
        Assert.Equal(0.5, surface.In(new Envelope(East, East + 50, North, North + 50))!.SpacingM);
        Assert.Null(surface.In(new Envelope(East, East + 50, North + 46, North + 96)));
    }

    [Fact]
    public void A_floor_too_wide_to_span_is_a_caution_until_it_is_closed()
    {
        string[] cutting = Strings(0, 1000, -75, 90, -60, 84, 60, 84, 75, 90);

        Assert.Contains(study.Earthworks(cutting).Warnings, each => each is { Code: "surface_edge_step", IsCaution: true, Count: 2 });
        Assert.Equal(84, study.Earthworks([.. cutting, Line(0, -60, 84, 0, 60, 84), Line(1000, -60, 84, 1000, 60, 84)]).At(500, 0));
        Assert.Empty(study.Cautions);
    }

    [Fact]
    public void A_cutting_that_starts_and_ends_at_grade_still_goes_through_the_hill()
    {
        study.Terrain((x, _) => 90 + Math.Max(0, 8 - Math.Abs(x - 500) / 50)).Earthworks(
        [
            .. Strings(0, 1000, -10, 90, 10, 90),
            Line(100, 10.1, 90, 500, 30, 98, 900, 10.1, 90), Line(100, -10.1, 90, 500, -30, 98, 900, -10.1, 90),
        ]);

        Assert.Equal([90, 90, 98], study.Across(500, 0, 10, 31));
        Assert.Equal(94, study.At(500, 20), 0.1);
    }

    [Fact]
    public void Bunds_on_either_side_of_a_sunken_road_do_not_fill_it()
    {
        study.Terrain((_, y) => y == 0 ? 85 : 90).Earthworks([.. Bund, .. Strings(0, 1000, -20, 90, -30, 94, -40, 90)]);

        Assert.Equal([94, 85, 92, 94], study.Across(500, -30, 0, 25, 30));
    }

    [Fact]
    public void A_gap_between_two_bunds_stays_open_but_a_break_in_a_string_does_not()
    {
        double[] section = [20, 90, 30, 94, 40, 90];
        study.Earthworks([.. Strings(0, 300, section), .. Strings(315, 700, section), .. Strings(700.5, 1000, section)]);

        Assert.Equal((94, 90, 90, 94), (study.At(299, 30), study.At(301, 30), study.At(308, 28), study.At(700.2, 30)));
    }

    [Theory]
    [InlineData(60, 270)]
    [InlineData(200, 180)]
    [InlineData(200, 360)]
    public void The_inside_of_a_curve_or_a_loop_is_not_bridged(double radius, int degrees)
    {
        string Arc(double outM, double z) => Line([.. Enumerable.Range(0, degrees / 5 + 1).SelectMany(step => new[]
            { 500 + (radius + outM) * double.CosPi(step / 36.0), (radius + outM) * double.SinPi(step / 36.0), z })]);
        study.Terrain((x, y) => double.Hypot(x - 500, y) < radius - 20 ? 80 : 90).Earthworks(Arc(0, 90), Arc(10, 94), Arc(20, 94), Arc(30, 90));

        Assert.Equal([80, 80, 94], study.Across(500, 1, radius - 40, radius + 15));
        Assert.Empty(study.Cautions);
    }

    [Fact]
    public void Polygons_bound_their_own_area_however_wide()
    {
        study.Earthworks($"\"POLYGON Z(({Ring(0, 20, 300, 93)}),({Ring(100, 120, 50, 93)}))\"", $"\"POLYGON Z(({Ring(320, 20, 100, 95)}))\"");

        Assert.Equal((93, 90, 90, 95), (study.At(220, 220), study.At(125, 145), study.At(310, 50), study.At(330, 50)));
        Assert.Equal(["surface_edge_step"], study.Cautions);
    }

    [Fact]
    public void A_closed_toe_and_a_spot_height_make_a_mound()
    {
        study.Earthworks($"\"LINESTRING Z({Ring(0, 20, 300, 90)})\"", $"POINT Z({Points(150, 170, 96)})");

        Assert.Equal((96, 90), (study.At(150, 170), study.At(150, 321)));
    }

    [Fact]
    public void Strings_may_repeat_touch_and_cross_at_one_height()
    {
        study.Earthworks([.. Bund, Bund[1], Line(777.7, 30, 94, 3.3, 30, 94), Line(100, 20, 90, 110, 30, 94, 120, 40, 90), Line(500, 25, 92, 500, 30, 94)]);

        Assert.Equal([92, 94, 92], study.Across(110, 25, 30, 35));
        Assert.Empty(study.Cautions);
    }

    [Fact]
    public void Each_scenario_has_the_strings_that_are_present_in_it()
    {
        study.Set("scheme.options=[low,high]").File(
            "earthworks.source", "works.csv", "wkt,present_dm,present_low,present_high",
            $"{Bund[0]},no,yes,yes", $"{Bund[2]},no,yes,yes", $"{Bund[1]},no,no,yes", $"{Strings(0, 1000, 30, 92)[0]},no,yes,no");

        Assert.Equal([90, 92, 94, 90, 92, 94], study.InEach(500, 30, 6));
        Assert.Equal(2, study.Landform.Layers.Count);
        Assert.Empty(study.Warnings);
    }

    [Fact]
    public void Earthworks_that_only_default_into_Do_Minimum_are_a_caution() =>
        Assert.Equal(["earthworks_assumed"], study.Earthworks(Bund).Set("earthworks.defaults.present_ds=true").Cautions);

    [Fact]
    public void Heights_are_above_the_ground_beneath_in_their_unit()
    {
        study.Terrain((x, _) => 90 + x / 100).Earthworks(Strings(0, 1000, 20, 0, 30, 10, 40, 0));

        study.AssertRefused("works.csv", "below the ground", "z = \"height\"");
        Assert.Equal(95 + 3.048, study.Set("earthworks.z=height", "earthworks.z_unit=ft").At(500, 30), 1e-9);
    }

    [Fact]
    public void With_no_terrain_the_ground_is_at_zero()
    {
        using var flat = new GroundStudy();

        Assert.Equal([0, 2, 4], flat.Earthworks(Strings(0, 1000, 20, 0, 30, 4, 40, 0)).Across(500, 0, 25, 30));
        flat.Earthworks(Bund).AssertRefused("90 m above", "With no [terrain]");
    }

    [Theory]
    [InlineData("w.shp", "EPSG:27700")]
    [InlineData("w.gpkg", "EPSG:4277")]
    [InlineData("w.geojson", "EPSG:4277")]
    public void Every_format_keeps_Z(string name, string crs)
    {
        string[] polygon = [$"\"POLYGON Z(({Points(0, 20, 90, 1000, 20, 90, 1000, 40, 90.8, 0, 40, 90.8, 0, 20, 90)}))\""];
        string[] points = [$"POINT Z({Points(480, 20, 90)})", $"POINT Z({Points(520, 20, 90)})", $"POINT Z({Points(500, 30, 90.9)})"];
        foreach (var (index, (shapes, expected)) in new[] { (Bund, 92), (polygon, 90.2), (points, 90.45) }.Index())
        {
            var csv = study.Folder.Write("w.csv", $"WKT,id\n{string.Join('\n', shapes.Select(shape => shape + ",a"))}");
            var file = Gdal.Convert(
                csv, study.Folder.PathOf(index + name), "-s_srs", "EPSG:27700", "-t_srs", crs, "-dim", "XYZ", "-segmentize", "20", "-oo", "KEEP_GEOM_COLUMNS=NO");

            Assert.Equal(expected, study.Set($"earthworks.source={file}").At(500, 25), 0.01);
        }
    }

    [Fact]
    public void Columns_and_swapped_axes_keep_Z()
    {
        study.Set("earthworks.swap_axes=true")
            .File("earthworks.source", "w.csv", "x,y,z", "290020,430480,90", "290020,430520,90", "290030,430500,92");

        Assert.Equal(91, study.At(500, 25));
    }

    [Fact]
    public void An_import_to_PostGIS_keeps_Z_and_so_does_an_arc()
    {
        using var db = new TestDatabase();
        study.Earthworks(Bund).Set($"database.connection={db.Url}");
        study.Set([.. StudyImport.Run(study.Project(), "inputs", replace: false, new()).SelectMany(each => each.Overrides)]);

        Assert.Equal([92, 94], study.Across(500, 25, 30));

        var arc = $"CIRCULARSTRING Z({Points(0, 30, 92, 500, 32, 95, 1000, 30, 92)})";
        study.Set("earthworks.source=postgis", $"earthworks.query=SELECT geom FROM inputs.earthworks WHERE fid <> 2 UNION ALL SELECT '{arc}'::geometry");
        Assert.Equal(95, study.At(500, 32), 0.01);
    }

    [Fact]
    public void Strings_that_cross_at_different_heights_are_both_named()
    {
        study.File(
            "earthworks.source", "works.csv", "wkt,id", $"{Bund[0]},toe", $"{Bund[1]},crest", $"{Line(503, 25, 92, 503, 35, 92)},drain");

        study.AssertRefused("works.csv, row 3 (id crest) is at 94 m", "(id drain) is at 92 m", "x 430503, y 290030");
    }

    [Fact]
    public void Bad_heights_are_refused_with_their_remedy()
    {
        study.Earthworks(Bund[0], "\"LINESTRING(430000 290030,431000 290030)\"").AssertRefused("row 3", "no height");
        study.Earthworks(Strings(0, 1000, 20, 0, 30, 0)).AssertRefused("every Z is 0");
        study.Earthworks(Strings(0, 1000, 20, 90, 30, 0, 40, 90)).AssertRefused("row 3", "its Z is 0 at x 430000, y 290030");
        study.Earthworks(Strings(0, 1000, 20, 90_000, 30, 94_000)).AssertRefused("row 2", "z_unit = \"mm\"");
        study.Earthworks(Strings(0, 1000, 20, 295.3, 30, 308.4, 40, 295.3)).AssertRefused("look like feet");
        study.Earthworks(Strings(0, 1000, 20, 138, 30, 142, 40, 138)).AssertRefused("48 m above", "datum");
        study.Earthworks(Bund).Set("earthworks.z=height").AssertRefused("z = \"altitude\"");
    }

    [Fact]
    public void A_lone_string_is_refused_or_among_others_is_a_caution()
    {
        var bent = Line(0, -200, 94, 50, -180, 94, 100, -200, 94);

        study.Earthworks(Bund[1]).AssertRefused("works.csv, row 2 spans no area");
        study.Earthworks(bent).AssertRefused("spans no area");
        Assert.Equal(["string_unused"], study.Earthworks([.. Bund, bent]).Cautions);
        Assert.Equal(90, study.At(50, -190));
    }
}
