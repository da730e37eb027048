using System.Diagnostics;
using NoiseGis.Gis;
using NoiseGis.Gis.PostGis.History;
using NoiseGis.Pipeline.Databases;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Reporting;

/// <param name="Published">Null if the run was skipped.</param>
/// <param name="Summary">The text of summary.json: for a skipped run, that of the run which it equals.</param>
internal sealed record RunOutcome(Published? Published, string Summary);

/// <summary>
/// A run from its inputs to its files and tables. The new files are written aside, the tables are filled in an open
/// transaction, the files are swapped in, and then it commits: so a failure of either kind leaves both as they were.
/// </summary>
internal static class WholeRun
{
    public static RunOutcome Execute(Project project, string folder, bool ifChanged, RunContext context)
    {
        EngineWarmUp.Start(project, context);
        if (project.Output.PostGisSchema is not { } schema)
        {
            return ifChanged
                ? throw new InputException("--if-changed compares with the run history in PostGIS. Set output.postgis, or leave --if-changed out.")
                : ToFiles(project, folder, context);
        }

        using var database = project.Database.Resolve();

        // The lock comes before the inputs are read, so a run that waited cannot publish older data over newer.
        using var run = new RecordedRun(database, schema, Product.Version, RunIdentity.Settings(project), context.Notify, context.Cancel);
        try
        {
            return ToFilesAndTables(run, project, folder, ifChanged, context);
        }
        catch (Exception failure)
        {
            run.Fail(failure is OperationCanceledException ? "Stopped by a signal, such as Ctrl-C." : failure.Message);
            throw;
        }
    }

    private static RunOutcome ToFiles(Project project, string folder, RunContext context)
    {
        using var results = StudyRun.Execute(project, context);
        var published = Publisher.Publish(results, folder, context);
        return new RunOutcome(published, published.Summary);
    }

    private static RunOutcome ToFilesAndTables(RecordedRun run, Project project, string folder, bool ifChanged, RunContext context)
    {
        var clock = Stopwatch.StartNew();
        var study = StudyReader.Read(project, context);
        try
        {
            var same = run.RecordInputs(RunIdentity.Inputs(study.Inputs), RunIdentity.Fingerprint(project, study.Inputs));
            if (ifChanged && same is { Summary: { } summary } && !HoldsAnotherRun(folder, summary))
            {
                run.Skip();
                study.Dispose();
                return new RunOutcome(null, summary);
            }
        }
        catch
        {
            study.Dispose();
            throw;
        }

        using var results = StudyRun.Calculate(study, context, clock.Elapsed);
        var published = Publisher.Publish(results, folder, context, (layers, summary) =>
        {
            using var step = context.Begin("Publishing", "rows");
            run.Prepare(study.Crs, layers, summary, () => step.Advance());
        });
        run.Commit();
        return new RunOutcome(published, published.Summary);
    }

    /// <summary>As after a run without the database, or one whose commit failed. Skipping would leave files and tables at odds.</summary>
    private static bool HoldsAnotherRun(string folder, string summary) =>
        Path.Combine(folder, Publisher.SummaryFile) is var path && File.Exists(path) && File.ReadAllText(path) != summary;
}
