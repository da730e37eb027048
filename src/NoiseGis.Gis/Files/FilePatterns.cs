namespace NoiseGis.Gis.Files;

/// <summary>Expands * and ? in paths alike on every platform: without regard to case, and in a fixed order.</summary>
internal static class FilePatterns
{
    private static readonly EnumerationOptions Matching = new() { MatchCasing = MatchCasing.CaseInsensitive };

    /// <summary>The files that a full path names, or none. A folder's name may have wildcards too.</summary>
    public static IReadOnlyList<string> Expand(string path) =>
        File.Exists(path)
            ? [path]
            : [.. Matches(path).Where(match => File.Exists(match) && !IsLockFile(match)).Order(StringComparer.Ordinal)];

    /// <summary>Excel keeps one beside each open workbook.</summary>
    public static bool IsLockFile(string path) => Path.GetFileName(path).StartsWith("~$", StringComparison.Ordinal);

    private static IEnumerable<string> Matches(string path) =>
        !path.AsSpan().ContainsAny('*', '?') || Path.GetDirectoryName(path) is not { } parent
            ? [path]
            : Matches(parent).Where(Directory.Exists)
                .SelectMany(folder => Directory.EnumerateFileSystemEntries(folder, Path.GetFileName(path), Matching));
}
