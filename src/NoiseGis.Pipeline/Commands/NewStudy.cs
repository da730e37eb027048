using System.Reflection;
using NoiseGis.Inputs.Drafting;
using NoiseGis.Inputs.Settings;

namespace NoiseGis.Pipeline.Commands;

/// <summary>What <c>init</c> does. The samples are embedded, so that an installed tool needs no source tree.</summary>
internal static class NewStudy
{
    public const string StandardSample = "market-town";

    private const string SchemaFile = "project.schema.json";

    // Resources are named samples/NAME/FILE, with the separators of the machine that built them.
    private static readonly ILookup<string, (string Resource, string File)> Files = Embedded
        .GetManifestResourceNames()
        .Select(resource => (Resource: resource, Parts: resource.Split('/', '\\')))
        .Where(entry => entry.Parts is ["samples", _, _, ..])
        .ToLookup(entry => entry.Parts[1], entry => (entry.Resource, Path.Combine(entry.Parts[2..])));

    private static Assembly Embedded => typeof(NewStudy).Assembly;

    public static IEnumerable<string> Samples => Files.Select(sample => sample.Key).Order(StringComparer.Ordinal);

    public static void FromSample(string name, string folder)
    {
        if (!Files.Contains(name))
        {
            throw new InputException($"There is no sample called \"{name}\". {Spelling.Suggest(name, Samples)}");
        }

        RefuseToOverwrite(folder, Files[name].Select(entry => entry.File));
        foreach (var (resource, file) in Files[name])
        {
            Copy(resource, Path.Combine(folder, file));
        }

        WriteProject(folder, File.ReadAllText(Path.Combine(folder, ProjectRequest.StandardName)));
    }

    /// <returns>Each section of the draft, with its file.</returns>
    public static IEnumerable<(string Section, string Source)> FromLayers(
        string layers, string folder, CancellationToken cancel)
    {
        RefuseToOverwrite(folder, [ProjectRequest.StandardName]);
        var draft = new ProjectDraft(layers, folder, cancel);
        WriteProject(folder, draft.Toml);
        return draft.Summary;
    }

    /// <summary>With the schema beside it, from which editors complete and check its keys.</summary>
    private static void WriteProject(string folder, string toml)
    {
        if (!Path.Exists(Path.Combine(folder, SchemaFile)))
        {
            Copy(SchemaFile, Path.Combine(folder, SchemaFile));
        }

        File.WriteAllText(Path.Combine(folder, ProjectRequest.StandardName), $"#:schema ./{SchemaFile}\n{toml}");
    }

    private static void RefuseToOverwrite(string folder, IEnumerable<string> files)
    {
        var taken = files.Select(file => Path.Combine(folder, file)).FirstOrDefault(Path.Exists);
        if (taken is not null || File.Exists(folder))
        {
            throw new InputException($"{taken ?? folder} already exists, so nothing was written. Choose a new folder.");
        }
    }

    private static void Copy(string resource, string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        using var from = Embedded.GetManifestResourceStream(resource)!;
        using var to = new FileStream(path, FileMode.CreateNew);
        from.CopyTo(to);
    }
}
