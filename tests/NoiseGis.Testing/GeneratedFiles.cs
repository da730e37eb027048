using Xunit;

namespace NoiseGis.Testing;

/// <summary>Keeps a generated file in the repository in step with its generator.</summary>
internal static class GeneratedFiles
{
    /// <summary>Fails if the file differs from the text. With NOISEGIS_REGENERATE=1, writes it first.</summary>
    public static void AssertCurrent(string relativePath, string text)
    {
        var path = Repository.PathOf(relativePath);
        if (Environment.GetEnvironmentVariable("NOISEGIS_REGENERATE") == "1")
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, text);
        }

        Assert.True(File.Exists(path) && File.ReadAllText(path) == text,
            $"{relativePath} is stale. Run the tests with NOISEGIS_REGENERATE=1.");
    }
}
