namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>The steps of the social and distributional appraisal, and its map (TAG 3.3.2, 3.3.1 and 3.4).</summary>
internal sealed class DistributionStepsTopic(RunResults run) : PlanTopic(run)
{
    // Less than this shows as nobody.
    private const double LeastPeople = 0.5;

    private const string Title = "Distributional appraisal, step by step";

    public override bool Applies => base.Applies && HasDwellings;

    public override IEnumerable<Section> Sheets => [new(Title, ForEachOption(Blocks), Tab: "Distribution steps")];

    private bool HasShapes => Study.ZoneKind() != GeometryKind.None && Study.ReceptorKind() != GeometryKind.None;

    protected override void Summarise(OptionResult option, JsonObject entry) =>
        entry["distribution_screening"] = new JsonObject
        {
            ["people_affected"] = Rounded.Count(Affected(option.Distribution.Everyone)),
            ["zones_affected"] = AffectedZones(option),
            ["affected_by_quintile"] = option.Distribution.Rows.ToJsonArray(row => Rounded.Count(Affected(row))),
            ["full_appraisal_indicated"] = IsIndicated(option),
        };

    private static double Affected(Shift people) => people.Increased + people.Decreased;

    private static double Affected(QuintileRow row) => Affected(row.People);

    private static string Share(double part, double whole) => Percent.Show(whole > 0 ? 100 * part / whole : 0);

    private bool IsIndicated(OptionResult option) =>
        Affected(option.Distribution.Everyone) >= LeastPeople || Schools(option).Any(each => each.Direction != 0);

    private IEnumerable<SensitiveResult> Schools(OptionResult option) =>
        Appraisal.Sensitive.Where(each => each.Option == option.Name && each.Receptor.Use == ReceptorUse.School);

    private int AffectedZones(OptionResult option) => Appraisal.Zones
        .Where(row => row.Option == option.Name && Affected(row.People) > 0)
        .Select(row => row.Zone).OfType<Zone>().Distinct(ReferenceEqualityComparer.Instance).Count();

    private Block?[] Blocks(OptionResult option) =>
    [
        new Table(null, [new("Step"), new("Finding")], Steps(option)),
        WhoLivesThere(option.Distribution.Rows),
        option.Distribution.IsAssessed && HasShapes ? MapOf(option) : null,
    ];

    private static Table? WhoLivesThere(IReadOnlyList<QuintileRow> groups)
    {
        var affected = groups.Sum(Affected);
        return affected <= 0 ? null : Table.Of("Step 2: who lives in the affected area", groups, row =>
        [
            new("Income quintile (1 is most deprived)", $"{row.Quintile}"),
            new("People", Affected(row), Whole),
            new("Share of them", 100 * Affected(row) / affected, Percent),
            new("Share of the study area's people", row.ShareOfPopulationPercent, Percent),
        ]).WithSums("All");
    }

    private Cell[][] Steps(OptionResult option)
    {
        var (table, everyone) = (option.Distribution, option.Distribution.Everyone);
        var schools = Schools(option).ToList();
        var screening = $"In {ForecastYear}, noise falls by more than 1 dB for {Wording.People(everyone.Decreased)} "
            + $"and rises for {Wording.Count(everyone.Increased)}.";
        var area = $"The homes where it changes by that much hold {Share(Affected(everyone), everyone.All)} "
            + "of the study area's people"
            + (Study.Zones.Count > 0 ? $", and lie in {Wording.Count(AffectedZones(option), "zone", "zones")}." : ".");
        var deprived = Share(table.Rows.Take(2).Sum(Affected), table.Rows.Sum(Affected));
        var residents = table.IsAssessed
            ? $"The two most deprived quintiles hold {deprived} of the people affected. "
                + "Two fifths of the nation's areas are in them."
            : "Not known: no household has an income quintile.";
        var need = IsIndicated(option)
            ? "Noise changes at homes or schools, so a full appraisal is indicated. "
                + "Agree its scope with the Department."
            : "Noise changes by more than 1 dB at no home or school, so no further analysis is indicated.";
        var overlaid = table.IsAssessed ? "Each dwelling's change was set against its area's income. " : "";
        var atSchools = schools.Count == 0
            ? "The study has no schools."
            : $"Of {Wording.Count(schools.Count, "school", "schools")}, "
                + $"noise falls by more than 1 dB at {schools.Count(each => each.Direction < 0)} "
                + $"and rises at {schools.Count(each => each.Direction > 0)}.";
        var grades = string.Join(", ", table.Rows.Select(row => row.Assessment));
        return
        [
            ["0. Initial screening", screening],
            ["1. Affected area", area],
            ["2. Who lives there", residents],
            ["3. Need for more", need],
            ["4. Analysis", overlaid + atSchools],
            [
                "5. Grades",
                table.IsAssessed ? $"From the most deprived quintile to the least: {grades}." : "None can be given.",
            ],
        ];
    }

    private Map MapOf(OptionResult option)
    {
        var zones = Appraisal.Zones.Where(row => row.Option == option.Name && row.Households > 0);
        var homes = Appraisal.Dwellings.Where(home => home.Option == option.Name && Affected(home.Outcome.People) > 0);
        var income = MapLayer.Scaled(
            "Income quintile", DistributionTopic.QuintileScale, zones, row => row.Zone?.Geometry, row => row.Quintile);
        return Run.MapOf(
            $"Homes whose noise changes in {ForecastYear}, over the income of their areas",
            income,
            income.Borders(0.8),
            ChangeAt("Change in noise", homes));
    }
}
