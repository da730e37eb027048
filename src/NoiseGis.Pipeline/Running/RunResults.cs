using NoiseGis.Pipeline.Appraising;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Studies;
using NoiseGis.Pipeline.Tiles;

namespace NoiseGis.Pipeline.Running;

internal readonly record struct StageTimes(TimeSpan Read, TimeSpan Predict, TimeSpan Appraise);

/// <summary>All that a run found. Its receptors and links are on disk until it is disposed of.</summary>
internal sealed record RunResults(Study Study, StudyLevels Levels) : IDisposable
{
    public required AppraisalResults Appraisal { get; init; }

    public required IReadOnlyList<Warning> Warnings { get; init; }

    public required PredictionEffort Effort { get; init; }

    public required StageTimes Times { get; init; }

    public Project Project => Study.Project;

    public void Dispose()
    {
        Levels.Dispose();
        Study.Dispose();
    }
}
