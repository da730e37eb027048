using NoiseGis.Gis.Crs;
using NoiseGis.Gis.PostGis.History;
using NoiseGis.Inputs.Projects;
using NoiseGis.Pipeline.Databases;
using NoiseGis.Reporting;
using NoiseGis.Reporting.Topics;

namespace NoiseGis.Pipeline;

/// <param name="Summary">The text of summary.json: for a skipped run, that of the run which it equals.</param>
/// <param name="Warnings">For a skipped run, the cautions of the results that still stand.</param>
/// <param name="Lines">A short account, for the console.</param>
internal sealed record RunOutcome(string Summary, IReadOnlyList<Warning> Warnings, IEnumerable<string> Lines);

/// <summary>
/// A run's files and tables. The new files are written aside, the tables are filled in an open transaction, the files
/// are swapped in, and then it commits: so a failure of either kind leaves both as they were.
/// </summary>
/// <param name="history">Null where the project publishes files alone.</param>
internal sealed class Destination(
    ProjectFile file, string folder, RecordedRun? history, bool ifChanged, RunContext context)
{
    private string? Schema => file.Project.Output.PostGisSchema;

    /// <summary>Does the work with the results schema locked, and records a failure in its history.</summary>
    public static RunOutcome With(
        ProjectFile file, string folder, bool ifChanged, RunContext context, Func<Destination, RunOutcome> work)
    {
        RefuseToOverwriteInputs(file, folder);
        if (file.Project.Output.PostGisSchema is not { } schema)
        {
            if (ifChanged)
            {
                throw new InputException(
                    "--if-changed compares with the run history in PostGIS. "
                    + "Set output.postgis, or leave --if-changed out.");
            }

            return work(new Destination(file, folder, null, ifChanged, context));
        }

        // The lock comes before the inputs are read, so a run that waited cannot publish older data over newer.
        using var database = file.Database.Resolve();
        using var history = new RecordedRun(
            database, schema, Product.Version, RunIdentity.Settings(file.Document), context.Notify, context.Cancel);
        try
        {
            return work(new Destination(file, folder, history, ifChanged, context));
        }
        catch (Exception failure)
        {
            history.Fail(
                failure is OperationCanceledException ? "Stopped by a signal, such as Ctrl-C." : failure.Message);
            throw;
        }
    }

    /// <returns>Null unless the run may be skipped, and the schema already holds its results.</returns>
    public RunOutcome? SkipIfUnchanged(ScopedStudy study)
    {
        var inputs = study.Given.Inputs;
        var same = history?.RecordInputs(RunIdentity.Inputs(inputs), RunIdentity.Fingerprint(file.Document, inputs));
        if (!ifChanged || same?.Summary is not { } summary || HoldsAnotherRun(summary))
        {
            return null;
        }

        history!.Skip();
        var line = $"Skipped: the inputs and settings equal those of the results in the schema {Schema}. "
            + "No file was written.";
        return new RunOutcome(summary, SummaryJson.CautionsIn(summary), [line]);
    }

    public RunOutcome Publish(RunResults results, CoordinateReference crs)
    {
        var published = Publisher.Publish(results, crs, folder, context, (layers, summary) =>
        {
            using var step = history is null ? null : context.Begin("Publishing", "rows");
            history?.Prepare(crs, layers, summary, () => step!.Advance());
        });
        history?.Commit();

        var lines = published.Content.ConsoleLines.Append(
            $"Results are in {folder}. Open {Publisher.ReportFile}, {Publisher.ProjectFile} in QGIS, "
            + $"or {Publisher.WorkbookFile}.");
        lines = Schema is null ? lines : lines.Append($"The layers are also in the schema {Schema}.");
        return new RunOutcome(published.Summary, published.Warnings, lines);
    }

    /// <summary>Before any work is done.</summary>
    private static void RefuseToOverwriteInputs(ProjectFile file, string folder)
    {
        string[] outputs = [Path.Combine(folder, Publisher.LayersFile), Path.Combine(folder, Publisher.WorkbookFile)];
        var clash = file.Layers.Values
            .SelectMany(layer => layer.Joins.Select(join => join.Source).Append(layer.Source))
            .FirstOrDefault(source => source.Paths.Intersect(outputs, StringComparer.OrdinalIgnoreCase).Any());
        if (clash is not null)
        {
            throw new InputException(
                $"{clash.Where} names a file that this run's results would replace. Choose another folder with --out.");
        }
    }

    /// <summary>As after a run with no database, or a failed commit. Skipping would leave the two at odds.</summary>
    private bool HoldsAnotherRun(string summary)
    {
        var path = Path.Combine(folder, Publisher.SummaryFile);
        return File.Exists(path) && File.ReadAllText(path) != summary;
    }
}
