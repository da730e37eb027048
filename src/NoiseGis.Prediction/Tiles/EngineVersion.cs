using System.Reflection;
using System.Security.Cryptography;
using System.Text;

namespace NoiseGis.Prediction.Tiles;

internal static class EngineVersion
{
    /// <summary>
    /// The version with a digest of the engine's source, such as <c>0.2.0-3fa85f64c2d1</c>.
    /// Equal engines give equal levels.
    /// </summary>
    public static string Current { get; } = $"{Product.Version}-{EngineDigest()}";

    private static string EngineDigest()
    {
        // The build lists the files' hashes in the file system's order, which differs between machines.
        var hashes = typeof(EngineVersion).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "EngineSources").Value!;
        var sorted = string.Concat(hashes.Split(',').Order(StringComparer.Ordinal));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(sorted)))[..12];
    }
}
