using NoiseGis.Inputs.Money;

namespace NoiseGis.Inputs.Banded;

/// <summary>Reads a study that is given as households in noise bands.</summary>
internal static class BandedReader
{
    /// <summary>Problems go to the run's findings. Null if no table could be read.</summary>
    public static BandedStudy? Read(InputSet inputs, IReadOnlyList<TableSettings> tables, MoneySources money)
    {
        var findings = inputs.Findings;
        var parsed = tables.Select(table => findings.Attempt(() => new TableParser(inputs, table).Parse()))
            .OfType<ParsedTable>().ToList();
        foreach (var effect in money.Effects.Where(effect => effect.Metric is Metric.Lden or Metric.Lnight))
        {
            findings.Problem(
                $"{money.ValuesFile?.Where}: {effect.Column} is valued on {effect.Metric}, but banded tables "
                + "hold 18-hour levels only. Remove it from appraisal.effects, or give receptors with those levels.");
        }

        var householdSize = inputs.Project.Appraisal.HouseholdSize;
        return parsed.Count > 0 ? findings.Attempt(() => Combine(parsed, householdSize, findings)) : null;
    }

    private static BandedStudy Combine(List<ParsedTable> parsed, double householdSize, Findings findings)
    {
        var labels = parsed.SelectMany(table => table.Counts)
            .SelectMany(count => new[] { count.DoMinimum, count.DoSomething })
            .OfType<PlacedLabel>();
        var meanings = BandLabel.Resolve([.. labels.Select(label => label.Label).Distinct()]);
        var rising = labels.DistinctBy(BandOf).OrderBy(label => (BandOf(label).Low, BandOf(label).High)).ToList();
        var overlaps = rising.Zip(rising.Skip(1))
            .Where(pair => BandOf(pair.First).Overlaps(BandOf(pair.Second)))
            .Select(pair => $"{pair.Second.Place}: the band {pair.Second.Text} overlaps {pair.First.Text} at "
                + $"{pair.First.Place}. Use the same bands in every table, each starting where the last ends.")
            .ToList();
        if (overlaps.Count > 0)
        {
            throw new InputException(overlaps);
        }

        var bands = new BandSet([.. rising.Select(BandOf)]);
        var indexes = bands.Bands.Index().ToDictionary(each => each.Item, each => each.Index);
        var tables = parsed.ConvertAll(table => Tabulate(table, bands, label => indexes[BandOf(label)], householdSize));
        Warn(bands, tables, findings);
        return new(bands, tables);

        Band BandOf(PlacedLabel label)
        {
            var band = meanings[label.Label];
            return label.IsLa10 ? new(new La10(band.Low).ToLaeq18h().Db, new La10(band.High).ToLaeq18h().Db) : band;
        }
    }

    private static BandedTable Tabulate(
        ParsedTable table, BandSet bands, Func<PlacedLabel, int> indexOf, double householdSize)
    {
        var (without, with) = (new double[bands.Count], new double[bands.Count]);
        var cells = bands.Bands.Select(_ => new double[bands.Count]).ToArray();
        foreach (var (dm, ds, count) in table.Counts)
        {
            var row = (dm, ds) switch
            {
                (null, _) => with,
                (_, null) => without,
                _ => cells[indexOf(dm)],
            };
            row[indexOf(ds ?? dm!)] += table.CountsPeople ? count / householdSize : count;
        }

        var movements = table.IsTotals ? null : cells;
        return new(table.Settings.Option, table.Settings.Year, movements, without, with, table.CountsPeople);
    }

    private static void Warn(BandSet bands, List<BandedTable> tables, Findings findings)
    {
        static string NameOf(BandedTable table) => $"{table.Option} {table.Year}";
        bool Differs(BandedTable table) =>
            Math.Abs(table.Households - tables.First(other => other.Year == table.Year).Households) >= 0.5;

        findings.WarnOfEach(
            Codes.CascadeAssumed,
            "tables: totals alone were given, so movements between bands were rebuilt by the cascade method.",
            tables.Where(table => table.Cascaded).Select(NameOf));
        findings.WarnOfEach(
            Codes.TableTotalsDiffer,
            "tables: options count different numbers of households in the same year.",
            tables.Where(Differs).Select(NameOf));
        if (bands.Bands[0] is { Low: double.NegativeInfinity, High: > Decibels.CutOff } lowest)
        {
            findings.Warn(
                Codes.OpenBandAssumed,
                $"tables: the band {lowest.Label} reaches above 45 dB, "
                + $"and was valued at {Cells.Text(bands.Midpoint(0))} dB.");
        }

        var whole = bands.Bands.Where(band => band.IsWholeDecibel).ToList();
        if (whole.Count > 3 && whole.Zip(whole.Skip(1), (a, b) => b.Low - a.Low).Distinct().ToList() is [> 1])
        {
            findings.Warn(
                Codes.BandsLookLikeEdges,
                "tables: evenly spaced single numbers were read as levels. If they are edges of bands, write 45-47.9.");
        }
    }
}
