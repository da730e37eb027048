using NoiseGis.Reporting.Topics;

namespace NoiseGis.Reporting.Validation;

/// <summary>Build against no-build by day and night, and the receptors above the user's criteria.</summary>
internal sealed class DayNightTopic(RunResults run) : Topic(run)
{
    private const int MostMaps = 4;

    public override bool Applies => Counts.Count > 0;

    public override IEnumerable<Section> Sheets =>
    [
        new(
            Leads ? "Result" : "Build against no-build",
            [.. Headlines(), .. Maps(), .. Periods.Select(Comparison), Sensitivity()],
            Tab: "Day and night"),
    ];

    public override IEnumerable<Assumption> Assumptions =>
    [
        .. Periods.Select(period => ($"Criterion by {period.Name}, {period.Index} (dB)", period.CriterionDb)),
        ("Criterion for an increase (dB)", IncreaseDb),
    ];

    public override IEnumerable<string> ConsoleLines => LastBuilds.Select(count => $"  {Sentence(count)}");

    /// <summary>With nothing valued, this is the study's finding.</summary>
    private bool Leads => Appraisal.Options.Count == 0;

    private double? IncreaseDb => Project.Validation.Criteria.IncreaseDb;

    private IReadOnlyList<PeriodCount> Counts => Run.PeriodCounts;

    private IEnumerable<AssessedPeriod> Periods => Counts.Select(count => count.Period).Distinct();

    private IEnumerable<PeriodCount> LastBuilds =>
        Counts.Where(count => !count.Scenario.IsDoMinimum && count.Scenario.Year == Scenarios.Years[^1]);

    private IEnumerable<AssessedReceptor> Receptors => Run.Receptors.Where(AssessedPeriod.Counts);

    public override StyledLayer Layer()
    {
        var builds = Scenarios.WithScheme.ToList();
        var rows = Receptors.SelectMany(
            _ => builds, (assessed, build) => new Row(assessed, Scenarios.Without(build), build));
        var layer = new LayerBuilder<Row>(
                "day_night",
                "Build against no-build",
                "Each receptor under each option in each year, by day and night.")
            .Text("id", "ID", row => row.Assessed.Receptor.Id)
            .Text("option", "Option", row => row.Build.Case)
            .Integer("year", "Year", row => row.Build.Year)
            .ForEach(Periods, AddPeriod)
            .Build(rows, Study.ReceptorKind(), row => row.Assessed.Receptor.ReadGeometry());
        return new(layer, [.. Periods.Select(ViewOf).SelectMany(ViewsByOption)]);
    }

    public override void Summarise(JsonObject summary) => summary["day_night"] = Counts.ToJsonArray(count =>
    {
        var json = new JsonObject
        {
            ["period"] = count.Period.Name,
            ["index"] = count.Period.Index,
            ["case"] = count.Scenario.Case,
            ["year"] = count.Scenario.Year,
            ["receptors"] = count.Receptors,
            ["highest"] = count.HighestDb,
            ["criterion"] = count.Period.CriterionDb,
            ["above_criterion"] = count.AboveCriterion,
            ["sensitivity"] = count.AboveCriterion is null
                ? null
                : PeriodCount.OffsetsDb.Zip(count.Above)
                    .ToJsonArray(each => new JsonObject { ["offset"] = each.First, ["above_criterion"] = each.Second }),
        };
        if (!count.Scenario.IsDoMinimum)
        {
            json["louder"] = count.Louder;
            json["quieter"] = count.Quieter;
            json["not_compared"] = count.Uncompared;
            json["least_change"] = count.LeastChangeDb;
            json["greatest_change"] = count.GreatestChangeDb;
            json["increased"] = Increased(count);
            json["increased_and_above"] = IncreasedAndAbove(count);
        }

        return json;
    });

    private long? Increased(PeriodCount? count) => IncreaseDb is null ? null : count?.Increased;

    private long? IncreasedAndAbove(PeriodCount? count) =>
        IncreaseDb is null || count?.AboveCriterion is null ? null : count.IncreasedAndAbove;

    private string NameOf(Scenario scenario) =>
        scenario.IsDoMinimum ? $"No-build {scenario.Year}" : Titled($"Build {scenario.Year}", scenario.Case);

    private string Sentence(PeriodCount count)
    {
        var (period, noBuild) = (count.Period, Scenarios.Without(count.Scenario));
        var before = Counts.FirstOrDefault(other => other.Period == period && other.Scenario == noBuild);
        var levels = count.AboveCriterion is { } above
            ? $"{Whole.Show(above)} are above {General.Show(period.CriterionDb!.Value)} dB {period.Index}, "
                + $"against {Whole.Show(before?.AboveCriterion ?? 0)} with no build"
            : $"the highest {period.Index} is {Tenths.Show(count.HighestDb!.Value)} dB";
        return $"{NameOf(count.Scenario)}, {period.Name}: of {Whole.Show(count.Receptors)} receptors, "
            + $"{Whole.Show(count.Louder)} are louder and {Whole.Show(count.Quieter)} quieter; {levels}.";
    }

