using NoiseGis.Gis;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Cli.Commands;

/// <summary>The sample studies, which are embedded so that an installed tool needs no source tree.</summary>
internal static class Samples
{
    public const string Standard = "market-town";

    // Resources are named samples/NAME/FILE, with the separators of the machine that built them.
    private static readonly ILookup<string, (string Resource, string File)> Files = typeof(Samples).Assembly.GetManifestResourceNames()
        .Select(resource => (Resource: resource, Parts: resource.Split('/', '\\')))
        .Where(entry => entry.Parts is ["samples", _, _, ..])
        .ToLookup(entry => entry.Parts[1], entry => (entry.Resource, Path.Combine(entry.Parts[2..])));

    public static IEnumerable<string> Names => Files.Select(sample => sample.Key).Order(StringComparer.Ordinal);

    public static void Write(string name, string folder)
    {
        if (!Files.Contains(name))
        {
            throw new InputException($"There is no sample called \"{name}\". {Spelling.Suggest(name, Names)}");
        }

        var taken = Files[name].Select(entry => Path.Combine(folder, entry.File)).Where(Path.Exists).ToList();
        if (taken.Count > 0 || File.Exists(folder))
        {
            throw new InputException($"{taken.FirstOrDefault(folder)} already exists, so nothing was written. Choose a new folder.");
        }

        foreach (var (resource, file) in Files[name])
        {
            var path = Path.GetFullPath(Path.Combine(folder, file));
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using var from = typeof(Samples).Assembly.GetManifestResourceStream(resource)!;
            using var to = new FileStream(path, FileMode.CreateNew);
            from.CopyTo(to);
        }
    }
}
