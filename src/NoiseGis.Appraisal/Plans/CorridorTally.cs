using NetTopologySuite.Geometries;

namespace NoiseGis.Appraisal.Plans;

/// <summary>Counts receptors by their distance from the scheme's links. Each is in the band that holds its nearest part.</summary>
internal sealed class CorridorTally(ScopedStudy study)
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
        counts[band].Households.Add(assessed.Households);
    }

    /// <param name="shapes">One for each band. None where the study has no links.</param>
    public IReadOnlyList<CorridorResult> Results(IReadOnlyList<Geometry> shapes)
    {
        if (shapes.Count == 0)
        {
            return [];
        }

        var bands = counts.SkipLast(1).Select((count, band) => new CorridorResult(
            band == 0 ? 0 : edges[band - 1],
            edges[band],
            shapes[band],
            count.Dwellings,
            count.Households.Value,
            count.Sensitive));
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
