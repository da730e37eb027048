using System.Diagnostics;
using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Methods;
using NoiseGis.Appraisal;
using NoiseGis.Appraisal.Plans;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Spools;
using NoiseGis.Inputs;
using NoiseGis.Inputs.Projects;
using NoiseGis.Inputs.Sources;
using NoiseGis.Prediction;
using NoiseGis.Scoping;
using NoiseGis.Scoping.Contradictions;
using NoiseGis.Scoping.Shaping;
using NoiseGis.Validation;

namespace NoiseGis.Pipeline;

/// <summary>A run, top to bottom: read, scope, predict, appraise, publish. A command takes what it needs.</summary>
internal sealed class StudyRun(ProjectFile file, RunContext context) : IDisposable
{
    private readonly IAcousticMethod method = AcousticMethods.Of(file.Project.Acoustics.Prediction);
    private readonly Findings findings = context.Findings;
    private readonly Scratch scratch = new();
    private readonly Stopwatch clock = new();

    /// <summary>The whole of <c>noisegis run</c>.</summary>
    public RunOutcome Execute(string folder, bool ifChanged)
    {
        EngineWarmUp.Start(file.Project, context);
        return Destination.With(file, folder, ifChanged, context, destination =>
        {
            var (study, crs) = ReadAndScope();
            return destination.SkipIfUnchanged(study) ?? destination.Publish(Calculate(study), crs);
        });
    }

    public (ScopedStudy Study, CoordinateReference Crs) ReadAndScope()
    {
        clock.Restart();
        var (study, crs) = StudyReader.Read(file, given => StudyAreas.OfLinks(given, method), scratch, context);
        return (Scope(study), crs);
    }

    /// <summary>The results are read from this run's temporary files, so they last until it is disposed of.</summary>
    public RunResults Calculate(ScopedStudy study)
    {
        var read = clock.Elapsed;
        using var workers = context.Distributed ? file.Database.Resolve() : null;
        var predictor = new StudyPredictor(study, scratch, context);
        var (receptors, contours, effort) = predictor.Run(workers);
        var predicted = clock.Elapsed;

        var appraisal = StudyAppraisal.Run(study, receptors, StudyAreas.Bands(study, context), context);
        return new RunResults(study, receptors, appraisal)
        {
            Method = study.LevelSource == LevelSource.Predicted ? method.Describe(study) : null,
            Validation = LoggerComparison.Run(study, predictor.SceneAt, predictor.Predict, context),
            PeriodCounts = CriteriaCounts.Of(study, receptors, context),
            Contours = contours,
            Effort = effort,
            Warnings = findings.Warnings,
            Times = new StageTimes(read, predicted - read, clock.Elapsed - predicted),
        };
    }

    /// <summary>One receptor through the same stages, with the working kept.</summary>
    public ReceptorExplanation Explain(string id)
    {
        var (study, _) = ReadAndScope();
        var (ordinal, receptor) = ReceptorSearch.Find(study.Receptors, id);
        var (assessed, heard, sections) = new StudyPredictor(study, scratch, context).Explain(ordinal, receptor);

        // What a run would warn of for the whole study does not hold for one receptor, so those warnings are dropped.
        var appraisal = study.LevelSource == LevelSource.None
            ? new AppraisalResults(study.Project.Appraisal.Settings)
            : ReceptorAppraisal.Run(study, [assessed], [], new RunContext());
        var moves = appraisal.Dwellings.ToDictionary(
            each => each.Option, each => new Exposures(study, each.Option).Moves(assessed, appraisal.Settings));
        return new ReceptorExplanation(study, assessed, heard, appraisal, moves) { Sections = sections };
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>Scoping only maps one stream to another. What later stages read many times is kept here.</summary>
    private ScopedStudy Scope(Study study)
    {
        study = TwoLayers.Reconciled(study, scratch, context);
        var project = study.Project;
        project.Profile.Check(project, study.LevelSource == LevelSource.Predicted, findings);
        var links = scratch.Keep(SchemeLinks.Assess(study, method, findings));
        var alignments = new Alignments(study, links);
        links = alignments.AreAllPlain ? links : scratch.Keep(alignments.Laid(findings));
        var landform = alignments.Landform;
        var barriers = scratch.Keep(new BarrierLevels(study, links, landform, findings).All());
        var moved = new MovedGround(landform, study.Scenarios, context);
        var area = StudyAreas.Of(study, links, moved, context);
        var receptors = scratch.Keep(new Placement(study, area, findings).Receptors(context));
        moved.WarnOfHomes(receptors, findings);
        var households = HouseholdSpread.Over(receptors, study, area, findings);
        var scoped = new ScopedStudy(study, links, area, receptors, households)
        {
            Scenery = Sceneries.Of(study, links, barriers, landform, findings),
            Landform = landform,
            Earthworks = moved.Earthworks(),
            Sites = Stands.Sites(receptors, study),
            Survey = study.Survey is { } survey ? new LoggerReduction(project, survey, findings).Reduced() : null,
        };

        // Not until now, so that what is wrong with the inputs is all listed at once.
        findings.ThrowIfProblems();
        FootprintChecks.Warn(scoped, context);
        new SearchRadiusCheck(scoped, method).Warn(findings);
        return scoped with { Networks = ZoneNetworks.Of(scoped, method, context) };
    }
}
