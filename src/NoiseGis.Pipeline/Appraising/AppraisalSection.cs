using NoiseGis.Appraisal;
using NoiseGis.Appraisal.Annoyance;
using NoiseGis.Appraisal.Bands;
using NoiseGis.Appraisal.Distribution;
using NoiseGis.Appraisal.Strategy;
using NoiseGis.Appraisal.Valuation;
using NoiseGis.Pipeline.Appraising.Money;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Appraising;

/// <summary>The <c>[appraisal]</c> section.</summary>
internal sealed record AppraisalSection
{
    /// <summary>Screening counts properties this far from the scheme (TAG 3.3.2, 2.3.2).</summary>
    public const double ScreeningDistanceM = 2000;

    /// <summary>Complete but for the tables that <see cref="Money"/> names, which are read with the other inputs.</summary>
    public required AppraisalSettings Settings { get; init; }

    public required MoneySources Money { get; init; }

    /// <summary>Null where the project leaves it to the default.</summary>
    public required Resolution? ChosenResolution { get; init; }

    public required double StudyDistanceM { get; init; }

    /// <summary>The outer edge of each distance band, ascending.</summary>
    public required IReadOnlyList<double> CorridorsM { get; init; }

    /// <summary>How many areas the deprivation index ranks.</summary>
    public required int ImdAreas { get; init; }

    /// <summary>The appraiser says that the data is approximate (1.2.3).</summary>
    public required bool Approximate { get; init; }

    /// <summary>The appraiser's own comments, by option.</summary>
    public required IReadOnlyDictionary<string, string[]> Comments { get; init; }

    public bool SuppliedLevelsAreRail => Settings.Mode == Mode.Rail;

    public double HouseholdSize => Settings.HouseholdSize;

    public static AppraisalSection Read(SettingsTable table, SchemeSettings scheme)
    {
        var resolution = table.Choice("resolution", [.. Resolutions.Selectable.Select(choice => (choice.Key(), choice))]);
        var money = MoneySources.Read(table);
        var least = scheme.Method == StudyMethod.Screening ? ScreeningDistanceM : 0;
        var studyDistance = Math.Max(least, table.Number("study_distance", 1, 100_000) ?? 600);
        return new AppraisalSection
        {
            Settings = money.Apply(
                ReadSettings(table, scheme.Scenarios.Years) with { Resolution = resolution ?? Resolution.ThreeDb }, table),
            Money = money,
            ChosenResolution = resolution,
            StudyDistanceM = studyDistance,
            CorridorsM = ReadCorridors(table, scheme.Method, studyDistance),
            ImdAreas = table.Integer("imd_areas", Quintiles.Count, 1_000_000) ?? Quintiles.EnglishAreas,
            Approximate = table.Flag("approximate") ?? false,
            Comments = ReadComments(table, scheme.Scenarios.Options),
        };
    }

    private static AppraisalSettings ReadSettings(SettingsTable table, IReadOnlyList<int> years)
    {
        var standard = new AppraisalSettings(years);
        var settings = standard with
        {
            Mode = table.Choice("mode", ("road", Mode.Road), ("rail", Mode.Rail)) ?? standard.Mode,
            Combination = table.Choice("road_and_rail", ("dominant", ModeCombination.Dominant), ("sum", ModeCombination.Sum))
                ?? standard.Combination,
            HouseholdSize = table.Number("household_size", 1, 10) ?? standard.HouseholdSize,
            Period = table.Integer("period", 1, DiscountSchedule.Horizon) ?? standard.Period,
            Gdhi = table.Number("gdhi", 10, 2000) ?? standard.Gdhi,
        };
        settings = table.Year("base_year") is { } baseYear ? settings with { BaseYear = baseYear } : settings;
        return table.Year("current_year") is { } currentYear ? settings with { CurrentYear = currentYear } : settings;
    }

    private static IReadOnlyList<double> ReadCorridors(SettingsTable table, StudyMethod method, double edge)
    {
        var given = table.Numbers("corridors", 1, 100_000);
        if (given is not null && (given.Count == 0 || given.Zip(given.Skip(1)).Any(pair => pair.Second <= pair.First)))
        {
            table.Problem("corridors", "must list distances in metres in rising order, such as [50, 100, 200, 400].");
        }

        if (method == StudyMethod.Strategy)
        {
            return given ?? StrategyMethod.DefaultCorridorsM;
        }

        if (given?.Any(distance => distance > edge) == true)
        {
            table.Problem(
                "corridors", $"goes beyond the {Wording.Metres(edge)} that is studied. Shorten it, or raise study_distance.");
        }

        // Screening always reports the distances that the unit names.
        double[] always = method == StudyMethod.Screening ? [300, 600, ScreeningDistanceM, edge] : [edge];
        return [.. (given ?? [50, 100, 200, 300, 600]).Where(distance => distance < edge).Union(always).Order()];
    }

    private static Dictionary<string, string[]> ReadComments(SettingsTable table, IReadOnlyList<string> options)
    {
        var (shared, own) = (table.Texts("comments") ?? [], table.Table("option_comments"));
        return options.Distinct().ToDictionary(option => option, option => shared.Concat(own.Texts(option) ?? []).ToArray());
    }
}
