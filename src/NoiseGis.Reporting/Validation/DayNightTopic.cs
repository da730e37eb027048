using NoiseGis.Reporting.Qgis;
using NoiseGis.Reporting.Topics;
using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Validation;

/// <summary>Build against no-build by day and night, and the receptors above the user's criteria.</summary>
internal sealed class DayNightTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Run.PeriodCounts.Count > 0;

    public override IEnumerable<StyledLayer> Layers
    {
        get
        {
            var layer = new LayerBuilder<Row>("day_night", "Build against no-build",
                "Each receptor under each option in each year, by day and night.")
                .Text("id", "ID", row => row.Assessed.Receptor.Id)
                .Text("option", "Option", row => row.Build.Case)
                .Integer("year", "Year", row => row.Build.Year)
                .ForEach(Periods, AddPeriod);
            var builds = Study.Scenarios.WithScheme.ToList();
            var rows = Run.Receptors.Where(AssessedPeriod.Counts)
                .SelectMany(_ => builds, (assessed, build) => new Row(assessed, Study.Scenarios.Without(build), build));
            yield return new(layer.Build(rows, Study.ReceptorKind(), row => row.Assessed.Receptor.ReadGeometry()), [.. Views()]);
        }
    }

    public override IEnumerable<Section> Report => Sheets;

    public override IEnumerable<Section> Sheets =>
        [new(Leads ? "Result" : "Build against no-build",
            [.. Headlines(), .. Maps(), .. Periods.Select(Comparison), .. Sensitivity()]) { Tab = "Day and night" }];

    public override IEnumerable<(string Label, Cell Value)> Assumptions =>
        Periods.Where(period => period.CriterionDb is not null)
            .Select(period => ($"Criterion by {period.Name}, {period.Index} (dB)", (Cell)period.CriterionDb))
            .Concat(IncreaseDb is null ? [] : [("Criterion for an increase (dB)", IncreaseDb)]);

    public override IEnumerable<string> ConsoleLines => LastBuilds.Select(count => $"  {Sentence(count)}");

    /// <summary>With nothing valued, this is the study's finding.</summary>
    private bool Leads => Appraisal.Options.Count == 0;

    private double? IncreaseDb => Run.Project.Validation.Criteria.IncreaseDb;

    private IEnumerable<AssessedPeriod> Periods => Run.PeriodCounts.Select(count => count.Period).Distinct();

    private IEnumerable<PeriodCount> LastBuilds =>
        Run.PeriodCounts.Where(count => !count.Scenario.IsDoMinimum && count.Scenario.Year == Study.Scenarios.Years[^1]);

    public override void Summarise(JsonObject summary) => summary["day_night"] = Run.PeriodCounts.ToJsonArray(count =>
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
            ["sensitivity"] = count.AboveCriterion is null ? null
                : PeriodCount.OffsetsDb.Zip(count.Above)
                    .ToJsonArray(each => new JsonObject { ["offset"] = each.First, ["above_criterion"] = each.Second }),
        };
        if (!count.Scenario.IsDoMinimum)
        {
            (json["louder"], json["quieter"], json["not_compared"]) = (count.Louder, count.Quieter, count.Uncompared);
            (json["least_change"], json["greatest_change"]) = (count.LeastChangeDb, count.GreatestChangeDb);
            json["increased"] = IncreaseDb is null ? null : count.Increased;
            json["increased_and_above"] = IncreaseDb is null || count.AboveCriterion is null ? null : count.IncreasedAndAbove;
        }

        return json;
    });

    private string NameOf(Scenario scenario) => scenario.IsDoMinimum
        ? $"No-build {scenario.Year}"
        : Titled($"Build {scenario.Year}", scenario.Case);

    private string Sentence(PeriodCount count)
    {
        var before = Run.PeriodCounts.FirstOrDefault(
            other => other.Period == count.Period && other.Scenario == Study.Scenarios.Without(count.Scenario));
        return $"{NameOf(count.Scenario)}, {count.Period.Name}: of {Whole.Show(count.Receptors)} receptors, "
            + $"{Whole.Show(count.Louder)} are louder and {Whole.Show(count.Quieter)} quieter"
            + (count.AboveCriterion is { } above
                ? $"; {Whole.Show(above)} are above {General.Show(count.Period.CriterionDb!.Value)} dB {count.Period.Index}, "
                    + $"against {Whole.Show(before?.AboveCriterion ?? 0)} with no build."
                : $"; the highest {count.Period.Index} is {Tenths.Show(count.HighestDb!.Value)} dB.");
    }

    private IEnumerable<Block> Headlines() => LastBuilds.Select(count => new Paragraph(Sentence(count), Leads ? Tone.Lead : Tone.Plain));

    private IEnumerable<Block> Maps() => !Leads ? [] : LastBuilds.DistinctBy(count => count.Scenario).Take(4).Select(count => Run.MapOf(
        $"{NameOf(count.Scenario)} against no-build: change in {count.Period.Index}",
        MapLayer.Scaled("Change", ColourScale.DecibelChange, Run.Receptors.Where(AssessedPeriod.Counts)
            .Select(each => (Shape: each.Receptor.ReadGeometry(),
                Change: count.Period.ChangeDb(each, Study.Scenarios.Without(count.Scenario), count.Scenario)))
            .Where(each => each is { Shape: not null, Change: not null }).Select(each => (each.Shape!, each.Change)))));

    private Table Comparison(AssessedPeriod period)
    {
        var over = $"Up by over {General.Show(IncreaseDb ?? 0)} dB";
        return ValidationBlocks.Filled(
            $"Receptors by {period.Name}, {period.Index}",
            [
                new("Case"), new("Receptors", Whole), new("Highest (dB)", Tenths),
                new("Above the criterion", Whole), new("Least change (dB)", TenthsChange),
                new("Greatest change (dB)", TenthsChange), new(over, Whole),
                new("And above the criterion", Whole), new("No no-build level", Whole),
            ],
            Run.PeriodCounts.Where(count => count.Period == period).Select(count => (Cell[])
            [
                NameOf(count.Scenario), count.Receptors, count.HighestDb, count.AboveCriterion,
                .. count.Scenario.IsDoMinimum ? new Cell[5] :
                [
                    count.LeastChangeDb, count.GreatestChangeDb, IncreaseDb is null ? Cell.Empty : count.Increased,
                    IncreaseDb is null || count.AboveCriterion is null ? Cell.Empty : count.IncreasedAndAbove,
                    count.Uncompared == 0 ? Cell.Empty : count.Uncompared,
                ],
            ])) with
        {
            Note = period != Periods.Last()
                ? null
                : "Dwellings, schools, hospitals and care homes in the study area, "
                    + "each counted once however many households it holds. "
                + "A change is from the no-build case in the same year.",
        };
    }

    private IEnumerable<Block> Sensitivity()
    {
        var counts = Run.PeriodCounts.Where(count => count.AboveCriterion is not null).ToList();
        yield return counts.Count == 0
            ? new Paragraph("The project gives no criteria.day or criteria.night, so there is no sensitivity table.", Tone.Note)
            : new Table(
                "Sensitivity: receptors above the criterion if every level were higher or lower",
                [new("Case"), new("Period"), new("Criterion (dB)", General), .. PeriodCount.OffsetsDb.Select(db =>
                    new TableColumn(db == 0 ? "As predicted" : $"{WholeChange.Show(db)} dB", Whole))],
                [.. counts.Select(count => (Cell[])[NameOf(count.Scenario), count.Period.Name,
                    count.Period.CriterionDb, .. count.Above.Select(above => (Cell)above)])]);
    }

    private void AddPeriod(LayerBuilder<Row> layer, AssessedPeriod period)
    {
        layer.Tenths($"{period.Name}_no_build", $"{period.Index}, no-build (dB)", row => period.LevelDb(row.Assessed, row.NoBuild))
            .Tenths($"{period.Name}_build", $"{period.Index}, build (dB)", row => period.LevelDb(row.Assessed, row.Build))
            .Tenths($"{period.Name}_change", $"Change by {period.Name} (dB)", row => period.ChangeDb(row.Assessed, row.NoBuild, row.Build));
        if (period.CriterionDb is { } criterion)
        {
            layer.Tenths($"{period.Name}_excess", $"Build level above the {period.Name} criterion (dB)",
                row => period.LevelDb(row.Assessed, row.Build) - criterion);
        }
    }

    private IEnumerable<LayerView> Views() => Periods.Index().SelectMany(period => ViewsByOption(new LayerView(
        $"Change by {period.Item.Name}, {Study.Scenarios.Years[^1]}",
        LayerGroup.Change,
        new GraduatedStyle($"{period.Item.Name}_change", ColourScale.DecibelChange) { Missing = "Not compared" })
    {
        Where = [("year", (long)Study.Scenarios.Years[^1])],
        Visible = Leads && period.Index == 0,
    }));

    private sealed record Row(AssessedReceptor Assessed, Scenario NoBuild, Scenario Build);
}
