using System.Formats.Tar;
using System.IO.Compression;
using System.Text.Json.Nodes;

namespace NoiseGis.EndToEnd.Tests.Compatibility;

/// <summary>One folder of tests/compatibility: a release's inputs, and what that release made of them.</summary>
internal sealed class StoredRelease(string name)
{
    private static readonly string Root = Repository.PathOf("tests/compatibility");

    public static IEnumerable<string> Names => Directory.GetDirectories(Root, "release-*")
        .Select(folder => Path.GetFileName(folder))
        .Order(StringComparer.Ordinal);

    /// <summary>Each case's name, and the arguments that the release was given.</summary>
    public Dictionary<string, string[]> Cases => ArgumentsIn("cases.txt");

    /// <summary>The settings from docs/upgrading.md that bring a case back to the release's figures, if it needs any.</summary>
    public string[] SameFigures(string caseName) => ArgumentsIn("same-figures.txt").GetValueOrDefault(caseName, []);

    public string Recorded(string file) => Path.Combine(Root, name, "recorded", file);

    public JsonNode Json(string recording) => JsonNode.Parse(File.ReadAllText(Recorded($"{recording}.json")))!;

    /// <summary>A scratch copy of the inputs, with the release's own output folder beside them as "earlier".</summary>
    public TempFolder Unpack()
    {
        var folder = new TempFolder();
        var inputs = Path.Combine(Root, name, "inputs");
        foreach (var file in Directory.GetFiles(inputs, "*", SearchOption.AllDirectories))
        {
            folder.Write(Path.GetRelativePath(inputs, file), File.ReadAllBytes(file));
        }

        using var archive = new GZipStream(File.OpenRead(Recorded("earlier.tar.gz")), CompressionMode.Decompress);
        TarFile.ExtractToDirectory(archive, folder.Root, overwriteFiles: false);
        return folder;
    }

    private Dictionary<string, string[]> ArgumentsIn(string file) => File.ReadLines(Path.Combine(Root, name, file))
        .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        .ToDictionary(words => words[0], words => words[1..]);
}
