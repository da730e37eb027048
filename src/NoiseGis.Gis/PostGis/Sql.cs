using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace NoiseGis.Gis.PostGis;

/// <summary>Users' text in the places where SQL takes no parameter.</summary>
internal static class Sql
{
    /// <summary>PostgreSQL cuts a longer name short without an error, so two names could become one.</summary>
    public const int MaxNameBytes = 63;

    public static string Name(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public static string Name(string schema, string name) => $"{Name(schema)}.{Name(name)}";

    public static bool IsValidName(string name) =>
        name.Length > 0 && !name.Contains('\0', StringComparison.Ordinal) && Encoding.UTF8.GetByteCount(name) <= MaxNameBytes;

    /// <summary>The key of an advisory lock. Every version of the tool must derive the same one.</summary>
    public static long LockKey(string purpose, string schema) =>
        BinaryPrimitives.ReadInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes($"noisegis {purpose} {schema}")));
}
