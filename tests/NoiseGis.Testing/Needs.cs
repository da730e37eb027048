using Xunit;

namespace NoiseGis.Testing;

/// <summary>What a test needs from outside the repository. Without it the test skips and says why; in CI it fails.</summary>
internal static class Needs
{
    /// <summary>The path of a file under <c>../shared/data</c>, the real data kept beside the repository.</summary>
    public static string SharedData(string relativePath)
    {
        var path = Path.GetFullPath(Path.Combine(Repository.Root, "..", "shared", "data", relativePath));
        That(Path.Exists(path), $"the real data file ../shared/data/{relativePath}");
        return path;
    }

    /// <summary>The path of the first of these programs that is on PATH.</summary>
    public static string Program(params string[] names)
    {
        var path = names.Select(Processes.Find).FirstOrDefault(found => found is not null);
        That(path is not null, $"{names[0]} on PATH");
        return path!;
    }

    public static void That(bool available, string what)
    {
        if (available)
        {
            return;
        }

        if (Environment.GetEnvironmentVariable("CI") is "true" or "1")
        {
            Assert.Fail($"No test may skip in CI, and this one needs {what}.");
        }

        Assert.Skip($"Needs {what}.");
    }
}
