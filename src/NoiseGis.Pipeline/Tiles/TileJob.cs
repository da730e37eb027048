using System.Security.Cryptography;
using System.Text;
using NoiseGis.Acoustics;
using NoiseGis.Pipeline.Running;

namespace NoiseGis.Pipeline.Tiles;

/// <summary>One tile's work as bytes: everything that affects its levels, and nothing else. Any process can run it.</summary>
/// <param name="Fingerprint">Of the bytes and of the code that turns them into levels.</param>
/// <param name="Ordinals">The sites' numbers in the study. They are not in the bytes, so renumbering spoils no stored tile.</param>
internal sealed record TileJob(string Fingerprint, ArraySegment<byte> Bytes, long[] Ordinals)
{
    // The modules' ids change with their code, so two builds that share a version number do not share tiles.
    private static readonly byte[] Code = Encoding.UTF8.GetBytes(
        $"{Product.Version} {typeof(Predictor).Module.ModuleVersionId} {typeof(TileJob).Module.ModuleVersionId}");

    public static TileJob Cut(Scenery scenery, StoredRecord[] sites, PredictionSettings? settings)
    {
        var bytes = Binary.Encode(writer =>
        {
            scenery.WriteScene(sites.Select(site => site.Box).Aggregate((a, b) => a.Union(b)), writer, settings);
            writer.WriteList(sites, (to, site) => to.Write(site.Bytes));
        });
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Code);
        hash.AppendData(bytes);
        return new TileJob(Convert.ToHexStringLower(hash.GetHashAndReset()), bytes, Array.ConvertAll(sites, site => site.Ordinal));
    }
}
