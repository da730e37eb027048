namespace NoiseGis.EndToEnd.Tests;

/// <summary>One plain run of Camden, made when first asked for and shared by the tests that compare with it.</summary>
public sealed class CamdenRun : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly Lazy<OutputSet> outputs;

    public CamdenRun() => outputs = new Lazy<OutputSet>(() =>
    {
        Tool.Run([.. NearTheScheme, "--out", folder.Root]).Succeeded();
        return new OutputSet(folder.Root);
    });

    internal static string Project => Needs.SharedData("camden/project.toml");

    /// <summary>All of Camden's buildings and links take part, but only homes within 100 m of the scheme are predicted.</summary>
    internal static string[] NearTheScheme => ["run", Project, "--set", "appraisal.study_distance=100"];

    internal OutputSet Outputs => outputs.Value;

    public void Dispose() => folder.Dispose();
}
