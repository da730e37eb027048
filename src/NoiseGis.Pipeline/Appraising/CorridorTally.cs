using NoiseGis.Appraisal;
using NoiseGis.Gis.Overlay;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Pipeline.Appraising;

/// <summary>Counts receptors by their distance from the scheme's links. Each is in the band that holds its nearest part.</summary>
internal sealed class CorridorTally(Study study)
{
    private readonly double[] edges = [.. study.Project.Appraisal.CorridorsM];
    private readonly Counts[] counts = new Counts[study.Project.Appraisal.CorridorsM.Count + 1];

    public void Add(AssessedReceptor assessed)
    {
        var found = Array.BinarySearch(edges, assessed.Receptor.DistanceM ?? double.PositiveInfinity);
        var band = found >= 0 ? found : ~found;
        if (assessed.Receptor.Present == default || (band == edges.Length && !assessed.Receptor.InStudyArea))
        {
            return;
        }

        counts[band].Dwellings += assessed.Receptor.Use == ReceptorUse.Dwelling ? 1 : 0;
        counts[band].Sensitive += assessed.Receptor.IsSensitive ? 1 : 0;
        counts[band].Households.Add(Exposures.Households(assessed));
    }

    public IReadOnlyList<CorridorResult> Results(RunContext context)
    {
        if (study.Area.Lines.Count == 0)
        {
            return [];
        }

        using var step = context.Begin("Drawing corridors", "bands");
        var bands = Corridors.Build(study.Area.Lines, edges, context.Threads, context.Cancel).Zip(counts, (corridor, count) =>
            new CorridorResult(
                corridor.FromM, corridor.ToM, corridor.Shape, count.Dwellings, count.Households.Value, count.Sensitive));
        step.Advance(edges.Length);
        var beyond = counts[^1];
        return beyond.Dwellings > 0
            ? [.. bands, new(edges[^1], null, null, beyond.Dwellings, beyond.Households.Value, beyond.Sensitive)]
            : [.. bands];
    }

    private struct Counts
    {
        public long Dwellings;
        public long Sensitive;
        public Total Households;
    }
}
