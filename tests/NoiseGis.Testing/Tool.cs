using System.Diagnostics;

namespace NoiseGis.Testing;

/// <summary>The built <c>noisegis</c> command, run as its own process. The calling project must reference the CLI.</summary>
internal static class Tool
{
    public static ProcessResult Run(params IEnumerable<string> arguments) => Processes.Run(StartInfo(arguments));

    public static ProcessStartInfo StartInfo(params IEnumerable<string> arguments) =>
        new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "noisegis.dll"), .. arguments]).WithoutDatabase();
}
