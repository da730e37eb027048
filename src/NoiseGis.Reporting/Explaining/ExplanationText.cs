using NoiseGis.Reporting.Topics;
using NoiseGis.Reporting.Validation;
using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Explaining;

/// <summary>The calculation sheet that <c>explain</c> prints.</summary>
internal sealed class ExplanationText(ReceptorExplanation explained)
{
    private const int MostLinks = 10, MostScreens = 3;

    /// <summary>A link this far below the loudest joins the row of others.</summary>
    private const double NegligibleDb = 25;

    private static readonly NumberFormat Hundredths = new(2, Grouped: false), Pence = new(2, Prefix: "£");

    public IEnumerable<string> Lines()
    {
        var receptor = explained.Assessed.Receptor;
        return
        [
            Plain($"Receptor {receptor.Id}{(receptor.Name is { } name ? $", {name}" : "")} ({Names.Key(receptor.Use)})"),
            .. ExplanationWords.Notes(explained),
            .. explained.Study.Scenarios.All.SelectMany(Scenario),
            .. explained.Appraisal.Dwellings.SelectMany(Option),
        ];
    }

    private static string Plain(string text) => XmlText.Clean(text.ReplaceLineEndings(" "), 300);

    private static string Db(double? db) => db is { } level ? $"{Tenths.Show(Decibels.Round(level))} dB" : "none";

    private static double SumDb(IEnumerable<Contribution> parts) => SoundEnergy.ToDb(parts.Sum(part => SoundEnergy.FromDb(part.LevelDb)));

    private static IEnumerable<TableColumn> InDecibels(IEnumerable<string> headings) =>
        headings.Select(heading => new TableColumn(heading, Hundredths));

    private static string Name(Contribution part, bool withHeight) =>
        part.Link + (withHeight ? $" at {General.Show(part.SourceHeightM)} m" : "");

    private IEnumerable<string> Scenario(Scenario scenario)
    {
        var (levels, place) = (explained.Assessed.LevelsIn(scenario.Index), explained.Assessed.Loudest(scenario.Index).Place);
        yield return "";
        yield return $"== {Names.Capitalised(Names.Of(scenario))} ==";
        if (place is { } point)
        {
            yield return $"Point: {Hundredths.Show(point.Position.X)}, {Hundredths.Show(point.Position.Y)}, "
                + $"{General.Show(point.HeightM)} m above the ground";
        }

        foreach (var line in ExplanationWords.ByIndex(explained.Heard[scenario.Index]).SelectMany(Index))
        {
            yield return line;
        }

        string?[] results =
        [
            levels.RoadLa10 is { } la10 ? $"Road LAeq,18h = LA10,18h {Db(la10.Db)} - 2.5 = {Db(levels.Road.Laeq18h?.Db)}" : null,
            levels.RoadDay is { } day ? $"Day LAeq,15h = hourly LA10 - 3 = {Db(day.Db)}" : null,
            levels.RoadNight is { } night ? $"Night LAeq,9h = hourly LA10 - 3 = {Db(night.Db)}" : null,
            levels is { Road.Laeq18h: not null, Rail.Laeq18h: { } rail } ? $"Rail LAeq,18h = {Db(rail.Db)}, added as energy" : null,
            levels.Total is { } total ? $"Level: LAeq,18h {Db(total.Db)}, band {BandSet.ThreeDb.LabelOf(total.Db)}" : null,
        ];
        foreach (var line in results.OfType<string>().DefaultIfEmpty("No level."))
        {
            yield return line;
        }
    }

    private static IEnumerable<string> Index(List<Contribution> parts)
    {
        var shown = parts.Take(MostLinks).TakeWhile(part => part.LevelDb > parts[0].LevelDb - NegligibleDb).ToList();
        var withHeight = parts.Exists(part => part.SourceHeightM != parts[0].SourceHeightM);
        var title = parts[0].Title;
        return
        [
            "",
            .. ConsoleTable.Lines(Emission($"{title}: emission (dB)", shown, withHeight)),
            .. ConsoleTable.Lines(Propagation($"{title}: propagation (dB)", shown, parts, withHeight)),
            .. shown.Where(part => part.Screens.Count > 0)
            .Select(part => Plain($"  {Name(part, withHeight)} is screened by {Screens(part)}")),
        ];
    }

