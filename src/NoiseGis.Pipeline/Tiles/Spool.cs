namespace NoiseGis.Pipeline.Tiles;

/// <summary>A list on disk. Items may be put in any order, and come back in the order of their ordinals.</summary>
internal sealed class Spool<T>(Codec<T> codec) : IDisposable
{
    private const int PageSize = 4096;
    private readonly RecordFile<long> pages = new();

    public long Count { get; private set; }

    /// <summary>Lazy and repeatable.</summary>
    public IEnumerable<(long Ordinal, T Item)> Numbered =>
        pages.Keys.Order().SelectMany(page => pages.Read(page).OrderBy(record => record.Ordinal))
            .Select(record => (record.Ordinal, codec.Decode(record.Bytes)));

    /// <inheritdoc cref="Numbered"/>
    public IEnumerable<T> Items => Numbered.Select(pair => pair.Item);

    /// <summary>The items under some ordinals, in order, decoding no others.</summary>
    public IEnumerable<T> At(IEnumerable<long> ordinals) => ordinals.Order().GroupBy(ordinal => ordinal / PageSize).SelectMany(page =>
        page.Join(pages.Read(page.Key), ordinal => ordinal, record => record.Ordinal, (_, record) => codec.Decode(record.Bytes)));

    public void Add(T item) => Put(Count, codec.Encode(item));

    public void Put(long ordinal, ReadOnlySpan<byte> encoded)
    {
        pages.Add(ordinal / PageSize, ordinal, default, encoded);
        Count++;
    }

    public void Dispose() => pages.Dispose();
}
