using System.Security.Cryptography;
using System.Text.Unicode;

namespace NoiseGis.Gis.PostGis;

/// <summary>Users' text in the places where SQL takes no parameter.</summary>
internal static class Sql
{
    /// <summary>PostgreSQL cuts a longer name short without an error, so two names could become one.</summary>
    public const int MaxNameBytes = 63;

    public const string SchemaRule =
        "must be a schema's name of 1 to 63 bytes that does not start with pg_, such as \"results\".";

    public static string Name(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public static string Name(string schema, string name) => $"{Name(schema)}.{Name(name)}";

    public static bool IsValidName(string name) =>
        name.Length > 0
        && !name.Contains('\0', StringComparison.Ordinal)
        && Encoding.UTF8.GetByteCount(name) <= MaxNameBytes;

    /// <summary>A search path reads "$user" as the role's name, however it is quoted.</summary>
    public static bool IsValidSchema(string name) =>
        IsValidName(name)
        && !name.StartsWith("pg_", StringComparison.Ordinal)
        && name is not ("$user" or "information_schema");

    /// <summary>A name that fits. One that is cut ends in a hash of the whole, to stay distinct and findable.</summary>
    public static string Shorten(string name)
    {
        if (IsValidName(name))
        {
            return name;
        }

        // Of the text before any NUL, the encoder writes as many whole characters as fit.
        var suffix = SuffixOf(name);
        var kept = new byte[MaxNameBytes - suffix.Length];
        Utf8.FromUtf16(name.Split('\0')[0], kept, out _, out var length);
        return Encoding.UTF8.GetString(kept, 0, length) + suffix;
    }

    public static bool IsShortenedFrom(string shortened, string name) =>
        !IsValidName(name) && shortened.EndsWith(SuffixOf(name), StringComparison.Ordinal);

    /// <summary>PostgreSQL's text holds neither a NUL nor half of a surrogate pair.</summary>
    public static string Storable(string text) => text.AsSpan().ContainsAnyExceptInRange('\u0001', '\uD7FF')
        ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\0', '\uFFFD')
        : text;

    /// <summary>The key of an advisory lock. Every version of the tool must derive the same one.</summary>
    public static long LockKey(string purpose, string schema) =>
        BinaryPrimitives.ReadInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes($"noisegis {purpose} {schema}")));

    private static string SuffixOf(string name) =>
        "_" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Cells.ColumnKey(name))))[..8];
}
