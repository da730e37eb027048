using System.Collections;
using MemoryPack;

namespace NoiseGis.Gis.Spools;

/// <summary>A list on disk. Items may be put in any order, and come back in the order of their ordinals.</summary>
internal sealed class Spool<T> : IReadOnlyCollection<T>, IDisposable
{
    /// <summary>Few enough that a page is usually not a large object for the garbage collector.</summary>
    private const int PageSize = 128;

    private readonly RecordFile<long> pages = new(spillAtBytes: 1 << 20);

    public int Count { get; private set; }

    /// <summary>Lazy and repeatable.</summary>
    public IEnumerable<(long Ordinal, T Item)> Numbered => pages.Keys.Order()
        .SelectMany(page => pages.Read(page).OrderBy(record => record.Ordinal))
        .Select(record => (record.Ordinal, record.As<T>()));

    public void Add(T item) => Put(Count, MemoryPackSerializer.Serialize(item));

    public void Put(long ordinal, ReadOnlySpan<byte> serialised)
    {
        pages.Add(ordinal / PageSize, ordinal, default, serialised);
        Count++;
    }

    public IEnumerator<T> GetEnumerator() => Numbered.Select(pair => pair.Item).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void Dispose() => pages.Dispose();
}

/// <summary>The temporary files of one command, which all last until it ends.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly List<IDisposable> files = [];

    public T Own<T>(T file)
        where T : IDisposable
    {
        files.Add(file);
        return file;
    }

    public Spool<T> NewSpool<T>() => Own(new Spool<T>());

    /// <summary>Goes through the items once, now, and keeps them on disk.</summary>
    public Spool<T> Keep<T>(IEnumerable<T> items)
    {
        var spool = NewSpool<T>();
        foreach (var item in items)
        {
            spool.Add(item);
        }

        return spool;
    }

    public void Dispose() => files.ForEach(file => file.Dispose());
}
