using Hangfire.Logging;
using NoiseGis.Gis.PostGis;
using NoiseGis.Prediction.Tiles;

namespace NoiseGis.Prediction.Distributed;

/// <summary>Calculates tiles for distributed runs. It needs the database and nothing else.</summary>
internal static class TileWorker
{
    /// <summary>Returns once cancelled, having given back any tile in hand.</summary>
    /// <param name="log">Takes a line for each tile. Trouble goes to <see cref="RunContext.Notify"/>.</param>
    public static void Run(Database database, RunContext context, Action<string> log)
    {
        LogProvider.SetCurrentLogProvider(new Trouble(database, context.Notify));
        var queue = new TileQueue(database, context.Cancel);
        using var server = queue.Serve(
            new TileTask(new StagedTiles(database), EngineVersion.Current, context.Threads, log));
        log($"Worker {EngineVersion.Current} is ready on {database.Description}. Ctrl-C stops it.");
        context.Cancel.WaitHandle.WaitOne();
    }

    /// <summary>Passes on Hangfire's warnings, with no password in them.</summary>
    private sealed class Trouble(Database database, Action<string> notify) : ILogProvider, ILog
    {
        public ILog GetLogger(string name) => this;

        public bool Log(LogLevel logLevel, Func<string>? messageFunc, Exception? exception = null)
        {
            if (logLevel >= LogLevel.Warn && messageFunc is not null)
            {
                notify($"warning: {messageFunc()} {(exception is null ? "" : database.Explain(exception))}".TrimEnd());
            }

            return logLevel >= LogLevel.Warn;
        }
    }
}
