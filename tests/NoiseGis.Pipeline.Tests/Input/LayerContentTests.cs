using static NoiseGis.Pipeline.Tests.Input.InputStudy;

namespace NoiseGis.Pipeline.Tests.Input;

public sealed class LayerContentTests : IDisposable
{
    private readonly InputStudy study = new();

    public void Dispose() => study.Dispose();

    [Fact]
    public void Several_files_make_one_layer()
    {
        study.File("homes/b.csv", "Y;X;ID;households\n180020,5;530050;b;3").File("homes/a.csv", "id,x,y\na,530040,180020")
            .Set("receptors.source=@homes/*.CSV");

        Assert.Equal([("a", null), ("b", 3.0)], study.Receptors().Select(home => (home.Id, home.Given.Figures[0].Households)));
        Assert.Equal(1, study.Count("column_missing"));
        study.File("homes/c.csv", "id,x,y,households\nc,530060,180020,many").AssertRefused("c.csv, row 2 (id c)");
    }

    [Theory]
    [InlineData("id,level_dm,level_ds\na,-99,60", "level_dm is \"-99\"")]
    [InlineData("id,level_dm,level_ds\na,60,0", "level_ds is \"0\"")]
    [InlineData("id,height,wkt\na,900,\"POLYGON ((530000 180010, 530009 180010, 530009 180019, 530000 180010))\"", "height is \"900\"")]
    [InlineData("id;level;households\na;60;1.234", "could mean 1.234 or 1234")]
    public void An_implausible_value_is_refused_by_row_and_field(string table, string phrase) =>
        study.File("receptors.csv", table).AssertRefused("receptors.csv, row 2 (id a)", phrase);

    [Fact]
    public void Ids_join_exactly_before_they_join_as_numbers()
    {
        study.File("receptors.csv", "id,name\n007,a\n7,b\n08,c").File("levels.csv", "id,level\n7,50\n007,60\n8.0,70")
            .Set("receptors.join=[{ source = '@levels.csv', key = 'id' }]");

        Assert.Equal([("007", 60.0), ("7", 50), ("08", 70)], study.Receptors().Select(home => (home.Id, home.Given.Figures[0].Level!.Value.Db)));
        study.File("levels.csv", "id,level\n7,50\n8,70").AssertRefused("\"7\" and \"007\" both match row 2");
        study.File("levels.csv", "id,level\n1.00023E+11,50").AssertRefused("last digits are lost");
        study.File("levels.csv", "id,level\nR7,50")
            .AssertRefused("no id of receptors.csv (such as \"007\") matches any id of levels.csv (such as \"R7\")");
    }

    [Fact]
    public void Copies_are_left_out_and_other_duplicates_are_kept_and_counted()
    {
        study.File("receptors.csv", string.Join('\n',
            "id,wkt", $"a,{Square(0, 0)}", $"a,{Square(0, 0)}", $"flat,{Square(0, 0)}", $"terrace,{Square(10, 0)}", $"over,{Square(15, 5)}",
            $"sliver,{Square(24.9, 5)}", $"terrace,{Square(60, 0)}"));

        Assert.Equal(["a", "flat", "terrace", "over", "sliver", "terrace"], study.Receptors().Select(home => home.Id));
        Assert.All(["duplicate_feature", "duplicate_footprint", "overlapping_footprint", "duplicate_id"],
            code => Assert.Equal(1, study.Count(code)));

        static string Square(double east, double north) => FormattableString.Invariant(
            $"\"POLYGON (({530000 + east} {180010 + north}, {530010 + east} {180010 + north}, {530010 + east} {180020 + north}, {530000 + east} {180020 + north}, {530000 + east} {180010 + north}))\"");
    }

    [Fact]
    public void Households_that_a_join_gives_to_two_features_are_pointed_out()
    {
        study.File("receptors.csv", "block,x,y\nA,530040,180020\nA,530050,180020\nB,530060,180020").File("blocks.csv", "block,households\nA,8\nB,2")
            .Set("receptors.join=[{ source = '@blocks.csv', key = 'block' }]").Read();

        Assert.Equal(1, study.Count("residents_repeated"));
    }

    [Fact]
    public void Every_repair_and_loss_of_geometry_is_counted()
    {
        study.File("roads.csv", """
            id,flow,speed,wkt
            z,9000,50,"MULTILINESTRING ZM ((530000 180000 31 0, 530100 180000 32 1))"
            mixed,9000,50,"GEOMETRYCOLLECTION (POINT (530000 180000), LINESTRING (530000 180050, 530100 180050))"
            dot,9000,50,"LINESTRING (530000 180000, 530000 180000)"
            empty,9000,50,LINESTRING EMPTY
            none,9000,50,
            """);

        Assert.Equal(2, study.Traffic().Length);
        Assert.Equal((1, 1, 3), (study.Count("z_ignored"), study.Count("geometry_repaired"), study.Count("no_geometry")));
    }

    [Fact]
    public void Endlessly_nested_WKT_is_refused() =>
        study.File("roads.csv", $"flow,speed,wkt\n900,50,{string.Concat(Enumerable.Repeat("GEOMETRYCOLLECTION(", 100_000))}")
            .AssertRefused("nested deeper");

    [Fact]
    public void Years_that_a_shapefile_has_cut_off_are_taken_in_order_with_a_warning()
    {
        AsShapefile("flow_dm_2027,flow_ds_2027,flow_dm_2042,flow_ds_2042,speed", "1000,2000,3000,4000,50");

        Assert.Equal([1000, 2000, 3000, 4000], study.Traffic().Single().Select(traffic => traffic!.Vehicles));
        Assert.Equal(4, study.Count("column_names_cut"));
    }

    [Fact]
    public void Cut_names_that_cannot_be_told_apart_must_be_mapped()
    {
        AsShapefile("all_motor_vehicles,speed,heavy_pct_dm,heavy_pct_ds", "1000,50,4,6");

        study.Set("roads.fields.flow=all_motor_vehicles").AssertRefused("heavy_pct_ and heavy_pc_1 could be any of");
        study.Set("roads.fields.heavy_pct_dm=heavy_pct_", "roads.fields.heavy_pct_ds=heavy_pc_1");
        Assert.Equal([new Traffic(1000, 50, 4), new Traffic(1000, 50, 6)], study.Traffic().Single()[..2]);
    }

    [Theory]
    [InlineData("File_7_IoD2019.csv")]
    [InlineData("File_2_IoD2019.xlsx")]
    public void The_published_deprivation_files_need_no_mapping(string file)
    {
        study.Set($"zones.source='{Needs.SharedData("published/gla_lsoa11_camden.shp")}'",
            $"zones.join=[{{ source = '{Needs.SharedData("published/" + file)}' }}]");

        // Camden's LSOAs by national income quintile. The overall index would give other counts.
        Assert.Equal([32, 41, 20, 19, 21],
            study.Read().Zones.CountBy(zone => zone.ImdQuintile ?? 0).OrderBy(count => count.Key).Select(count => count.Value));
    }

    private void AsShapefile(string columns, string values)
    {
        study.File("roads.csv", $"{columns},WKT\n{values},{Eastwards}").Set("scheme.years=[2027, 2042]", "roads.source=@roads.shp");
        Gdal.Convert(study.Folder.PathOf("roads.csv"), study.Folder.PathOf("roads.shp"), "-a_srs", "EPSG:27700");
    }
}
