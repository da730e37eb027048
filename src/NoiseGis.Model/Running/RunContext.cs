namespace NoiseGis.Model.Running;

/// <summary>What every stage needs besides its inputs.</summary>
internal sealed record RunContext
{
    public int Threads { get; init; } = Environment.ProcessorCount;

    public CancellationToken Cancel { get; init; }

    /// <summary>Told when a long step starts. Null shows nothing.</summary>
    public Action<Step>? StepStarted { get; init; }

    /// <summary>Told of things that the user should know but that change no result.</summary>
    public Action<string> Notify { get; init; } = _ => { };

    /// <summary>Where finished tiles are kept unless the project says otherwise. Null keeps none.</summary>
    public string? TileFolder { get; init; }

    /// <summary>Give the tiles to workers.</summary>
    public bool Distributed { get; init; }

    public Findings Findings { get; } = new();

    /// <summary>Starts a long step. Dispose of it when the step ends.</summary>
    /// <param name="unit">What is counted, in the plural.</param>
    public Step Begin(string name, string unit, long? total = null)
    {
        Cancel.ThrowIfCancellationRequested();
        var step = new Step(name, unit, total);
        StepStarted?.Invoke(step);
        return step;
    }
}
