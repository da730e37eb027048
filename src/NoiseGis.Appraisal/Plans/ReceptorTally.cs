namespace NoiseGis.Appraisal.Plans;

/// <summary>Counts receptors as they go by: their households, and their distance from the scheme's links.</summary>
internal sealed class ReceptorTally(ScopedStudy study)
{
    private readonly double[] edges = [.. study.Project.Appraisal.CorridorsM];

    /// <summary>One for each band of distance, and one for all that lies beyond them.</summary>
    private readonly Counts[] counts = new Counts[study.Project.Appraisal.CorridorsM.Count + 1];

    private readonly bool[] zoneHasTotal =
        [.. study.Zones.Select(zone => zone.Totals(study.Scenarios, householdSize: 1)[0] is not null)];

    private Total ever;
    private Total assumed;
    private Total inside;
    private Total outside;

    public void Add(AssessedReceptor assessed)
    {
        var (receptor, opening) = (assessed.Receptor, assessed.Residents[0].Households);
        ever.Add(receptor.InStudyArea ? assessed.Households : 0);
        (receptor.InStudyArea ? ref inside : ref outside).Add(opening);
        if (receptor.Given.Figures[0] is { Households: null, Population: null }
            && (receptor.Zone is not { } zone || !zoneHasTotal[zone]))
        {
            assumed.Add(opening);
        }

        // Each is in the band that holds its nearest part.
        var found = Array.BinarySearch(edges, receptor.DistanceM ?? double.PositiveInfinity);
        var band = found >= 0 ? found : ~found;
        if (receptor.Present != default && (band < edges.Length || receptor.InStudyArea))
        {
            counts[band].Dwellings += receptor.Use == ReceptorUse.Dwelling ? 1 : 0;
            counts[band].Sensitive += receptor.IsSensitive ? 1 : 0;
            counts[band].Households.Add(assessed.Households);
        }
    }

    /// <param name="shapes">One for each band. None where the study has no links.</param>
    public AppraisalResults Results(AppraisalSettings settings, IReadOnlyList<Geometry> shapes)
    {
        var (_, inZones, unplaced) = study.Occupancy;
        var account = new HouseholdAccount(inZones, assumed.Value, inside.Value, outside.Value, unplaced);
        return new(settings, ever.Value, account) { Corridors = shapes.Count == 0 ? [] : Corridors(shapes) };
    }

    /// <summary>Every band, and then what lies beyond them if any dwelling does.</summary>
    private CorridorResult[] Corridors(IReadOnlyList<Geometry> shapes) =>
    [
        .. counts
            .Select((count, band) => new CorridorResult(
                FromM: band == 0 ? 0 : edges[band - 1],
                ToM: band < edges.Length ? edges[band] : null,
                shapes.ElementAtOrDefault(band),
                count.Dwellings,
                count.Households.Value,
                count.Sensitive))
            .Where(band => band.ToM is not null || band.Dwellings > 0),
    ];

    private struct Counts
    {
        public long Dwellings;
        public long Sensitive;
        public Total Households;
    }
}
