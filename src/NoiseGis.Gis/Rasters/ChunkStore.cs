using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using NoiseGis.Gis.Spools;

namespace NoiseGis.Gis.Rasters;

/// <summary>Square chunks of decoded heights in a temporary file, read back through a cache. Thread-safe.</summary>
internal sealed class ChunkStore : IDisposable
{
    public const int Shift = 6, Side = 1 << Shift, Mask = Side - 1;

    private const int Bytes = Side * Side * sizeof(float);

    private static readonly float[] Empty = [.. Enumerable.Repeat(float.NaN, Side * Side)];

    /// <summary>Up to 64 MB. Each chunk has one slot that it can go in, so no lock is needed.</summary>
    private readonly Cached?[] slots = new Cached?[4093];

    private readonly Lazy<SafeFileHandle> file = new(TemporaryFile.Create);
    private int count;

    /// <summary>Returns the chunk's number. One with no data is not kept, and has the number 0.</summary>
    public int Add(ReadOnlySpan<float> heights)
    {
        if (!HasData(heights))
        {
            return 0;
        }

        var number = Interlocked.Increment(ref count);
        try
        {
            RandomAccess.Write(file.Value, MemoryMarshal.AsBytes(heights), (number - 1L) * Bytes);
            return number;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The decoder that called would take it for damage to the user's file.
            throw new StorageException($"Cannot keep heights in {Path.GetTempPath()}: {failure.Message}", failure);
        }
    }

    public float[] Read(int number)
    {
        if (number == 0)
        {
            return Empty;
        }

        ref var slot = ref slots[number % slots.Length];
        if (Volatile.Read(ref slot) is { } cached && cached.Number == number)
        {
            return cached.Heights;
        }

        var heights = GC.AllocateUninitializedArray<float>(Side * Side);
        TemporaryFile.Read(file.Value, MemoryMarshal.AsBytes(heights.AsSpan()), (number - 1L) * Bytes);
        Volatile.Write(ref slot, new Cached(number, heights));
        return heights;
    }

    /// <summary>No data must be <see cref="float.NaN"/> itself, and not another NaN.</summary>
    public static bool HasData(ReadOnlySpan<float> heights) =>
        MemoryMarshal.Cast<float, int>(heights).ContainsAnyExcept(BitConverter.SingleToInt32Bits(float.NaN));

    public void Dispose()
    {
        if (file.IsValueCreated)
        {
            file.Value.Dispose();
        }
    }

    private sealed record Cached(int Number, float[] Heights);
}
