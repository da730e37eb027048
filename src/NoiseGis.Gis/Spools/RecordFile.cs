using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MemoryPack;
using Microsoft.Win32.SafeHandles;

namespace NoiseGis.Gis.Spools;

/// <summary>An encoded record, with its place in the input and on the ground.</summary>
internal readonly record struct StoredRecord(long Ordinal, Box Box, ArraySegment<byte> Bytes)
{
    public T As<T>() => MemoryPackSerializer.Deserialize<T>(Bytes)!;
}

/// <summary>
/// Records gathered under keys, spilling to a temporary file so that memory does not follow the study. One thread
/// adds; once it has finished, any number may read.
/// </summary>
internal sealed class RecordFile<TKey>(int spillAtBytes = 4 << 20) : IDisposable
    where TKey : notnull
{
    private static readonly int HeadLength = Unsafe.SizeOf<Head>();

    private readonly Dictionary<TKey, Bucket> buckets = [];
    private readonly List<Bucket> unsaved = [];
    private SafeFileHandle? file;
    private long fileLength;
    private int unsavedBytes;

    public IReadOnlyCollection<TKey> Keys => buckets.Keys;

    public void Add(TKey key, long ordinal, Box box, ReadOnlySpan<byte> bytes)
    {
        if (!buckets.TryGetValue(key, out var bucket))
        {
            buckets[key] = bucket = new Bucket();
        }

        if (bucket.Unsaved is null)
        {
            bucket.Unsaved = new ArrayBufferWriter<byte>();
            unsaved.Add(bucket);
        }

        var head = new Head(ordinal, box, bytes.Length);
        bucket.Unsaved.Write(MemoryMarshal.AsBytes(new ReadOnlySpan<Head>(in head)));
        bucket.Unsaved.Write(bytes);
        unsavedBytes += HeadLength + bytes.Length;
        if (unsavedBytes >= spillAtBytes)
        {
            Spill();
        }
    }

    /// <summary>In the order in which they were added.</summary>
    public IEnumerable<StoredRecord> Read(TKey key)
    {
        var bytes = buckets.TryGetValue(key, out var bucket) ? BytesOf(bucket) : [];
        for (var position = 0; position < bytes.Length;)
        {
            var head = MemoryMarshal.Read<Head>(bytes.AsSpan(position));
            yield return new(head.Ordinal, head.Box, new ArraySegment<byte>(bytes, position + HeadLength, head.Length));
            position += HeadLength + head.Length;
        }
    }

    public void Dispose() => file?.Dispose();

    private byte[] BytesOf(Bucket bucket)
    {
        var bytes = new byte[bucket.Chunks.Sum(chunk => chunk.Length) + (bucket.Unsaved?.WrittenCount ?? 0)];
        var filled = 0;
        foreach (var (offset, length) in bucket.Chunks)
        {
            TemporaryFile.Read(file!, bytes.AsSpan(filled, length), offset);
            filled += length;
        }

        bucket.Unsaved?.WrittenSpan.CopyTo(bytes.AsSpan(filled));
        return bytes;
    }

    private void Spill()
    {
        file ??= TemporaryFile.Create();
        foreach (var bucket in unsaved)
        {
            var bytes = bucket.Unsaved!.WrittenSpan;
            RandomAccess.Write(file, bytes, fileLength);
            bucket.Chunks.Add((fileLength, bytes.Length));
            fileLength += bytes.Length;
            bucket.Unsaved = null;
        }

        unsaved.Clear();
        unsavedBytes = 0;
    }

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private readonly record struct Head(long Ordinal, Box Box, int Length);

    private sealed class Bucket
    {
        public List<(long Offset, int Length)> Chunks { get; } = [];

        public ArrayBufferWriter<byte>? Unsaved { get; set; }
    }
}
