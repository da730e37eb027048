using NoiseGis.Appraisal.Plans;
using NoiseGis.Appraisal.Strategy;

namespace NoiseGis.Appraisal;

/// <summary>The appraise stage: levels and households in, people and pounds out, by the project's method.</summary>
internal static class StudyAppraisal
{
    /// <param name="receptors">Repeatable: the results read it again for each dwelling's outcome.</param>
    /// <param name="corridors">The shape of each band of distance from the scheme.</param>
    public static AppraisalResults Run(
        ScopedStudy study,
        IEnumerable<AssessedReceptor> receptors,
        IReadOnlyList<Geometry> corridors,
        RunContext context)
    {
        var results = study.Project.Scheme.Method switch
        {
            StudyMethod.Strategy => new StrategyAppraisal(study).Run(),
            StudyMethod.Screening => new Screening(study, context).Run(receptors, corridors),
            _ when study.Given.Tables is { } tables => BandedAppraisal.Run(tables, study.Project, context.Findings),
            _ when !study.Project.Has(LayerKind.Receptors) => new(study.Project.Appraisal.Settings), // Loggers alone.
            _ => ReceptorAppraisal.Run(study, receptors, corridors, context),
        };
        var idle = results.Options.Where(option =>
            results.Households > 0 && option.Sensitivities.All(test => test is { PresentValue: 0, AnnoyedChange: 0 }));
        var changeByNight = idle.All(option => option.Night is { Increased: > 0 } or { Decreased: > 0 });
        context.Findings.WarnOfEach(
            Codes.OptionChangesNothing.Unless(harmless: changeByNight),
            "An option's results equal the Do-Minimum's. "
            + "If they should not, check that its columns end in its name, as flow_ds and level_ds do, "
            + "and that the links it changes are marked as the scheme's.",
            idle.Select(option => option.Name));

        foreach (var doubt in results.Options.SelectMany(option => Banding.Doubts(option, results.Options)))
        {
            context.Findings.Warn(Codes.BandingMatters, doubt);
        }

        QuintileDoubts.Warn(results, study, context.Findings);
        var commented = results.Options.Select(option =>
            option with { Comments = new PlanComments(option, results, study).All() });
        return results with { Options = [.. commented] };
    }
}
