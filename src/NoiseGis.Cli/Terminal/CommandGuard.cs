using System.Runtime.InteropServices;
using NoiseGis.Pipeline;

namespace NoiseGis.Cli.Terminal;

/// <summary>Runs a command's work, turning Ctrl-C into cancellation and each kind of failure into its message and exit code.</summary>
internal static class CommandGuard
{
    /// <param name="work">Returns the exit code.</param>
    public static Command Does(this Command command, Func<ParseResult, CancellationToken, int> work)
    {
        command.SetAction(parsed =>
        {
            using var stop = new CancellationTokenSource();
            void Stop(PosixSignalContext signal)
            {
                // A second signal is left to end the process at once.
                signal.Cancel = !stop.IsCancellationRequested;
                stop.Cancel();
            }

            using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
            using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
            try
            {
                return work(parsed, stop.Token);
            }
            catch (Exception failure)
            {
                return Report(failure is AggregateException several ? several.Flatten().InnerExceptions[0] : failure);
            }
        });
        return command;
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
                [$"error: this is a bug in NoiseGis {Product.Version}. Please report it, with what follows.", failure.ToString()]),
        };
        foreach (var line in lines)
        {
            Console.Error.WriteLine(Failures.WithoutPasswords(line));
        }

        return code;
    }
}