    private IEnumerable<Block> Headlines() =>
        LastBuilds.Select(count => new Paragraph(Sentence(count), Leads ? Tone.Lead : Tone.Plain));

    private IEnumerable<Block> Maps() =>
        Leads ? LastBuilds.DistinctBy(count => count.Scenario).Take(MostMaps).Select(MapOf) : [];

    private Map MapOf(PeriodCount count)
    {
        return Run.MapOf(
            $"{NameOf(count.Scenario)} against no-build: change in {count.Period.Index}",
            MapLayer.Scaled(
                "Change",
                ColourScale.DecibelChange,
                Receptors.Where(each => ChangeAt(each) is not null),
                each => each.Receptor.ReadGeometry(),
                ChangeAt));

        double? ChangeAt(AssessedReceptor receptor) =>
            count.Period.ChangeDb(receptor, Scenarios.Without(count.Scenario), count.Scenario);
    }

    private Table Comparison(AssessedPeriod period)
    {
        var counts = Counts.Where(count => count.Period == period);
        var table = Table.Of($"Receptors by {period.Name}, {period.Index}", counts, Compared).WithoutEmptyColumns();
        return period != Periods.Last() ? table : table.WithNote(
            "Dwellings, schools, hospitals and care homes in the study area, each counted once however many "
            + "households it holds. A change is from the no-build case in the same year.");
    }

    private HeadedCell[] Compared(PeriodCount count)
    {
        var build = count.Scenario.IsDoMinimum ? null : count;
        return
        [
            new("Case", NameOf(count.Scenario)),
            new("Receptors", count.Receptors, Whole),
            new("Highest (dB)", count.HighestDb, Tenths),
            new("Above the criterion", count.AboveCriterion, Whole),
            new("Least change (dB)", build?.LeastChangeDb, TenthsChange),
            new("Greatest change (dB)", build?.GreatestChangeDb, TenthsChange),
            new($"Up by over {General.Show(IncreaseDb ?? 0)} dB", Increased(build), Whole),
            new("And above the criterion", IncreasedAndAbove(build), Whole),
            new("No no-build level", build?.Uncompared > 0 ? build.Uncompared : Cell.Empty, Whole),
        ];
    }

    private Block Sensitivity() => Counts.All(count => count.AboveCriterion is null)
        ? new Paragraph(
            "The project gives no criteria.day or criteria.night, so there is no sensitivity table.", Tone.Note)
        : Table.Of(
            "Sensitivity: receptors above the criterion if every level were higher or lower",
            Counts.Where(count => count.AboveCriterion is not null),
            count =>
            [
                new("Case", NameOf(count.Scenario)),
                new("Period", count.Period.Name),
                new("Criterion (dB)", count.Period.CriterionDb, General),
                .. PeriodCount.OffsetsDb.Zip(count.Above, (db, above) =>
                    new HeadedCell(db == 0 ? "As predicted" : $"{WholeChange.Show(db)} dB", above, Whole)),
            ]);

    private static void AddPeriod(LayerBuilder<Row> layer, AssessedPeriod period)
    {
        var (name, index) = (period.Name, period.Index);
        layer.Tenths(
                $"{name}_no_build",
                $"{index}, no-build (dB)",
                row => period.LevelDb(row.Assessed, row.NoBuild, row.Build))
            .Tenths($"{name}_build", $"{index}, build (dB)", row => period.LevelDb(row.Assessed, row.Build))
            .Tenths(
                $"{name}_change",
                $"Change by {name} (dB)",
                row => period.ChangeDb(row.Assessed, row.NoBuild, row.Build));
        if (period.CriterionDb is { } criterion)
        {
            layer.Tenths(
                $"{name}_excess",
                $"Build level above the {name} criterion (dB)",
                row => period.LevelDb(row.Assessed, row.Build) - criterion);
        }
    }

    private LayerView ViewOf(AssessedPeriod period, int position)
    {
        var year = Scenarios.Years[^1];
        var style = new GraduatedStyle($"{period.Name}_change", ColourScale.DecibelChange, Missing: "Not compared");
        return new($"Change by {period.Name}, {year}", LayerGroup.Change, style, Visible: Leads && position == 0)
        {
            Where = [("year", (long)year)],
        };
    }

    private sealed record Row(AssessedReceptor Assessed, Scenario NoBuild, Scenario Build);
}
