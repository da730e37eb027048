using System.Runtime.InteropServices;
using NoiseGis.Pipeline;

namespace NoiseGis.Cli.Terminal;

/// <summary>Runs a command's work. Ctrl-C cancels it, and a failure becomes a message and an exit code.</summary>
internal static class CommandGuard
{
    public static int Run(Func<CancellationToken, int> work)
    {
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        try
        {
            return work(stop.Token);
        }
        catch (Exception failure)
        {
            return Report(failure is AggregateException several ? several.Flatten().InnerExceptions[0] : failure);
        }

        void Stop(PosixSignalContext signal)
        {
            // A second signal is left to end the process at once.
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        }
    }

    private static int Report(Exception failure)
    {
        var (code, lines) = failure switch
        {
            _ when Failures.ProblemsOf(failure) is { } problems =>
                (ExitCodes.BadInput, problems.Select(problem => $"error: {problem}")),
            _ when Failures.IsOfStorage(failure) => (ExitCodes.StorageFailure, [$"error: {failure.Message}"]),
            OperationCanceledException => (ExitCodes.Interrupted, ["Stopped. Earlier results are as they were."]),
            _ => (ExitCodes.Bug,
            [
                $"error: this is a bug in NoiseGis {Product.Version}. Please report it, with what follows.",
                failure.ToString(),
            ]),
        };
        foreach (var line in lines)
        {
            Console.Error.WriteLine(Failures.WithoutPasswords(line));
        }

        return code;
    }
}
