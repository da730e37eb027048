using NoiseGis.Appraisal;
using NoiseGis.Pipeline.Appraising.Money;
using NoiseGis.Pipeline.Appraising.Tables;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Appraising;

/// <summary>What the appraise stage reads besides the layers.</summary>
/// <param name="Settings">With the user's own values, growth and deflator read in.</param>
internal sealed record AppraisalInputs(AppraisalSettings Settings, BandedStudy? Tables)
{
    /// <summary>Problems go to the run's findings, and the result is of no use if there are any.</summary>
    public static AppraisalInputs Read(InputSet inputs)
    {
        var project = inputs.Project;
        var lacking = project.Scheme.Method switch
        {
            StudyMethod.Plan when project.Layer("receptors") is null && project.Tables.Count == 0
                && project.Layer("loggers") is null =>
                "The project has nothing to appraise. Add a [receptors] section with a source, or [[tables]].",
            StudyMethod.Strategy when project.Layer("zones") is null =>
                "A strategy is appraised zone by zone. Add a [zones] section with a source.",
            StudyMethod.Screening when project.Layer("roads") is null && project.Layer("railways") is null =>
                "Screening measures from the scheme's links. Add a [roads] or [railways] section with a source.",
            _ => null,
        };
        if (lacking is not null)
        {
            inputs.Context.Findings.Problem(lacking);
        }

        return new(MoneyTables.Read(inputs), project.Tables.Count > 0 ? BandedStudy.Read(inputs) : null);
    }
}
