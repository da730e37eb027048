using NoiseGis.Prediction.Tiles;

namespace NoiseGis.Pipeline.Tests.Tiles;

public sealed class TileStoreTests : IDisposable
{
    private readonly SmallStudy study = new();

    // Three villages, each with a street, too far apart to hear one another.
    public TileStoreTests() => Streets(middleFlow: 9000).Layer("receptors", "x,y", "100,20", "5100,20", "10100,20")
        .Set($"tiles.store={study.Folder.PathOf("tiles")}");

    public void Dispose() => study.Dispose();

    [Fact]
    public void Changing_one_link_or_barrier_recalculates_only_the_tile_that_it_reaches()
    {
        Assert.Equal((3, 0), Tiles());
        Streets(middleFlow: 4000);
        Assert.Equal((1, 2), Tiles());
        study.Layer("barriers", "wkt,height", "\"LINESTRING(50 10,150 10)\",3");
        Assert.Equal((1, 2), Tiles());
    }

    [Theory]
    [InlineData("appraisal.household_size=3", 0)]
    [InlineData("appraisal.resolution=exact", 0)]
    [InlineData("scheme.name=Renamed", 0)]
    [InlineData("acoustics.ground=1", 3)]
    [InlineData("acoustics.receptor_height=1.5", 3)]
    [InlineData("tiles.store_mb=0", 3)]
    public void A_setting_recalculates_levels_only_if_it_can_change_them(string setting, int expected)
    {
        Tiles();
        study.Set(setting);
        Assert.Equal(expected, Tiles().Predicted);
    }

    [Fact]
    public void A_damaged_tile_is_calculated_again()
    {
        Tiles();
        var path = Directory.GetFiles(study.Folder.PathOf("tiles"))[0];
        var bytes = File.ReadAllBytes(path);
        bytes[10] ^= 1;
        File.WriteAllBytes(path, bytes);
        Assert.Equal((1, 2), Tiles());
    }

    [Fact]
    public void A_store_that_cannot_be_written_costs_no_result()
    {
        var notices = new List<string>();
        var results = study.Set($"tiles.store={study.Folder.Write("a-file", "")}").Run(new RunContext { Notify = notices.Add });
        Assert.Equal(3, results.Effort.TilesPredicted);
        Assert.Contains("cannot be kept", notices.Single(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_store_stays_within_its_bound_and_removes_only_its_own_files()
    {
        var theirs = study.Folder.Write("shared/notes.tile", "mine");
        var store = new TileStore(study.Folder.PathOf("shared"), boundBytes: 5000, Assert.Fail);
        var fingerprints = Enumerable.Range(0, 30).Select(number => $"{number:x64}").ToList();
        fingerprints.ForEach(fingerprint => store.Keep(fingerprint, new byte[968]));
        Assert.InRange(fingerprints.Count(fingerprint => store.Find(fingerprint) is not null), 3, 5);
        Assert.NotNull(store.Find(fingerprints[^1]));
        Assert.True(File.Exists(theirs));
    }

    private SmallStudy Streets(int middleFlow) => study.Layer("roads", "wkt,speed,flow",
        "\"LINESTRING(0 0,200 0)\",50,9000", $"\"LINESTRING(5000 0,5200 0)\",50,{middleFlow}", "\"LINESTRING(10000 0,10200 0)\",50,9000");

    private (int Predicted, int Reused) Tiles()
    {
        var results = study.Run();
        return (results.Effort.TilesPredicted, results.Effort.TilesReused);
    }
}
