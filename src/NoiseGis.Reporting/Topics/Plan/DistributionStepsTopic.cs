using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>The steps of the social and distributional appraisal, and its map of change over income (TAG 3.3.2, 3.3.1 and 3.4).</summary>
internal sealed class DistributionStepsTopic(RunResults run) : Topic(run)
{
    // Less than this shows as nobody.
    private const double LeastPeople = 0.5;

    private const string Title = "Distributional appraisal, step by step";

    public override bool Applies => Appraisal.Options.Count > 0 && Appraisal.Tables is null;

    public override IEnumerable<Section> Report => [new(Title, ForEachOption(option => [.. Tables(option), .. Maps(option)]))];

    public override IEnumerable<Section> Sheets => [new(Title, ForEachOption(Tables)) { Tab = "Distribution steps" }];

    public override void Summarise(JsonObject summary)
    {
        foreach (var option in Appraisal.Options)
        {
            OptionIn(summary, option.Name)["distribution_screening"] = new JsonObject
            {
                ["people_affected"] = Rounded.Count(Affected(option.Distribution.Everyone)),
                ["zones_affected"] = AffectedZones(option).Count,
                ["affected_by_quintile"] = option.Distribution.Rows.ToJsonArray(row => Rounded.Count(Affected(row.People))),
                ["full_appraisal_indicated"] = IsIndicated(option),
            };
        }
    }

    private static double Affected(Shift people) => people.Increased + people.Decreased;

    private static string Share(double part, double whole) => Percent.Show(whole > 0 ? 100 * part / whole : 0);

    private bool IsIndicated(OptionResult option) =>
        Affected(option.Distribution.Everyone) >= LeastPeople || Schools(option).Any(each => each.Direction != 0);

    private IEnumerable<SensitiveResult> Schools(OptionResult option) =>
        Appraisal.Sensitive.Where(each => each.Option == option.Name && each.Receptor.Use == ReceptorUse.School);

    private List<ZoneResult> AffectedZones(OptionResult option) =>
        [.. Appraisal.Zones.Where(row => row.Option == option.Name && row.Zone is not null && Affected(row.People) > 0)];

    private IEnumerable<Block> Tables(OptionResult option)
    {
        yield return new Table(
            null, [new("Step"), new("Finding")], [.. Steps(option).Select(step => new Cell[] { step.Name, step.Finding })]);
        var groups = option.Distribution.Rows;
        if (groups.Sum(row => Affected(row.People)) is > 0 and var affected)
        {
            yield return new Table(
                "Step 2: who lives in the affected area",
                [
                    new("Income quintile (1 is most deprived)"), new("People", Whole), new("Share of them", Percent),
                    new("Share of the study area's people", Percent),
                ],
                [
                    .. groups.Select(row => new Cell[] { $"{row.Quintile}", Affected(row.People),
                        100 * Affected(row.People) / affected, row.ShareOfPopulationPercent }),
                ])
                .WithSums("All");
        }
    }

    private IEnumerable<(string Name, string Finding)> Steps(OptionResult option)
    {
        var (table, everyone) = (option.Distribution, option.Distribution.Everyone);
        var (zones, schools) = (AffectedZones(option).Count, Schools(option).ToList());
        yield return ("0. Initial screening",
            $"In {Settings.ForecastYear}, noise falls by more than 1 dB for {Wording.People(everyone.Decreased)} "
            + $"and rises for {Wording.Count(everyone.Increased)}.");
        yield return ("1. Affected area",
            $"The homes where it changes by that much hold {Share(Affected(everyone), everyone.All)} of the study area's people"
            + (Study.Zones.Count > 0 ? $", and lie in {Wording.Count(zones, "zone", "zones")}." : "."));
        yield return ("2. Who lives there", !table.IsAssessed
            ? "Not known: no household has an income quintile."
            : "The two most deprived quintiles hold "
                + $"{Share(table.Rows.Take(2).Sum(row => Affected(row.People)), table.Rows.Sum(row => Affected(row.People)))} of "
                + "the people affected. Two fifths of the nation's areas are in them.");
        yield return ("3. Need for more", IsIndicated(option)
            ? "Noise changes at homes or schools, so a full appraisal is indicated. Agree its scope with the Department."
            : "Noise changes by more than 1 dB at no home or school, so no further analysis is indicated.");
        var overlaid = table.IsAssessed ? "Each dwelling's change was set against its area's income. " : "";
        yield return ("4. Analysis", overlaid + (schools.Count == 0
            ? "The study has no schools."
            : $"Of {Wording.Count(schools.Count, "school", "schools")}, noise falls by more than 1 dB at "
                + $"{schools.Count(each => each.Direction < 0)} and rises at {schools.Count(each => each.Direction > 0)}."));
        yield return ("5. Grades", table.IsAssessed
            ? $"From the most deprived quintile to the least: {string.Join(", ", table.Rows.Select(row => row.Assessment))}."
            : "None can be given.");
    }

    private IEnumerable<Block> Maps(OptionResult option)
    {
        if (!option.Distribution.IsAssessed || Study.ZoneKind() == GeometryKind.None || Study.ReceptorKind() == GeometryKind.None)
        {
            yield break;
        }

        var zones = Appraisal.Zones.Where(
            row => row.Option == option.Name && row.Households > 0 && row.Zone?.Geometry is not null).ToList();
        var homes = Appraisal.Dwellings.Where(
            home => home.Option == option.Name && Affected(home.Outcome.People) > 0 && home.Receptor.Given.Wkb is not null);
        yield return Run.MapOf(
            $"Homes whose noise changes in {Settings.ForecastYear}, over the income of their areas",
            MapLayer.Scaled(
                "Income quintile", DistributionTopic.QuintileScale, zones.Select(row => (row.Zone!.Geometry!, (double?)row.Quintile))),
            MapLayer.Plain("", Rgb.White, zones.Select(row => row.Zone!.Geometry!)) with { Outline = true, Size = 0.8 },
            MapLayer.Scaled("Change in noise", ColourScale.DecibelChange,
                homes.Select(home => (home.Receptor.ReadGeometry()!, home.Outcome.ChangeDb))));
    }
}
