using System.Diagnostics;

namespace NoiseGis.Model.Running;

/// <summary>A counter of a long step's progress, for a display to poll. Thread-safe.</summary>
internal sealed class Step(string name, string unit, long? total) : IDisposable
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private long done;

    public event Action? Ended;

    public string Name => name;

    public string Unit => unit;

    public long? Total => total;

    public long Done => Interlocked.Read(ref done);

    public TimeSpan Elapsed => clock.Elapsed;

    public void Advance(long count = 1) => Interlocked.Add(ref done, count);

    public void Dispose()
    {
        clock.Stop();
        Ended?.Invoke();
    }
}
