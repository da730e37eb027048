using System.Text.RegularExpressions;

namespace NoiseGis.EndToEnd.Tests.Compatibility;

/// <summary>The command on the upgrade page, against the present values that release 1 gave.</summary>
public sealed partial class UpgradeTests
{
    [Fact]
    public void The_pages_settings_give_Camdens_old_value() => AssertSameValue(CamdenRun.Project, 10_264_958);

    /// <summary>Its bypass was then level with the ground, as it is with its heights read as millimetres.</summary>
    [Fact]
    public void The_pages_settings_give_the_sample_towns_old_value() =>
        AssertSameValue(Repository.PathOf("data-samples/market-town/project.toml"), 3_869_754, "--set", "roads.z_unit=mm");

    private static void AssertSameValue(string project, double pounds, params string[] more)
    {
        using var folder = new TempFolder();
        var settings = Command().Match(File.ReadAllText(Repository.PathOf("docs/upgrading.md"))).Groups[1].Value.Split(' ');

        Tool.Run(["run", project, "--out", folder.Root, .. settings, .. more]).Succeeded();

        Assert.Equal(pounds, (double)new OutputSet(folder.Root).Summary["options"]!["ds"]!["pv"]!, 0.01 * pounds);
    }

    [GeneratedRegex(@"noisegis run project\.toml (--set [^\r\n]+)")]
    private static partial Regex Command();
}
