using System.Reflection;
using System.Text.RegularExpressions;
using ArchUnitNET.Loader;

namespace NoiseGis.EndToEnd.Tests;

/// <summary>Holds the source to the arrows that docs/development.md draws.</summary>
public sealed partial class ArchitectureTests
{
    private static readonly Dictionary<string, string[]> Arrows = new()
    {
        ["Cli"] = ["Model", "Pipeline"],
        ["Pipeline"] =
            ["Acoustics", "Appraisal", "Gis", "Inputs", "Model", "Prediction", "Reporting", "Scoping", "Validation"],
        ["Inputs"] = ["Gis", "Model"],
        ["Scoping"] = ["Gis", "Model"],
        ["Prediction"] = ["Acoustics", "Gis", "Model"],
        ["Appraisal"] = ["Model"],
        ["Validation"] = ["Model"],
        ["Reporting"] = ["Gis", "Model"],
        ["Acoustics"] = ["Model"],
        ["Gis"] = [],
        ["Model"] = [],
    };

    private static readonly Assembly[] Product =
        [.. Arrows.Keys.Select(module => Assembly.Load(module == "Cli" ? "noisegis" : $"NoiseGis.{module}"))];

    private static readonly string[] SourceFiles =
    [
        .. Directory.GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Intersect(["obj", "bin"]).Any()),
    ];

    /// <summary>By folder. Constants leave no trace when compiled, so usings count too.</summary>
    private static readonly ILookup<string, string> Uses = new ArchLoader().LoadAssemblies(Product).Build().Types
        .SelectMany(
            // The loader takes every type parameter called T for the same one.
            type => type.Dependencies.Where(use => !use.Target.IsGenericParameter),
            (type, use) => (From: type.Namespace.FullName, To: use.Target.Namespace.FullName))
        .Concat(SourceFiles.SelectMany(
            path => Using().Matches(File.ReadAllText(path)),
            (path, line) => (From: FolderOf(path), To: line.Groups[1].Value)))
        .Where(use => IsOurs(use.From) && use.From != use.To)
        .Distinct()
        .ToLookup(use => use.From, use => use.To);

    [Fact]
    public void Each_module_uses_just_those_that_it_may()
    {
        var found = Uses
            .SelectMany(folder => folder.Where(IsOurs).Select(used => (From: ModuleOf(folder.Key), To: ModuleOf(used))))
            .Where(arrow => arrow.From != arrow.To);
        var allowed = Arrows.SelectMany(module => module.Value, (module, used) => (module.Key, used));
        var projects = Directory.GetDirectories(Repository.PathOf("src"));

        Assert.Equal(allowed.Order(), found.Distinct().Order());
        Assert.Equal(Arrows.Keys.Order(), projects.Select(path => ModuleOf(Path.GetFileName(path))).Order());
    }

    [Fact]
    public void The_manual_draws_the_same_arrows()
    {
        var drawn = Arrow().Matches(File.ReadAllText(Repository.PathOf("docs/development.md")))
            .Select(line => $"{line.Groups[1]}: {string.Join(' ', line.Groups[2].Value.Split(" & ").Order())}");

        Assert.Equal(
            Arrows.Where(module => module.Value.Length > 0)
                .Select(module => $"{module.Key}: {string.Join(' ', module.Value)}")
                .Order(),
            drawn.Order());
    }

    [Fact]
    public void No_folder_depends_on_itself_by_way_of_others()
    {
        var rings = Uses.Select(folder => folder.Key).Where(folder => ReachedFrom(folder, []).Contains(folder));

        Assert.Contains("NoiseGis.Gis", ReachedFrom("NoiseGis.Cli.Commands", []));
        Assert.Empty(rings);
    }

    [Fact]
    public void A_namespace_is_its_folder() => Assert.All(
        SourceFiles.Where(path => Path.GetFileName(path) != "Program.cs"),
        path => Assert.Contains($"namespace {FolderOf(path)};", File.ReadAllText(path), StringComparison.Ordinal));

    [Theory]
    [InlineData("Scoping")]
    [InlineData("Appraisal")]
    [InlineData("Acoustics")]
    [InlineData("Validation")]
    public void The_stages_that_only_calculate_touch_no_file(string module)
    {
        var used = Uses.Where(folder => ModuleOf(folder.Key) == module).SelectMany(folder => folder).ToList();

        Assert.DoesNotContain("System.IO", used);
        Assert.Empty(used.Where(name => name.StartsWith("NoiseGis.Gis.", StringComparison.Ordinal))
            .Except(["NoiseGis.Gis.Overlay"]));
    }

    [Fact]
    public void Only_the_list_of_methods_knows_a_method() => Assert.Equal(
        ["NoiseGis.Acoustics"],
        Uses.Where(folder => folder.Contains("NoiseGis.Acoustics.CrtnCrn")).Select(folder => folder.Key));

    [Fact]
    public void Only_the_project_file_knows_a_profile()
    {
        var knowing = SourceFiles.Where(path => FolderOf(path) != "NoiseGis.Model.Profiles")
            .Where(path => File.ReadAllText(path).Contains("NswProfile", StringComparison.Ordinal));

        Assert.Equal(["AcousticsReader.cs"], knowing.Select(Path.GetFileName));
    }

    [Fact]
    public void No_type_is_public() => Assert.Empty(Product.SelectMany(assembly => assembly.ExportedTypes));

    [Fact]
    public void No_line_of_the_source_is_over_120_characters() => Assert.Empty(
        SourceFiles.Where(path => File.ReadLines(path).Any(line => line.Length > 120)).Select(Path.GetFileName));

    private static bool IsOurs(string name) => name.StartsWith("NoiseGis.", StringComparison.Ordinal);

    private static string ModuleOf(string name) => name.Split('.')[1];

    private static string FolderOf(string path) =>
        Path.GetRelativePath(Repository.PathOf("src"), Path.GetDirectoryName(path)!)
            .Replace(Path.DirectorySeparatorChar, '.');

    private static HashSet<string> ReachedFrom(string folder, HashSet<string> reached)
    {
        foreach (var next in Uses[folder].Where(reached.Add))
        {
            ReachedFrom(next, reached);
        }

        return reached;
    }

    [GeneratedRegex(@"^using (NoiseGis[\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Using();

    [GeneratedRegex(@"^ +(\w+) --> (.+)$", RegexOptions.Multiline)]
    private static partial Regex Arrow();
}
