using NoiseGis.Pipeline.Appraising.Strategies;
using NoiseGis.Pipeline.Appraising.Tables;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Pipeline.Appraising;

/// <summary>The appraise stage: levels and households in, people and pounds out, by whichever method the project uses.</summary>
internal static class AppraiseStage
{
    /// <param name="receptors">Repeatable: the results read it again for each dwelling's outcome.</param>
    public static AppraisalResults Run(Study study, IEnumerable<AssessedReceptor> receptors, RunContext context)
    {
        var (settings, tables) = study.Appraisal;
        var results = study.Project.Scheme.Method switch
        {
            StudyMethod.Strategy => StrategyAppraisal.Run(study, receptors, context),
            StudyMethod.Screening => Screening.Run(study, receptors, context),
            _ when tables is not null => BandedAppraisal.Run(tables, settings, study.Project, context.Findings),
            _ when study.Project.Layer("receptors") is null => new AppraisalResults(settings), // Loggers alone.
            _ => ReceptorAppraisal.Run(study, receptors, context),
        };
        foreach (var option in results.Options.Where(option =>
            results.Households > 0 && option.Sensitivities.All(test => test is { PresentValue: 0, AnnoyedChange: 0 })))
        {
            context.Findings.Warn("option_changes_nothing", "An option's results equal the Do-Minimum's. If they should not, check that "
                + "its columns end in its name, as flow_ds and level_ds do.", option.Name);
        }

        var commented = results.Options.Select(option => option with { Comments = PlanComments.For(option, results, study) });
        return results with { Options = [.. commented] };
    }
}