    private static Table Emission(string title, List<Contribution> parts, bool withHeight)
    {
        var rows = parts.SelectMany(
            part => part.Sources, (part, source) => (Part: part, Source: source)).ToList();
        var terms = Enumerable.Range(0, rows[0].Source.Terms.Count).Where(i => rows.Exists(row => row.Source.Terms[i].Db != 0)).ToList();
        var headings = terms.Select(i => rows[0].Source.Terms[i].Heading).Append("Emission");
        return new Table(title, [new("Link"), new("Traffic"), .. InDecibels(headings)], rows.ConvertAll(row => Row(row.Part, row.Source)));

        Cell[] Row(Contribution part, SourceTerms source) =>
            [Name(part, withHeight), Traffic(part, source), .. terms.Select(i => (Cell)source.Terms[i].Db),
                source.Terms.Sum(term => term.Db)];

        string Traffic(Contribution part, SourceTerms source) => part.Traffic is var (vehicles, speedKmh, heavyPercent)
            ? $"{Whole.Show(vehicles)} at {Whole.Show(speedKmh)} km/h, {Percent.Show(heavyPercent)} heavy{(withHeight ? $": {source.Name}" : "")}"
            : source.Name;
    }

    private static Table Propagation(string title, List<Contribution> shown, List<Contribution> all, bool withHeight)
    {
        var terms = Enumerable.Range(0, all[0].Corrections.Count)
            .Where(i => shown.Exists(part => Math.Abs(part.Corrections[i].Db) >= 0.005))
            .ToList();
        var rows = shown.ConvertAll(Cell[] (part) =>
            [Name(part, withHeight), part.EmissionDb, .. terms.Select(i => (Cell)part.Corrections[i].Db), part.LevelDb]);
        if (all.Count > shown.Count)
        {
            rows.Add(Sum($"{all.Count - shown.Count} more (see --json)", all.Skip(shown.Count)));
        }

        return new Table(title, [new("Link"), .. InDecibels(["Emission", .. terms.Select(i => all[0].Corrections[i].Heading), "Level"])], rows)
        {
            Total = Sum("Energy sum", all),
        };

        Cell[] Sum(string label, IEnumerable<Contribution> parts) => [label, .. new Cell[terms.Count + 1], SumDb(parts)];
    }

    private static string Screens(Contribution part) => string.Join(", ", part.Screens.Take(MostScreens).Select(screen =>
            $"{Names.Key(screen.Kind)}{(screen.Id is { } id ? $" {id}" : "")} "
            + $"({Whole.Show(100 * screen.Share)}%, δ {Hundredths.Show(screen.PathDifferenceM)} m)"))
        + (part.Screens.Count > MostScreens ? $" and {part.Screens.Count - MostScreens} more" : "");

    private IEnumerable<string> Option(DwellingResult dwelling)
    {
        var (settings, outcome, scenarios) = (explained.Appraisal.Settings, dwelling.Outcome, explained.Study.Scenarios);
        var years = settings.Years.Select(Cell[] (year, i) =>
        {
            var (without, with) = (scenarios.Of(ScenarioSet.DoMinimum, year).Index, scenarios.Of(dwelling.Option, year).Index);
            var households = Math.Max(explained.Assessed.Residents[without].Households, explained.Assessed.Residents[with].Households);
            return [Year.Show(year), households, Valued(without), Valued(with), outcome.AnnualBenefits[i]];
        });
        TableColumn[] columns = [new("Year"), new("Households", Hundredths), new("Without (dB)"), new("With (dB)"),
            new("Benefit a year", Pence)];
        return
        [
            "",
            Plain($"== Appraisal of {dwelling.Option} =="),
            .. ConsoleTable.Lines(
                new Table($"Money, at {settings.Resolution.Key()} resolution, before growth and discounting", columns, [.. years])),
            $"Present value: {Pence.Show(outcome.PresentValue)} in {settings.PriceYear} prices ({Pence.Show(outcome.PresentValueExact)} from exact levels)",
            $"People annoyed in {settings.ForecastYear}: {Factor.Show(outcome.Annoyed.DoMinimum)} without the scheme, "
                + $"{Factor.Show(outcome.Annoyed.DoSomething)} with it",
        ];

        string Valued(int scenario) => explained.Assessed.LevelsIn(scenario).Total is { } level
            ? Tenths.Show(Decibels.Round(level.Db))
                + (settings.Resolution.Represent(level.Db) is >= Decibels.CutOff and var db ? $", as {Tenths.Show(db)}" : "")
            : explained.Assessed.Receptor.Present.Has(scenario) ? "none" : $"absent, as {Tenths.Show(Decibels.Nominal)}";
    }
}
