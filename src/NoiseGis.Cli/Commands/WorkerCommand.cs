namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis worker</c>: serves distributed runs until it is stopped.</summary>
internal static class WorkerCommand
{
    public static Command Create()
    {
        var (threads, quiet) = (CommonOptions.Threads(), CommonOptions.Quiet());
        var command = new Command(
            "worker", "Calculate tiles for \"run --distributed\". Connects by NOISEGIS_DATABASE or the PG* variables.") { threads, quiet };
        return command.WithExamples("noisegis worker", "noisegis worker --threads 4").Does((parsed, cancel) =>
        {
            var context = new RunContext { Threads = parsed.GetValue(threads), Cancel = cancel, Notify = Console.Error.WriteLine };
            DatabaseCommands.Work(context, parsed.GetValue(quiet) ? _ => { } : Console.Error.WriteLine);
            return ExitCodes.Done;
        });
    }
}
