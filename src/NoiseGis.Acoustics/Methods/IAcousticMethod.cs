using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics.Methods;

/// <summary>A way of turning traffic and traced paths into levels. Thread-safe.</summary>
internal interface IAcousticMethod : ISourceLevels
{
    /// <summary>Works out what a scene's links emit.</summary>
    /// <typeparam name="T">The vector to trace with. The results must not depend on it.</typeparam>
    /// <returns>A maker of calculators, one for each thread.</returns>
    Func<IPointCalculator> Prepare<T>(PreparedScene scene)
        where T : struct, IFloats<T>;

    /// <summary>What a report should say of its use in a study.</summary>
    MethodNotes Describe(ScopedStudy study);
}

/// <summary>Calculates one point after another, fastest if neighbours follow each other. Not thread-safe.</summary>
internal interface IPointCalculator
{
    /// <param name="heightsM">Above ground. They share one trace of the plan geometry.</param>
    IPointResult Calculate(PlanPoint position, ReadOnlySpan<double> heightsM);

    /// <summary>Calculates a point in just the same way, and gives what each link added, index by index.</summary>
    IReadOnlyList<Contribution> Explain(ReceiverPlace place, int scenario, bool facade);

    /// <summary>The section that is worked for the nearest part of a link. Null if that link is not heard.</summary>
    CrossSection? SectionTo(string link, ReceiverPlace place, int scenario);
}

/// <summary>What reaches one point, at each of its heights and in each scenario.</summary>
internal interface IPointResult
{
    bool TerrainMissing { get; }

    /// <param name="facade">A wall stands behind the point.</param>
    (Levels Levels, string? DominantLink) LevelsAt(int height, int scenario, bool facade);
}
