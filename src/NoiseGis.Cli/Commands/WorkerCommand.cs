namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis worker</c>: serves distributed runs until it is stopped.</summary>
internal sealed class WorkerCommand : Verb
{
    public WorkerCommand() : base(
        "worker",
        "Calculate tiles for \"run --distributed\". Connects by NOISEGIS_DATABASE or the PG* variables.",
        "noisegis worker",
        "noisegis worker --threads 4")
    {
        var threads = AddThreads();
        var quiet = AddQuiet();
        Does((parsed, cancel) =>
        {
            Action<string> log = Console.Error.WriteLine;
            var context = new RunContext { Threads = parsed.GetValue(threads), Cancel = cancel, Notify = log };
            DatabaseCommands.Work(context, parsed.GetValue(quiet) ? _ => { } : log);
            return ExitCodes.Done;
        });
    }
}
