using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using System.Runtime.Intrinsics;
using NoiseGis.Acoustics.Facades;
using NoiseGis.Acoustics.Methods;
using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics;

/// <summary>
/// Predicts road and rail levels at sites. Thread-safe, and cheap to build. A site's result is the same to the last bit
/// for any thread count, and whatever lies beyond its reach, provided that features keep their order.
/// </summary>
internal sealed class Predictor
{
    private readonly PreparedScene prepared;
    private readonly Func<IPointCalculator> newCalculator;

    /// <param name="portable">Do without AVX-512 even where the processor has it. The results are the same.</param>
    /// <param name="method">By default, the one that the scene's settings name.</param>
    public Predictor(Scene scene, bool portable = false, IAcousticMethod? method = null)
    {
        prepared = new PreparedScene(scene);
        method ??= AcousticMethods.Of(scene.Settings);
        newCalculator = Vector512.IsHardwareAccelerated && !portable
            ? method.Prepare<Floats512>(prepared)
            : method.Prepare<PortableFloats>(prepared);
    }

    /// <param name="sitesDone">Called from any thread with the number of sites finished since its last call.</param>
    public SiteLevels[] Predict(
        IReadOnlyList<Site> sites, int threads, Action<int>? sitesDone, CancellationToken cancel)
    {
        var levels = new SiteLevels[sites.Count];
        var borrowed = new ConcurrentDictionary<(PlanPoint, double), IPointResult>();
        var next = -1;
        try
        {
            // Sites differ a hundredfold in cost, so each thread takes one at a time.
            var workers = Math.Clamp(sites.Count, 1, threads);
            var options = new ParallelOptions { MaxDegreeOfParallelism = workers, CancellationToken = cancel };
            Parallel.For(0, workers, options, _ =>
            {
                var calculator = new SiteCalculator(prepared, newCalculator(), borrowed);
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
        var calculator = newCalculator();
        var choice = new SiteCalculator(prepared, calculator, []).Calculate(site);
        var heard = choice.Chosen.Select((chosen, scenario) =>
            chosen is null ? [] : calculator.Explain(chosen.Place, scenario, chosen.Point.Facade));
        return new SiteExplanation(choice.ToLevels(), [.. heard]);
    }
}
