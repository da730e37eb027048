using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using NoiseGis.Acoustics.Explaining;
using NoiseGis.Acoustics.Facades;
using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics;

/// <summary>
/// Predicts road and rail levels at sites. Thread-safe, and cheap to build. A site's result is the same to the last bit for
/// any thread count, and whatever lies beyond <see cref="ReachM"/>, provided that features keep their order.
/// </summary>
internal sealed class Predictor(Scene scene)
{
    /// <summary>A wall reflects if a ray meets it within this distance beyond the source.</summary>
    public const float ReflectorReachM = 50;

    private readonly PreparedScene prepared = new(scene);

    /// <summary>Do without AVX-512 even where the processor has it. The results are the same.</summary>
    public bool Portable { get; init; }

    /// <summary>
    /// How far beyond a site's bounding box a feature can affect it, for roads up to 100 m wide. The terrain must reach as
    /// far, and under the whole of every building that does, with two nodes to spare.
    /// </summary>
    public static double ReachM(PredictionSettings settings) => SiteLayout.BorrowingReachM + settings.SearchRadiusM + ReflectorReachM;

    /// <param name="sitesDone">Called from any thread with the number of sites finished since its last call there.</param>
    public SiteLevels[] Predict(IReadOnlyList<Site> sites, int threads, Action<int>? sitesDone, CancellationToken cancel)
    {
        var levels = new SiteLevels[sites.Count];
        var borrowed = new ConcurrentDictionary<(PlanPoint, double), PointResult>();
        var next = -1;
        try
        {
            // Sites differ a hundredfold in cost, so each thread takes one at a time.
            var workers = Math.Clamp(sites.Count, 1, threads);
            Parallel.For(0, workers, new ParallelOptions { MaxDegreeOfParallelism = workers, CancellationToken = cancel }, _ =>
            {
                var calculator = new SiteCalculator(prepared, prepared.NewCalculator(Portable), borrowed);
                for (var i = Interlocked.Increment(ref next); i < levels.Length; i = Interlocked.Increment(ref next))
                {
                    cancel.ThrowIfCancellationRequested();
                    levels[i] = calculator.Calculate(sites[i]).ToLevels();
                    sitesDone?.Invoke(1);
                }
            });
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }

        return levels;
    }

    /// <summary>A site's levels as <see cref="Predict"/> gives them, with every link's part in them.</summary>
    public SiteExplanation Explain(Site site)
    {
        var calculator = prepared.NewCalculator(Portable);
        var choice = new SiteCalculator(prepared, calculator, []).Calculate(site);
        return new SiteExplanation(choice.ToLevels(), [.. choice.Chosen.Select(ExplainPoint)]);

        PointExplanation? ExplainPoint(Candidate? chosen, int scenario) => chosen is (var point, var heightM, _)
            ? new PointExplanation(point.Position, heightM, calculator.Explain(point.Position, heightM, scenario, point.Facade))
            : null;
    }
}
