using NoiseGis.Acoustics.Road;

namespace NoiseGis.Acoustics;

/// <summary>Which of a building's facade points stands for it.</summary>
internal enum FacadeChoice
{
    /// <summary>The most exposed point in each scenario.</summary>
    Loudest,

    /// <summary>One point for all scenarios: the one whose level differs most within any compared pair.</summary>
    GreatestChange,
}

internal sealed record PredictionSettings
{
    public double SearchRadiusM { get; init; } = 600;

    /// <summary>The absorbent share, 0 to 1, where no ground patch says otherwise.</summary>
    public double AbsorbentShare { get; init; } = 0.5;

    /// <summary>Use the absorbent share itself as CRTN's I, as the NSW guideline does, not CRTN's five steps.</summary>
    public bool ShareIsGroundFactor { get; init; }

    public bool Reflections { get; init; } = true;

    /// <summary>Speeds are estimates, so CRTN lowers them on gradients.</summary>
    public bool EstimatedSpeeds { get; init; }

    /// <summary>A source in each lane at three heights. Null for CRTN's single source line.</summary>
    public LaneSources? Lanes { get; init; }

    public FacadeChoice Facade { get; init; }

    /// <summary>The pairs of scenarios between which <see cref="FacadeChoice.GreatestChange"/> is judged.</summary>
    public IReadOnlyList<ScenarioPair> Compared { get; init; } = [];
}

internal readonly record struct ScenarioPair(int Without, int With);
