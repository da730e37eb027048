namespace NoiseGis.Appraisal.Plans;

/// <summary>Counts households as receptors go by.</summary>
internal sealed class HouseholdTally(ScopedStudy study)
{
    private Total ever;
    private Total assumed;
    private Total inside;
    private Total outside;

    /// <summary>In the study area. Each dwelling counts the most that it holds in any scenario.</summary>
    public double InStudyArea => ever.Value;

    public HouseholdAccount Account => new(
        study.Occupancy.InZones, assumed.Value, inside.Value, outside.Value, study.Occupancy.Unplaced);

    public void Add(AssessedReceptor assessed)
    {
        var (receptor, opening) = (assessed.Receptor, assessed.Residents[0].Households);
        ever.Add(receptor.InStudyArea ? assessed.Households : 0);
        (receptor.InStudyArea ? ref inside : ref outside).Add(opening);
        if (receptor.Given.Figures[0] is { Households: null, Population: null }
            && (receptor.Zone is not { } zone || study.Zones[zone].Scenarios[0].Households is null))
        {
            assumed.Add(opening);
        }
    }
}
