using System.Runtime.ExceptionServices;
using NoiseGis.Acoustics.Facades;
using NoiseGis.Acoustics.Methods;
using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics;

/// <summary>Lays out sites and calculates their points, in scenarios that all have the same terrain.</summary>
internal sealed class SitePredictor(PreparedScene prepared, Func<IPointCalculator> newCalculator)
{
    public IPointCalculator NewCalculator() => newCalculator();

    /// <param name="sitesDone">Called from any thread with the number of sites finished since its last call.</param>
    public SiteLevels[] Predict(
        IReadOnlyList<Site> sites, int threads, Action<int>? sitesDone, CancellationToken cancel)
    {
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancel };
        var layouts = new Layout[sites.Count];
        Share(sites.Count, options, () => new SiteLayout(prepared), (layout, i) => layouts[i] = layout.Of(sites[i]));

        // A position that several floors, scenarios or addresses want is traced once.
        var columns = layouts.SelectMany(layout => layout.Scenarios.Distinct()).SelectMany(places => places)
            .GroupBy(place => place.Position, place => place.HeightM)
            .ToDictionary(column => column.Key, column => new Column([.. column.Distinct()]));
        var neighbourhoods = columns.GroupBy(column => Neighbourhood.Of(column.Key)).ToList();
        var traced = 0L;
        Share(neighbourhoods.Count, options, newCalculator, (calculator, i) =>
        {
            foreach (var (position, column) in neighbourhoods[i])
            {
                cancel.ThrowIfCancellationRequested();
                column.Result = calculator.Calculate(position, column.HeightsM);
                var done = Interlocked.Increment(ref traced);
                sitesDone?.Invoke((int)(done * sites.Count / columns.Count - (done - 1) * sites.Count / columns.Count));
            }
        });
        sitesDone?.Invoke(columns.Count == 0 ? sites.Count : 0);

        var levels = new SiteLevels[sites.Count];
        Share(sites.Count, options, () => columns, (_, i) => levels[i] = LevelsOf(sites[i], layouts[i], columns));
        return levels;
    }

    private static SiteLevels LevelsOf(Site site, Layout layout, Dictionary<PlanPoint, Column> columns)
    {
        var notes = layout.Notes;
        var scenarios = layout.Scenarios.Select((places, scenario) => Array.ConvertAll(places, place =>
        {
            var column = columns[place.Position];
            notes |= column.Result!.TerrainMissing ? SiteNotes.TerrainMissing : SiteNotes.None;
            var height = Array.IndexOf(column.HeightsM, place.HeightM);
            var (levels, dominantLink) = column.Result.LevelsAt(height, scenario, site.Facade);
            return new Receiver(place, levels, dominantLink);
        })).ToArray();
        var points = layout.Scenarios.Distinct().SelectMany(places => places)
            .DistinctBy(place => (place.Position, place.HeightM));
        return new SiteLevels(scenarios, points.Count(), notes);
    }

    /// <summary>Items differ a hundredfold in cost, so each thread takes one at a time, with its own tool.</summary>
    private static void Share<TTool>(int count, ParallelOptions options, Func<TTool> newTool, Action<TTool, int> work)
    {
        var next = -1;
        try
        {
            Parallel.For(0, Math.Min(count, options.MaxDegreeOfParallelism), options, _ =>
            {
                var tool = newTool();
                for (var i = Interlocked.Increment(ref next); i < count; i = Interlocked.Increment(ref next))
                {
                    work(tool, i);
                }
            });
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }
    }

    /// <summary>The heights that are wanted at one position, and then what reaches them.</summary>
    private sealed record Column(double[] HeightsM)
    {
        public IPointResult? Result { get; set; }
    }
}
