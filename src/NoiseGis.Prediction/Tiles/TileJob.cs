using System.Buffers;
using System.Security.Cryptography;
using System.Text;

namespace NoiseGis.Prediction.Tiles;

/// <summary>One tile's work as bytes: all that affects its levels, and nothing else. Any process can run it.</summary>
/// <param name="Fingerprint">Of the bytes and of the code that turns them into levels.</param>
/// <param name="Ordinals">The sites' numbers. They are not in the bytes, so renumbering spoils no stored tile.</param>
internal sealed record TileJob(string Fingerprint, ReadOnlyMemory<byte> Bytes, long[] Ordinals, Box Sites)
{
    /// <param name="buffer">Holds the job's bytes until the next is cut, since they run to megabytes.</param>
    public static TileJob Cut(
        SceneIndex scenes, StoredRecord[] sites, PredictionSettings settings, ArrayBufferWriter<byte> buffer)
    {
        var box = sites.Select(site => site.Box).Aggregate((a, b) => a.Union(b));
        var tile = new PackedTile(scenes.Around(box, settings), Array.ConvertAll(sites, site => site.Bytes));
        buffer.ResetWrittenCount();
        MemoryPackSerializer.Serialize(buffer, tile);
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(EngineVersion.Current));
        hash.AppendData(buffer.WrittenSpan);
        var fingerprint = Convert.ToHexStringLower(hash.GetHashAndReset());
        return new TileJob(fingerprint, buffer.WrittenMemory, Array.ConvertAll(sites, site => site.Ordinal), box);
    }
}
