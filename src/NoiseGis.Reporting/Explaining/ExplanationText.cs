using NoiseGis.Reporting.Topics;

namespace NoiseGis.Reporting.Explaining;

/// <summary>The calculation sheet that <c>explain</c> prints.</summary>
internal sealed class ExplanationText(ReceptorExplanation explained)
{
    private const int MostLinks = 10, MostScreens = 3;

    /// <summary>A link this far below the loudest joins the row of others.</summary>
    private const double NegligibleDb = 25;

    /// <summary>To two places, with no commas in a coordinate.</summary>
    private static readonly NumberFormat Working = Hundredths with { Grouped = false };

    private AssessedReceptor Assessed => explained.Assessed;

    private AppraisalSettings Settings => explained.Appraisal.Settings;

    private ScenarioSet Scenarios => explained.Study.Scenarios;

    public IEnumerable<string> Lines()
    {
        var receptor = Assessed.Receptor;
        var name = receptor.Name is null ? "" : $", {receptor.Name}";
        return
        [
            Plain($"Receptor {receptor.Id}{name} ({Names.Key(receptor.Use)})"),
            .. ExplanationWords.Notes(explained),
            .. Scenarios.All.SelectMany(Scenario).OfType<string>(),
            .. explained.Appraisal.Dwellings.SelectMany(Option),
        ];
    }

    /// <summary>The sheet, with a foot that says where its cross-section is or how to get it.</summary>
    public IEnumerable<string> Printed(string? sectionFile) => explained.Sections.All(section => section is null)
        ? Lines()
        : Lines().Append("").Append(sectionFile is null
            ? "To draw the cross-section to the loudest link, add --section FILE.svg or --section FILE.html."
            : $"The cross-section is in {sectionFile}.");

    private static string Plain(string text) => XmlText.Clean(text.ReplaceLineEndings(" "), 300);

    private static string Db(double? db) => db is { } level ? $"{Tenths.Show(Decibels.Round(level))} dB" : "none";

    private IEnumerable<string?> Scenario(Scenario scenario) =>
    [
        "",
        $"== {Names.Capitalised(Names.Of(scenario))} ==",
        Assessed.Loudest(scenario.Index).Place is { } point
            ? $"Point: {Working.Show(point.Position.X)}, {Working.Show(point.Position.Y)}, "
                + $"{General.Show(point.HeightM)} m above the ground"
            : null,
        .. ExplanationWords.ByIndex(explained.Heard[scenario.Index]).SelectMany(parts => new IndexText(parts).Lines()),
        .. Results(Assessed.Loudest(scenario.Index).Levels).OfType<string>().DefaultIfEmpty("No level."),
        .. Assessed.Receivers[scenario.Index].Length > 1 ? ConsoleTable.Lines(Points(scenario.Index)).Prepend("") : [],
    ];

    /// <summary>Those that take households, or all of them where nobody lives.</summary>
    private Table Points(int scenario)
    {
        var (receivers, households) = (Assessed.Receivers[scenario], Assessed.Residents[scenario].Households);
        var shown = receivers.Zip(Assessed.Shares(scenario), (receiver, share) => (receiver, share))
            .Where(each => each.share > 0 || households == 0);
        return Table.Of($"Where it is assessed, of {receivers.Length} points (see --json)", shown, each =>
        [
            new("Point", $"{Working.Show(each.receiver.Place!.Value.Position.X)}, "
                + Working.Show(each.receiver.Place.Value.Position.Y)),
            new("Floor", each.receiver.Place.Value.Floor, Whole),
            new("Height (m)", each.receiver.Place.Value.HeightM, Tenths),
            new("Level (dB)", Decibels.Round(each.receiver.Levels.Loudness), Tenths),
            new("Households", households * each.share, Working),
        ]);
    }

    private static IEnumerable<string?> Results(Levels levels) =>
    [
        levels.RoadLa10 is { } la10
            ? $"Road LAeq,18h = LA10,18h {Db(la10.Db)} - 2.5 = {Db(levels.Road.Laeq18h?.Db)}"
            : null,
        levels.RoadDay is { } day ? $"Day LAeq,15h = hourly LA10 - 3 = {Db(day.Db)}" : null,
        levels.RoadNight is { } night ? $"Night LAeq,9h = hourly LA10 - 3 = {Db(night.Db)}" : null,
        levels is { Road.Laeq18h: not null, Rail.Laeq18h: { } rail }
            ? $"Rail LAeq,18h = {Db(rail.Db)}, added as energy"
            : null,
        levels.Total is { } total ? $"Level: LAeq,18h {Db(total.Db)}, band {BandSet.ThreeDb.LabelOf(total.Db)}" : null,
    ];

