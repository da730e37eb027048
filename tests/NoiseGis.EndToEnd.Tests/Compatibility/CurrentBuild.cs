using System.Diagnostics;

namespace NoiseGis.EndToEnd.Tests.Compatibility;

/// <summary>The built tool, started in a folder of stored inputs.</summary>
internal static class CurrentBuild
{
    public static ProcessResult Run(TempFolder folder, params IEnumerable<string> arguments) =>
        Processes.Run(In(folder, Tool.StartInfo(arguments)));

    public static ProcessStartInfo In(TempFolder folder, ProcessStartInfo start)
    {
        start.WorkingDirectory = folder.Root;

        // These studies are so small that optimising the code in the background would double what each run costs.
        start.Environment["DOTNET_TC_CallCounting"] = "0";
        return start;
    }
}
