namespace NoiseGis.Model.Running;

/// <summary>What every stage needs besides its inputs.</summary>
/// <param name="StepStarted">Told when a long step starts. Null shows nothing.</param>
/// <param name="TileFolder">Where finished tiles are kept unless the project says otherwise. Null keeps none.</param>
/// <param name="Distributed">Give the tiles to workers.</param>
internal sealed record RunContext(
    Action<Step>? StepStarted = null,
    string? TileFolder = null,
    bool Distributed = false,
    CancellationToken Cancel = default)
{
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told of things that the user should know but that change no result.</summary>
    public Action<string> Notify { get; init; } = _ => { };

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
