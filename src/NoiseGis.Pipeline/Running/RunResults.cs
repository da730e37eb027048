using NoiseGis.Pipeline.Appraising;
using NoiseGis.Pipeline.Contours;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Studies;
using NoiseGis.Pipeline.Tiles;
using NoiseGis.Pipeline.Validating;

namespace NoiseGis.Pipeline.Running;

internal readonly record struct StageTimes(TimeSpan Read, TimeSpan Predict, TimeSpan Appraise);

/// <summary>All that a run found. Its receptors and links are on disk until it is disposed of.</summary>
internal sealed record RunResults(Study Study, StudyLevels Levels) : IDisposable
{
    public required AppraisalResults Appraisal { get; init; }

    /// <summary>Null where the study has no loggers.</summary>
    public LoggerValidation? Validation { get; init; }

    /// <summary>Receptors by day and night, against the user's criteria and the no-build case.</summary>
    public IReadOnlyList<PeriodCount> PeriodCounts { get; init; } = [];

    /// <summary>Null unless the project asks for contours.</summary>
    public StudyContours? Contours { get; init; }

    public required IReadOnlyList<Warning> Warnings { get; init; }

    public required PredictionEffort Effort { get; init; }

    public required StageTimes Times { get; init; }

    public Project Project => Study.Project;

    public void Dispose()
    {
        Contours?.Dispose();
        Levels.Dispose();
        Study.Dispose();
    }
}
