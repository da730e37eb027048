using System.Diagnostics;
using System.Text;

namespace NoiseGis.Testing;

internal sealed record ProcessResult(int ExitCode, string Output, string Error)
{
    /// <summary>Fails with all that the program printed unless it exited with 0.</summary>
    public ProcessResult Succeeded() =>
        ExitCode == 0 ? this : throw new InvalidOperationException($"Exit code {ExitCode}.\n{Error}\n{Output}");
}

/// <summary>Runs other programs, with no shell between.</summary>
internal static class Processes
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(30);

    public static string? Find(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .FirstOrDefault(File.Exists);

    /// <summary>Clears the variables that could lead a program to the developer's own database.</summary>
    public static ProcessStartInfo WithoutDatabase(this ProcessStartInfo start)
    {
        start.Environment.Keys.Where(name => name.StartsWith("PG", StringComparison.Ordinal) || name == "NOISEGIS_DATABASE")
            .ToList().ForEach(name => start.Environment.Remove(name));
        return start;
    }

    public static ProcessResult Run(string program, params IEnumerable<string> arguments) =>
        Run(new ProcessStartInfo(program, arguments));

    public static ProcessResult Run(ProcessStartInfo start)
    {
        using var process = Start(start);
        return Finish(process);
    }

    public static Process Start(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        return Process.Start(start)!;
    }

    public static ProcessResult Finish(Process process)
    {
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Limit))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{process.StartInfo.FileName} ran for more than {Limit}.");
        }

        return new ProcessResult(process.ExitCode, output.Result, error.Result);
    }
}
