using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MemoryPack;

namespace NoiseGis.Gis.Spools;

/// <summary>A bounding box that, unlike an <see cref="Envelope"/>, costs no allocation.</summary>
internal readonly record struct Box(double West, double South, double East, double North)
{
    public static Box Of(Envelope envelope) => new(envelope.MinX, envelope.MinY, envelope.MaxX, envelope.MaxY);

    public Envelope ToEnvelope() => new(West, East, South, North);

    public Box Grown(double metres) => new(West - metres, South - metres, East + metres, North + metres);

    public Box Union(Box other) => new(
        Math.Min(West, other.West),
        Math.Min(South, other.South),
        Math.Max(East, other.East),
        Math.Max(North, other.North));

    public bool Meets(Box other) =>
        West <= other.East && other.West <= East && South <= other.North && other.South <= North;
}

/// <summary>An encoded record, with its place in the input and on the ground.</summary>
internal readonly record struct StoredRecord(long Ordinal, Box Box, ArraySegment<byte> Bytes)
{
    public T As<T>() => MemoryPackSerializer.Deserialize<T>(Bytes)!;
}

/// <summary>Encoded records gathered under keys, on disk.</summary>
internal sealed class RecordFile<TKey>(int spillAtBytes = 4 << 20) : IDisposable
    where TKey : notnull
{
    private static readonly int HeadLength = Unsafe.SizeOf<Head>();
    private readonly BucketFile<TKey> buckets = new(spillAtBytes);

    public IReadOnlyCollection<TKey> Keys => buckets.Keys;

    public void Add(TKey key, long ordinal, Box box, ReadOnlySpan<byte> bytes)
    {
        var head = new Head(ordinal, box, bytes.Length);
        buckets.Append(key, MemoryMarshal.AsBytes(new ReadOnlySpan<Head>(in head)), bytes);
    }

    /// <summary>In the order in which they were added.</summary>
    public IEnumerable<StoredRecord> Read(TKey key)
    {
        var bytes = buckets.Read(key);
        for (var position = 0; position < bytes.Length;)
        {
            var head = MemoryMarshal.Read<Head>(bytes.AsSpan(position));
            yield return new(head.Ordinal, head.Box, new ArraySegment<byte>(bytes, position + HeadLength, head.Length));
            position += HeadLength + head.Length;
        }
    }

    public void Dispose() => buckets.Dispose();

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private readonly record struct Head(long Ordinal, Box Box, int Length);
}
