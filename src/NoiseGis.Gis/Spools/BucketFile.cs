using System.Buffers;
using Microsoft.Win32.SafeHandles;

namespace NoiseGis.Gis.Spools;

/// <summary>
/// Bytes gathered under keys, spilling to a temporary file so that memory does not follow the study. One thread
/// appends; once it has finished, any number may read.
/// </summary>
internal sealed class BucketFile<TKey>(int spillAtBytes) : IDisposable
    where TKey : notnull
{
    private readonly Dictionary<TKey, Bucket> buckets = [];
    private readonly List<Bucket> unsaved = [];
    private SafeFileHandle? file;
    private long fileLength;
    private int unsavedBytes;

    public IReadOnlyCollection<TKey> Keys => buckets.Keys;

    public void Append(TKey key, ReadOnlySpan<byte> head, ReadOnlySpan<byte> body)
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

        bucket.Unsaved.Write(head);
        bucket.Unsaved.Write(body);
        unsavedBytes += head.Length + body.Length;
        if (unsavedBytes >= spillAtBytes)
        {
            Spill();
        }
    }

    /// <summary>All that was appended under a key, in order.</summary>
    public byte[] Read(TKey key)
    {
        if (!buckets.TryGetValue(key, out var bucket))
        {
            return [];
        }

        var bytes = new byte[bucket.Chunks.Sum(chunk => chunk.Length) + (bucket.Unsaved?.WrittenCount ?? 0)];
        var filled = 0;
        foreach (var (offset, length) in bucket.Chunks)
        {
            for (var done = 0; done < length;)
            {
                var read = RandomAccess.Read(file!, bytes.AsSpan(filled + done, length - done), offset + done);
                done += read > 0 ? read : throw new IOException("A temporary file was cut short.");
            }

            filled += length;
        }

        bucket.Unsaved?.WrittenSpan.CopyTo(bytes.AsSpan(filled));
        return bytes;
    }

    public void Dispose() => file?.Dispose();

    private static SafeFileHandle CreateTemporary()
    {
        var path = Path.GetTempFileName();
        var handle = File.OpenHandle(
            path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, FileOptions.DeleteOnClose);
        if (!OperatingSystem.IsWindows())
        {
            // Windows removes it even if the process is killed. Elsewhere it has to lose its name now.
            File.Delete(path);
        }

        return handle;
    }

    private void Spill()
    {
        file ??= CreateTemporary();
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

    private sealed class Bucket
    {
        public List<(long Offset, int Length)> Chunks { get; } = [];

        public ArrayBufferWriter<byte>? Unsaved { get; set; }
    }
}
