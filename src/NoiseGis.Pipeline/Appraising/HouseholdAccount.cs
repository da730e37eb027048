using NoiseGis.Appraisal;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Pipeline.Appraising;

/// <summary>Where the households of the opening year's Do-Minimum came from, and where they went. The two sides are equal.</summary>
/// <param name="FromZones">The zones' totals.</param>
/// <param name="Assumed">One for each dwelling that neither it nor a zone gave a figure for.</param>
/// <param name="Unplaced">In zones with no dwelling to take them.</param>
internal sealed record HouseholdAccount(double FromZones, double Assumed, double InStudyArea, double OutsideStudyArea, double Unplaced)
{
    /// <summary>Those that dwellings give for themselves, over and above any zone's total.</summary>
    public double FromReceptors => Math.Max(0, Math.Round(InStudyArea + OutsideStudyArea + Unplaced - FromZones - Assumed, 4));
}

/// <summary>Counts households as receptors go by.</summary>
internal sealed class HouseholdTally(Study study)
{
    private Total ever;
    private Total assumed;
    private Total inside;
    private Total outside;

    /// <summary>In the study area. Each dwelling counts the most that it holds in any scenario.</summary>
    public double InStudyArea => ever.Value;

    public HouseholdAccount Account => new(
        study.Households.InZones(study.Scenarios.All[0]), assumed.Value, inside.Value, outside.Value,
        study.Households.Unplaced(study.Scenarios.All[0]));

    public void Add(AssessedReceptor assessed)
    {
        var (receptor, opening) = (assessed.Receptor, assessed.Residents[0].Households);
        ever.Add(receptor.InStudyArea ? Exposures.Households(assessed) : 0);
        (receptor.InStudyArea ? ref inside : ref outside).Add(opening);
        if (receptor.Given[0] is { Households: null, Population: null }
            && (receptor.Zone is not { } zone || study.Zones[zone].Scenarios[0].Households is null))
        {
            assumed.Add(opening);
        }
    }
}
