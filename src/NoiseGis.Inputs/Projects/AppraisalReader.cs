using NoiseGis.Inputs.Money;

namespace NoiseGis.Inputs.Projects;

/// <summary>Reads the <c>[appraisal]</c> section.</summary>
internal static class AppraisalReader
{
    /// <summary>How far each of a strategy's corridors reaches to each side of a link (TAG 3.3.2, 1.8.5).</summary>
    private static readonly double[] StrategyCorridorsM = [50, 100, 200, 400];

    public static AppraisalSection Read(SettingsTable table, SchemeSettings scheme, MoneySources money)
    {
        var resolution = table.Given(AppraisalKeys.Resolution);
        var least = scheme.Method == StudyMethod.Screening ? AppraisalSection.ScreeningDistanceM : 0;
        var studyDistance = Math.Max(least, table.Number(AppraisalKeys.StudyDistance));
        var settings = ReadSettings(table, scheme.Scenarios.Years);
        return new AppraisalSection
        {
            Settings = money.Apply(settings with { Resolution = resolution ?? settings.Resolution }, table),
            ChosenResolution = resolution,
            StudyDistanceM = studyDistance,
            AffectedDistanceM =
                table.Given(AppraisalKeys.AffectedDistance) ?? table.Number(AppraisalKeys.StudyDistance),
            CorridorsM = ReadCorridors(table, scheme.Method, studyDistance),
            ImdAreas = (int?)table.Given(AppraisalKeys.ImdAreas),
            Approximate = table.Flag(AppraisalKeys.Approximate),
            Comments = ReadComments(table, scheme.Scenarios.Options),
        };
    }

    private static AppraisalSettings ReadSettings(SettingsTable table, IReadOnlyList<int> years)
    {
        var settings = new AppraisalSettings(years)
        {
            Mode = table.Choice(AppraisalKeys.Mode),
            Combination = table.Choice(AppraisalKeys.RoadAndRail),
            HouseholdSize = table.Number(AppraisalKeys.HouseholdSize),
            Period = (int)table.Number(AppraisalKeys.Period),
            Gdhi = table.Number(AppraisalKeys.Gdhi),
        };
        if (table.Given(AppraisalKeys.BaseYear) is { } baseYear)
        {
            settings = settings with { BaseYear = (int)baseYear };
        }

        return table.Given(AppraisalKeys.CurrentYear) is { } year
            ? settings with { CurrentYear = (int)year }
            : settings;
    }

    private static IReadOnlyList<double> ReadCorridors(SettingsTable table, StudyMethod method, double edge)
    {
        var given = table.Numbers(AppraisalKeys.Corridors);
        var isRising = given is null || (given.Count > 0 && given.SequenceEqual(given.Distinct().Order()));
        table.ProblemIf(
            !isRising,
            AppraisalKeys.Corridors,
            "must list distances in metres in rising order, such as [50, 100, 200, 400].");
        if (method == StudyMethod.Strategy)
        {
            return given ?? StrategyCorridorsM;
        }

        table.ProblemIf(
            given?.Any(distance => distance > edge) == true,
            AppraisalKeys.Corridors,
            $"goes beyond the {Wording.Metres(edge)} that is studied. Shorten it, or raise study_distance.");

        // Screening always reports the distances that the unit names.
        double[] always = method == StudyMethod.Screening
            ? [300, 600, AppraisalSection.ScreeningDistanceM, edge]
            : [edge];
        return [.. (given ?? [50, 100, 200, 300, 600]).Where(distance => distance < edge).Union(always).Order()];
    }

    private static Dictionary<string, string[]> ReadComments(SettingsTable table, IReadOnlyList<string> options)
    {
        var shared = table.Texts(AppraisalKeys.Comments) ?? [];

        // This table's keys are the study's own options.
        var keys = options.Distinct().Select(option => AppraisalKeys.Comments with { Key = option }).ToList();
        var own = table.Table(AppraisalKeys.OptionComments with { Members = keys, Each = null });
        return keys.ToDictionary(key => key.Key, key => shared.Concat(own.Texts(key) ?? []).ToArray());
    }
}
