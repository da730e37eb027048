using MemoryPack;
using NoiseGis.Gis.Spools;

namespace NoiseGis.Gis.Tests;

public sealed class SpoolTests
{
    [Fact]
    public void Records_keep_their_order_across_spills_to_disk()
    {
        using var records = new RecordFile<int>(spillAtBytes: 300);
        for (var value = 0; value < 200; value++)
        {
            records.Add(value % 3, value, default, [(byte)value]);
        }

        Assert.Equal(
            Enumerable.Range(0, 200).Where(value => value % 3 == 1).Select(value => (byte)value),
            records.Read(1).SelectMany(record => record.Bytes));
    }

    [Fact]
    public void A_spool_gives_items_back_by_ordinal_whatever_order_they_came_in()
    {
        var ordinals = Enumerable.Range(0, 20_000).ToArray();
        new Random(1).Shuffle(ordinals);
        using var spool = new Spool<int>();
        Array.ForEach(ordinals, ordinal => spool.Put(ordinal, MemoryPackSerializer.Serialize(-ordinal)));
        Assert.Equal(Enumerable.Range(0, 20_000).Select(ordinal => -ordinal), spool);
    }

    [Fact]
    public void A_box_finds_exactly_what_a_plain_scan_finds_from_points_to_motorways()
    {
        var random = new Random(2);
        Box AnyBox()
        {
            var (x, y, size) = (random.Next(-9000, 9000), random.Next(-9000, 9000), Math.Pow(10, random.NextDouble() * 5.7 - 1));
            return new Box(x, y, x + size, y + size * random.NextDouble());
        }

        var boxes = Enumerable.Range(0, 3000).Select(_ => AnyBox()).ToList();
        using var spool = new SpatialSpool<int>();
        foreach (var (index, box) in boxes.Index())
        {
            spool.Add(index, box);
        }

        foreach (var query in Enumerable.Range(0, 100).Select(_ => AnyBox()))
        {
            var expected = Enumerable.Range(0, boxes.Count).Where(index => boxes[index].ToEnvelope().Intersects(query.ToEnvelope()));
            Assert.Equal(expected, spool.Meeting(query).Select(record => record.As<int>()));
        }
    }
}
