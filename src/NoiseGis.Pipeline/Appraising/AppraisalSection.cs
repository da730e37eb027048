using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Appraising;

/// <summary>The <c>[appraisal]</c> section.</summary>
internal sealed record AppraisalSection
{
    /// <summary>Supplied levels are railway noise.</summary>
    public bool SuppliedLevelsAreRail { get; init; }

    public double HouseholdSize { get; init; }

    public double StudyDistanceM { get; init; }

    /// <summary>How many areas the deprivation index ranks.</summary>
    public int ImdAreas { get; init; }

    public static AppraisalSection Read(SettingsTable table, SchemeSettings scheme) => new()
    {
        SuppliedLevelsAreRail = table.Choice("mode", ("road", false), ("rail", true)) ?? false,
        HouseholdSize = table.Number("household_size", 1, 10) ?? 2.36,
        StudyDistanceM = table.Number("study_distance", 1, 100_000) ?? 600,
        ImdAreas = table.Integer("imd_areas", 5, 1_000_000) ?? 32_844,
    };
}
