namespace NoiseGis.Cli.Terminal;

/// <summary>Steps on standard error: a live line on a terminal, a line now and then in a log. Thread-safe.</summary>
internal sealed class ProgressDisplay : IDisposable
{
    /// <summary>A step that is over sooner than this is not worth a line.</summary>
    private static readonly TimeSpan Noticeable = TimeSpan.FromSeconds(0.5);

    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(10);

    private readonly bool quiet;
    private readonly bool live = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
    private readonly Lock gate = new();
    private readonly ManualResetEventSlim closed = new();
    private readonly Thread ticker;
    private readonly List<Step> running = [];
    private TimeSpan lastLogged;
    private int liveWidth;

    public ProgressDisplay(bool quiet)
    {
        this.quiet = quiet;

        // A thread of its own, since the calculation keeps the pool's threads busy.
        ticker = new Thread(() =>
        {
            while (!closed.Wait(TimeSpan.FromSeconds(0.2)))
            {
                Tick();
            }
        })
        { IsBackground = true };
        ticker.Start();
    }

    public RunContext Context(CancellationToken cancel) =>
        new() { Cancel = cancel, StepStarted = quiet ? null : Show, Notify = Say };

    private void Show(Step step)
    {
        lock (gate)
        {
            running.Add(step);
            lastLogged = TimeSpan.Zero;
        }

        step.Ended += () => End(step);
    }

    /// <summary>Writes a line that stays, even when quiet.</summary>
    private void Say(string line)
    {
        lock (gate)
        {
            Rub();
            Console.Error.WriteLine(line);
        }
    }

    public void Dispose()
    {
        closed.Set();
        ticker.Join();
        closed.Dispose();
        Rub();
    }

    /// <summary>Count, rate and time left.</summary>
    internal static string Describe(string name, string unit, long done, long? total, TimeSpan elapsed)
    {
        var rate = done / Math.Max(elapsed.TotalSeconds, 0.001);
        var count = total is { } all ? $"{done:N0} of {all:N0} {unit}" : $"{done:N0} {unit}";
        var left = total > done && done > 0 ? $", {Duration((total.Value - done) / rate)} left" : "";
        return $"{name}: {count}, {rate:N0} a second{left}";
    }

    private static string Duration(double seconds) => seconds switch
    {
        < 90 => $"{Math.Ceiling(seconds):0} s",
        < 5400 => $"{seconds / 60:0} min",
        _ => $"{seconds / 3600:0.0} h",
    };

    private void End(Step step)
    {
        lock (gate)
        {
            running.Remove(step);
            Rub();
            if (step.Elapsed >= Noticeable)
            {
                Console.Error.WriteLine(
                    $"{step.Name}: {step.Done:N0} {step.Unit} in {step.Elapsed.TotalSeconds:0.0} s");
            }
        }
    }

    private void Tick()
    {
        lock (gate)
        {
            if (running is not [.., var step] || step.Elapsed < Noticeable)
            {
                return;
            }

            var line = Describe(step.Name, step.Unit, step.Done, step.Total, step.Elapsed);
            if (live)
            {
                Console.Error.Write($"\r{line.PadRight(liveWidth)}");
                liveWidth = line.Length;
            }
            else if (step.Elapsed - lastLogged >= LogInterval)
            {
                Console.Error.WriteLine(line);
                lastLogged = step.Elapsed;
            }
        }
    }

    private void Rub()
    {
        if (liveWidth > 0)
        {
            Console.Error.Write($"\r{new string(' ', liveWidth)}\r");
            liveWidth = 0;
        }
    }
}