    private IEnumerable<string> Option(DwellingResult dwelling)
    {
        var outcome = dwelling.Outcome;
        var money = Table.Of(
            $"Money, at {Settings.Resolution.Key()} resolution, before growth and discounting",
            explained.Moves[dwelling.Option],
            Row);
        return
        [
            "",
            Plain($"== Appraisal of {dwelling.Option} =="),
            .. ConsoleTable.Lines(money),
            $"Present value: {Pence.Show(outcome.PresentValue)} in {Settings.PriceYear} prices "
                + $"({Pence.Show(outcome.PresentValueExact)} from exact levels)",
            $"People annoyed in {Settings.ForecastYear}: {Factor.Show(outcome.Annoyed.DoMinimum)} without the scheme, "
                + $"{Factor.Show(outcome.Annoyed.DoSomething)} with it",
        ];
    }

    private HeadedCell[] Row(Move move) =>
    [
        new("Year", Year.Show(move.Year)),
        new("Households", move.Households, Working),
        new("Without (dB)", Valued(move.Without)),
        new("With (dB)", Valued(move.With)),
        new("Benefit a year", move.AnnualBenefit, Pence),
    ];

    /// <summary>The level, and what it is valued as.</summary>
    private string Valued((Laeq18h? Level, bool IsNominal) heard)
    {
        if (heard is not { Level: { } level, IsNominal: false })
        {
            return heard.IsNominal ? $"absent, as {Tenths.Show(Decibels.Nominal)}" : "none";
        }

        var valued = Settings.Resolution.Represent(level.Db);
        return Tenths.Show(Decibels.Round(level.Db)) + (valued >= Decibels.CutOff ? $", as {Tenths.Show(valued)}" : "");
    }

    /// <summary>The tables of one index.</summary>
    /// <param name="all">Loudest first.</param>
    private sealed class IndexText(List<Contribution> all)
    {
        private readonly List<Contribution> shown =
            [.. all.Take(MostLinks).TakeWhile(part => part.LevelDb > all[0].LevelDb - NegligibleDb)];

        private readonly bool withHeight = all.Exists(part => part.SourceHeightM != all[0].SourceHeightM);

        public IEnumerable<string> Lines() =>
        [
            "",
            .. ConsoleTable.Lines(Emission()),
            .. ConsoleTable.Lines(Propagation()),
            .. shown.Where(part => part.Screens.Count > 0)
                .Select(part => Plain($"  {Name(part)} is screened by {Screens(part)}")),
        ];

        private string Name(Contribution part) =>
            part.Link + (withHeight ? $" at {General.Show(part.SourceHeightM)} m" : "");

        private Table Emission()
        {
            var rows = shown.SelectMany(part => part.Sources, (part, source) => (Part: part, Source: source)).ToList();
            return Table.Of($"{all[0].Title}: emission (dB)", rows, row =>
            [
                new("Link", Name(row.Part)),
                new("Traffic", Traffic(row.Part, row.Source)),
                .. Columns(row.Source.Terms.Where((_, i) => rows.Exists(any => any.Source.Terms[i].Db != 0))),
                new("Emission", row.Source.Terms.Sum(term => term.Db), Working),
            ]);
        }

        private string Traffic(Contribution part, SourceTerms source) => part.Traffic is { } traffic
            ? $"{Whole.Show(traffic.Vehicles)} at {Whole.Show(traffic.SpeedKmh)} km/h, "
                + $"{Percent.Show(traffic.HeavyPercent)} heavy{(withHeight ? $": {source.Name}" : "")}"
            : source.Name;

        private Table Propagation()
        {
            var table = Table.Of($"{all[0].Title}: propagation (dB)", shown, part =>
            [
                new("Link", Name(part)),
                new("Emission", part.EmissionDb, Working),
                .. Columns(
                    part.Corrections.Where((_, i) => shown.Exists(any => Math.Abs(any.Corrections[i].Db) >= 0.005))),
                new("Level", part.LevelDb, Working),
            ]);
            var others = all[shown.Count..];
            return table with
            {
                Rows = others.Count == 0
                    ? table.Rows
                    : [.. table.Rows, Sum($"{others.Count} more (see --json)", others)],
                Total = Sum("Energy sum", all),
            };

            Cell[] Sum(string label, List<Contribution> parts) =>
            [
                label,
                .. new Cell[table.Columns.Count - 2],
                SoundEnergy.ToDb(parts.Sum(part => SoundEnergy.FromDb(part.LevelDb))),
            ];
        }

        private static IEnumerable<HeadedCell> Columns(IEnumerable<Term> terms) =>
            terms.Select(term => new HeadedCell(term.Heading, term.Db, Working));

        private static string Screens(Contribution part)
        {
            var named = part.Screens.Take(MostScreens).Select(screen =>
                $"{ExplanationWords.Screen(screen.Kind, screen.Id)} "
                + $"({Whole.Show(100 * screen.Share)}%, δ {Working.Show(screen.PathDifferenceM)} m)");
            var others = part.Screens.Count - MostScreens;
            return string.Join(", ", named) + (others > 0 ? $" and {others} more" : "");
        }
    }
}
