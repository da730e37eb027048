namespace NoiseGis.Prediction.Tiles;

/// <summary>The places where levels are wanted, on disk, grouped by the square tile that holds their centre.</summary>
internal sealed class SiteTiles(double tileSizeM) : IDisposable
{
    private readonly RecordFile<(long Row, long Column)> tiles = new();

    public long Count { get; private set; }

    /// <summary>Each tile's sites, row by row from the south-west.</summary>
    public IEnumerable<StoredRecord[]> Tiles => tiles.Keys.Order().Select(tile => tiles.Read(tile).ToArray());

    /// <param name="ordinal">The number under which the site's levels will come back.</param>
    public void Add(long ordinal, SiteForm[] forms)
    {
        var box = SceneIndex.BoxOf(forms[0].Site);
        var tile = (Index(box.South, box.North), Index(box.West, box.East));
        tiles.Add(tile, ordinal, box, MemoryPackSerializer.Serialize(forms));
        Count++;
    }

    public void Dispose() => tiles.Dispose();

    private long Index(double low, double high) => (long)Math.Floor((low + high) / 2 / tileSizeM);
}
