using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.ExceptionServices;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.GeoJson;
using NoiseGis.Gis.GeoPackage;
using NoiseGis.Gis.Reprojecting;
using NoiseGis.Reporting.Files;
using NoiseGis.Reporting.Html;
using NoiseGis.Reporting.Topics;
using NoiseGis.Reporting.Workbook;

namespace NoiseGis.Reporting;

/// <param name="Summary">The text of summary.json.</param>
internal sealed record Published(Publication Content, string Summary, IReadOnlyList<Warning> Warnings);

/// <summary>The publish stage: writes a run's files, and replaces the earlier ones only once all are whole.</summary>
internal static class Publisher
{
    public const string SummaryFile = "summary.json";
    public const string LayersFile = "noise.gpkg";
    public const string ProjectFile = "noise.qgz";
    public const string WorkbookFile = "worksheets.xlsx";
    public const string ReportFile = "report.html";

    /// <param name="beforeSwap">Gets the layers and summary once the files are whole. If it throws, none moves.</param>
    public static Published Publish(
        RunResults results,
        CoordinateReference crs,
        string folder,
        RunContext context,
        Action<IReadOnlyList<OutputLayer>, string>? beforeSwap = null)
    {
        var clock = Stopwatch.StartNew();
        var toWgs84 = results.Project.Output.GeoJson ? GeoJsonTransform(results, crs, context.Findings) : null;
        results = results with { Warnings = context.Findings.Warnings };
        var content = new Publication(results, crs);
        var summary = "";
        var rows = content.StyledLayers.Aggregate((long?)0, (sum, layer) => sum + layer.Data.RowCount);
        using var step = context.Begin("Writing", "rows", toWgs84 is null ? rows : 2 * rows);
        new OutputFolder(folder) { HoldsLayers = true }.Replace(WriteAll, context.Cancel);
        return new Published(content, summary, results.Warnings);

        void WriteAll(string staging)
        {
            var layers = content.Layers.Select(layer => layer with { Rows = Counted(layer.Rows, step) }).ToList();
            InParallel(context,
            [
                cancel => WriteLayers(staging, layers, cancel),
                cancel => WorkbookWriter.Write(Path.Combine(staging, WorkbookFile), content.Workbook, cancel),
                cancel => ReportWriter.Write(Path.Combine(staging, ReportFile), content.Report, cancel),
                .. toWgs84 is null ? [] : layers.Where(HasRoom).Select(layer => GeoJsonWriter(staging, layer, toWgs84)),
            ]);
            summary = content.Summary(clock.Elapsed);
            File.WriteAllText(Path.Combine(staging, SummaryFile), summary);
            beforeSwap?.Invoke([.. content.Layers], summary);
        }

        bool HasRoom(OutputLayer layer)
        {
            var path = Path.Combine(folder, $"{layer.Name}.geojson");
            var isTaken = layer.GivesWay && File.Exists(path) && !OutputFolder.IsOurLayer(path);
            if (isTaken)
            {
                context.Notify($"{path} is not NoiseGis's, so it is untouched. That layer is in {LayersFile}.");
            }

            return !isTaken;
        }

        void WriteLayers(string staging, List<OutputLayer> layers, CancellationToken cancel)
        {
            var extents = GeoPackageWriter.Write(Path.Combine(staging, LayersFile), crs, layers, cancel);
            var extent = results.Focus() ?? OpeningView(extents);
            ProjectWriter.Write(
                Path.Combine(staging, ProjectFile),
                new QgisProject(results.Project.Scheme.Name, crs, LayersFile, content.StyledLayers, extent));
        }
    }

    /// <summary>The dwellings that were valued, or else every layer.</summary>
    private static Envelope OpeningView(IReadOnlyDictionary<string, Envelope> extents) =>
        extents.GetValueOrDefault("valuation") is { IsNull: false } dwellings
            ? dwellings
            : extents.Values.Aggregate(new Envelope(), (all, one) => all.ExpandedBy(one));

    private static Action<CancellationToken> GeoJsonWriter(string staging, OutputLayer layer, Reprojection toWgs84) =>
        cancel => GeoJsonLayerWriter.Write(
            Path.Combine(staging, $"{layer.Name}.geojson"), layer, toWgs84.Apply, cancel);

    /// <summary>Null, with a warning, if the study has no longitude and latitude. Its other results stand.</summary>
    private static Reprojection? GeoJsonTransform(RunResults results, CoordinateReference crs, Findings findings)
    {
        var study = results.Study;
        var hasShapes = study.ReceptorKind() != GeometryKind.None || study.ZoneKind() != GeometryKind.None
            || study.Links.Count > 0;
        var grid = results.Project.Scheme.DatumGrid is { } path ? DatumGrid.Load(path) : null;
        try
        {
            return Reprojection.Between(
                hasShapes ? crs : CoordinateReference.Wgs84, CoordinateReference.Wgs84, grid);
        }
        catch (InputException)
        {
            findings.Warn(
                Codes.GeojsonNotWritten,
                $"output.geojson: GeoJSON must be in longitude and latitude, which cannot be found from {crs} "
                + $"coordinates. The layers are in {LayersFile} only.");
            return null;
        }
    }

    private static IEnumerable<OutputRow> Counted(IEnumerable<OutputRow> rows, Step step) => rows.Select(row =>
    {
        step.Advance();
        return row;
    });

    /// <summary>The first writer to fail stops the others, and its failure is the one thrown.</summary>
    private static void InParallel(RunContext context, Action<CancellationToken>[] writers)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.Cancel);
        ExceptionDispatchInfo? first = null;
        Parallel.ForEach(
            Partitioner.Create(writers, EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = context.Threads },
            writer =>
            {
                try
                {
                    stop.Token.ThrowIfCancellationRequested();
                    writer(stop.Token);
                }
                catch (Exception failure)
                {
                    Interlocked.CompareExchange(ref first, ExceptionDispatchInfo.Capture(failure), null);
                    stop.Cancel();
                }
            });
        first?.Throw();
    }
}
