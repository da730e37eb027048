using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;
using NoiseGis.Testing;

namespace NoiseGis.Benchmarks;

/// <summary>One run of the tool in a process of its own, with what it cost.</summary>
internal sealed record MeasuredRun(JsonNode Summary, double Seconds, double CpuSeconds, double PeakMegabytes)
{
    private static readonly TimeSpan SampleInterval = TimeSpan.FromMilliseconds(50);

    public double Stage(string name) => (double)Summary["run"]!["seconds"]![name]!;

    /// <param name="arguments">Must include <c>--json</c>.</param>
    public static MeasuredRun Of(params string[] arguments) => Of(Tool.StartInfo(arguments));

    /// <param name="start">Any build of the tool, with <c>--json</c>.</param>
    public static MeasuredRun Of(ProcessStartInfo start)
    {
        var clock = Stopwatch.StartNew();
        using var process = Processes.Start(start);
        using var watched = Process.GetProcessById(process.Id);
        var result = Task.Run(() => Processes.Finish(process));
        var (cpu, peak) = (TimeSpan.Zero, 0L);

        // The system forgets a process's figures when it exits, so they are read while it runs.
        while (!result.Wait(SampleInterval))
        {
            try
            {
                watched.Refresh();
                (cpu, peak) = (watched.TotalProcessorTime, Math.Max(peak, watched.PeakWorkingSet64));
            }
            catch (Exception gone) when (gone is InvalidOperationException or Win32Exception)
            {
                break;
            }
        }

        return new(JsonNode.Parse(result.Result.Succeeded().Output)!, clock.Elapsed.TotalSeconds, cpu.TotalSeconds, peak / 1e6);
    }
}
