using System.Runtime.Intrinsics;
using NoiseGis.Acoustics.Methods;
using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics;

/// <summary>
/// Predicts road and rail levels at sites. Thread-safe, and cheap to build. A site's result is the same to the last bit
/// for any thread count, and whatever lies beyond its reach, provided that features keep their order.
/// </summary>
internal sealed class Predictor
{
    /// <summary>One for each group of scenarios that have the same terrain.</summary>
    private readonly List<SitePredictor> predictors;

    /// <summary>By scenario: its group, and its place there.</summary>
    private readonly (int Group, int Index)[] places;

    /// <param name="portable">Do without AVX-512 even where the processor has it. The results are the same.</param>
    /// <param name="method">By default, the one that the scene's settings name.</param>
    public Predictor(Scene scene, bool portable = false, IAcousticMethod? method = null)
    {
        method ??= AcousticMethods.Of(scene.Settings);
        var groups = scene.ByTerrain();
        places =
        [
            .. from scenario in Enumerable.Range(0, scene.ScenarioCount)
               let own = groups.FindIndex(scenarios => scenarios.Contains(scenario))
               select (own, Array.IndexOf(groups[own], scenario)),
        ];
        predictors = groups.ConvertAll(scenarios =>
        {
            var prepared = new PreparedScene(groups.Count == 1 ? scene : scene.Only(scenarios));
            return new SitePredictor(prepared, Vector512.IsHardwareAccelerated && !portable
                ? method.Prepare<Floats512>(prepared)
                : method.Prepare<PortableFloats>(prepared));
        });
    }

    /// <param name="sitesDone">Called from any thread with the number of sites finished since its last call.</param>
    public SiteLevels[] Predict(
        IReadOnlyList<Site> sites, int threads, Action<int>? sitesDone, CancellationToken cancel)
    {
        var done = 0;
        var parts = predictors.ConvertAll(predictor => predictor.Predict(sites, threads, Advance, cancel));
        return parts.Count == 1 ? parts[0] : [.. Enumerable.Range(0, sites.Count).Select(Joined)];

        void Advance(int count)
        {
            var total = Interlocked.Add(ref done, count);
            sitesDone?.Invoke(total / predictors.Count - (total - count) / predictors.Count);
        }

        SiteLevels Joined(int site) => new(
            Array.ConvertAll(places, place => parts[place.Group][site].Scenarios[place.Index]),
            parts.Max(part => part[site].Points),
            parts.Aggregate(SiteNotes.None, (notes, part) => notes | part[site].Notes));
    }

    /// <summary>Every link's part in the levels that <see cref="Predict"/> gives at one place.</summary>
    public IReadOnlyList<Contribution> Explain(ReceiverPlace place, int scenario, bool facade) =>
        predictors[places[scenario].Group].NewCalculator().Explain(place, places[scenario].Index, facade);

    /// <inheritdoc cref="IPointCalculator.SectionTo"/>
    public CrossSection? SectionTo(string link, ReceiverPlace place, int scenario) =>
        predictors[places[scenario].Group].NewCalculator().SectionTo(link, place, places[scenario].Index);
}
