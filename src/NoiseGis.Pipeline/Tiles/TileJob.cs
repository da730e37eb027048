using System.Security.Cryptography;
using System.Text;
using NoiseGis.Acoustics;
using NoiseGis.Pipeline.Running;

namespace NoiseGis.Pipeline.Tiles;

/// <summary>One tile's work as bytes: everything that affects its levels, and nothing else. Any process can run it.</summary>
/// <param name="Fingerprint">Of the bytes and of the code that turns them into levels.</param>
/// <param name="Ordinals">The sites' numbers in the study. They are not in the bytes, so renumbering spoils no stored tile.</param>
internal sealed record TileJob(string Fingerprint, ArraySegment<byte> Bytes, long[] Ordinals, Box Sites)
{
    public static TileJob Cut(Scenery scenery, StoredRecord[] sites, PredictionSettings? settings)
    {
        var box = sites.Select(site => site.Box).Aggregate((a, b) => a.Union(b));
        var bytes = Binary.Encode(writer =>
        {
            scenery.WriteScene(box, writer, settings);
            writer.WriteList(sites, (to, site) => to.Write(site.Bytes));
        });
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(Product.Engine));
        hash.AppendData(bytes);
        return new TileJob(Convert.ToHexStringLower(hash.GetHashAndReset()), bytes, Array.ConvertAll(sites, site => site.Ordinal), box);
    }
}
