using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;

namespace NoiseGis.EndToEnd.Tests;

/// <summary>The tool in the background, with its standard error in view. Disposal kills it.</summary>
internal sealed class RunningTool : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);
    private readonly Process process;
    private readonly ConcurrentQueue<string> lines = new();

    public RunningTool(ProcessStartInfo start)
    {
        process = Processes.Start(start);
        process.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.BeginErrorReadLine();
        process.BeginOutputReadLine();
    }

    public IReadOnlyList<string> Lines => [.. lines];

    /// <summary>Fails if the process ends first.</summary>
    public void WaitUntil(Func<bool> condition)
    {
        var clock = Stopwatch.StartNew();
        while (!condition())
        {
            Assert.False(process.HasExited || clock.Elapsed > Patience, $"What was waited for never happened.\n{string.Join('\n', lines)}");
            Thread.Sleep(5);
        }
    }

    /// <param name="name">As the kill command takes it: TERM, STOP.</param>
    public void Signal(string name)
    {
        Needs.That(!OperatingSystem.IsWindows(), "POSIX signals");
        Processes.Run("sh", "-c", "kill -s \"$0\" \"$1\"", name, process.Id.ToString(CultureInfo.InvariantCulture)).Succeeded();
    }

    public int WaitForExit()
    {
        Assert.True(process.WaitForExit(Patience), string.Join('\n', lines));
        process.WaitForExit();
        return process.ExitCode;
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
