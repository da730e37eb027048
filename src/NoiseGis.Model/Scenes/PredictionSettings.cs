namespace NoiseGis.Model.Scenes;

/// <summary>How heavy vehicles' sound is split between tyres (0.5 m), engine (1.5 m) and exhaust (3.6 m).</summary>
[MemoryPackable]
internal sealed partial record LaneSources(double TyresDb, double EngineDb, double ExhaustDb)
{
    public static LaneSources Standard { get; } =
        new(HeavySplitKeys.Tyres.Standard, HeavySplitKeys.Engine.Standard, HeavySplitKeys.Exhaust.Standard);
}

/// <param name="ShareIsGroundFactor">CRTN's I is the absorbent share itself, as in NSW, and not five steps.</param>
/// <param name="EstimatedSpeeds">Speeds are estimates, so CRTN lowers them on gradients.</param>
/// <param name="Lanes">A source in each lane at three heights. Null for CRTN's single source line.</param>
[MemoryPackable]
internal sealed partial record PredictionSettings(
    AcousticMethod Method = default,
    bool ShareIsGroundFactor = false,
    bool EstimatedSpeeds = false,
    LaneSources? Lanes = null)
{
    /// <summary>A wall reflects if a ray meets it within this distance beyond the source.</summary>
    public const float ReflectorReachM = 50;

    /// <summary>A site inside a building or block borrows only the facade points within this distance.</summary>
    public const double BorrowingReachM = 100;

    /// <summary>Neighbouring points share their distant sources, which lie this much further from some.</summary>
    public const double SharingReachM = 100;

    /// <summary>The least default of <see cref="SearchRadiusM"/>.</summary>
    public const double StandardRadiusM = 2000;

    public double SearchRadiusM { get; init; } = StandardRadiusM;

    /// <summary>The absorbent share, 0 to 1, where no ground patch says otherwise.</summary>
    public double AbsorbentShare { get; init; } = AcousticsKeys.Ground.Standard;

    public bool Reflections { get; init; } = AcousticsKeys.Reflections.Default;

    /// <summary>
    /// How far beyond a site's bounding box a feature can affect it, for roads up to 100 m wide. The terrain must reach
    /// as far, and under the whole of every building that does.
    /// </summary>
    [MemoryPackIgnore]
    public double ReachM => BorrowingReachM + SharingReachM + SearchRadiusM + ReflectorReachM;
}
