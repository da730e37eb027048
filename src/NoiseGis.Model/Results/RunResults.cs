using NoiseGis.Model.Projects;
using NoiseGis.Model.Running;
using NoiseGis.Model.Scenes;
using NoiseGis.Model.Studies;
using NoiseGis.Model.Surveys;

namespace NoiseGis.Model.Results;

/// <summary>Counts of the work behind a run's levels.</summary>
/// <param name="PointsPredicted">Calculated in this run.</param>
/// <param name="PointsReused">Taken from the tile store.</param>
internal readonly record struct PredictionEffort(
    long PointsPredicted, long PointsReused, int TilesPredicted, int TilesReused)
{
    public PredictionEffort WithTile(int points, bool reused) => reused
        ? this with { PointsReused = PointsReused + points, TilesReused = TilesReused + 1 }
        : this with { PointsPredicted = PointsPredicted + points, TilesPredicted = TilesPredicted + 1 };
}

internal readonly record struct StageTimes(TimeSpan Read, TimeSpan Predict, TimeSpan Appraise);

/// <summary>How an acoustic method describes its use in one study.</summary>
/// <param name="UncheckedFigures">Those that the levels rest on, and that no source has confirmed.</param>
internal sealed record MethodNotes(string Title, IReadOnlyList<string> UncheckedFigures, string Limit);

/// <summary>All that a run found.</summary>
/// <param name="Receptors">In input order. Lazy and repeatable.</param>
/// <param name="Method">Null unless the receptors' levels were predicted.</param>
/// <param name="Validation">Null where the study has no loggers.</param>
/// <param name="Contours">Null unless the project asks for contours.</param>
internal sealed record RunResults(
    ScopedStudy Study,
    IEnumerable<AssessedReceptor> Receptors,
    AppraisalResults Appraisal,
    MethodNotes? Method = null,
    LoggerValidation? Validation = null,
    StudyContours? Contours = null)
{
    /// <summary>Receptors by day and night, against the user's criteria and the no-build case.</summary>
    public IReadOnlyList<PeriodCount> PeriodCounts { get; init; } = [];

    public required IReadOnlyList<Warning> Warnings { get; init; }

    public required PredictionEffort Effort { get; init; }

    public required StageTimes Times { get; init; }

    public Project Project => Study.Project;
}

/// <summary>One receptor taken through the same code as a run, with the working kept.</summary>
/// <param name="Heard">By scenario: all that is heard at its loudest receiver. Empty where none is predicted.</param>
/// <param name="Appraisal">Its dwellings are this one under each option, or none if it is not appraised.</param>
/// <param name="Moves">By option. They add up to its benefit in each year.</param>
internal sealed record ReceptorExplanation(
    ScopedStudy Study,
    AssessedReceptor Assessed,
    IReadOnlyList<Contribution>[] Heard,
    AppraisalResults Appraisal,
    IReadOnlyDictionary<string, Move[]> Moves)
{
    /// <summary>By scenario: the section to the loudest link. Null, or missing, where none is predicted.</summary>
    public IReadOnlyList<CrossSection?> Sections { get; init; } = [];
}

/// <summary>Households of one dwelling that go from one level to another, and what that is worth.</summary>
/// <param name="Without">A nominal level is that of living elsewhere.</param>
internal sealed record Move(
    int Year,
    double Households,
    (Laeq18h? Level, bool IsNominal) Without,
    (Laeq18h? Level, bool IsNominal) With,
    double AnnualBenefit);
