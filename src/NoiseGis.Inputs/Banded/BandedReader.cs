using NoiseGis.Inputs.Money;
using NoiseGis.Inputs.Sources;
using static System.FormattableString;

namespace NoiseGis.Inputs.Banded;

/// <summary>Reads a study that is given as households in noise bands.</summary>
internal static class BandedReader
{
    /// <summary>Problems go to the run's findings. Null if no table could be read.</summary>
    public static BandedStudy? Read(InputSet inputs, IReadOnlyList<TableSettings> tables, MoneySources money)
    {
        var (project, findings) = (inputs.Project, inputs.Context.Findings);
        var parsed = tables
            .Select(settings =>
                findings.Attempt(() => new TableParser(SmallTable.Whole(inputs, settings.Section, settings.Source), settings).Parse()))
            .OfType<ParsedTable>().ToList();
        foreach (var effect in money.Effects.Where(effect => effect.Metric is Metric.Lden or Metric.Lnight))
        {
            findings.Problem(
                $"{money.ValuesFile?.Where}: {effect.Column} is valued on {effect.Metric}, but banded tables "
                + "hold 18-hour levels only. Remove it from appraisal.effects, or give receptors with those levels.");
        }

        var study = parsed.Count > 0 ? findings.Attempt(() => Combine(parsed, project.Appraisal.HouseholdSize)) : null;
        if (study is not null)
        {
            Warn(study.Bands, study.Tables, findings);
        }

        return study;
    }

    private static BandedStudy Combine(List<ParsedTable> parsed, double householdSize)
    {
        var labels = parsed.SelectMany(table => table.Counts.SelectMany(count => new[] { count.DoMinimum, count.DoSomething })
            .OfType<PlacedLabel>().Select(label => (label, table.Settings)))
                .DistinctBy(each => (each.label.Label, each.Settings.LevelsAreLa10)).ToList();
        var meanings = BandLabel.Resolve([.. labels.Select(each => each.label.Label).Distinct()]);
        var placed = labels.Select(each => (Band: BandOf(each.label, each.Settings), each.label))
            .DistinctBy(each => each.Band).OrderBy(each => (each.Band.Low, each.Band.High)).ToList();
        var overlaps = placed.Zip(placed.Skip(1)).Where(pair => pair.First.Band.Overlaps(pair.Second.Band)).Select(pair =>
            $"{pair.Second.label.Place}: the band {pair.Second.label.Text} overlaps {pair.First.label.Text} at "
                + $"{pair.First.label.Place}. "
            + "Use the same bands in every table, each starting where the last ends.").ToList();
        if (overlaps.Count > 0)
        {
            throw new InputException(overlaps);
        }

        var bands = new BandSet([.. placed.Select(each => each.Band)]);
        var indexes = bands.Bands.Index().ToDictionary(each => each.Item, each => each.Index);
        return new BandedStudy(
            bands,
            [.. parsed.Select(table => Tabulate(table, bands, label => indexes[BandOf(label, table.Settings)], householdSize))]);

        Band BandOf(PlacedLabel label, TableSettings settings) => meanings[label.Label] is var band && settings.LevelsAreLa10
            ? new Band(new La10(band.Low).ToLaeq18h().Db, new La10(band.High).ToLaeq18h().Db)
            : band;
    }

    private static BandedTable Tabulate(ParsedTable table, BandSet bands, Func<PlacedLabel, int> indexOf, double householdSize)
    {
        var (without, with) = (new double[bands.Count], new double[bands.Count]);
        var cells = bands.Bands.Select(_ => new double[bands.Count]).ToArray();
        foreach (var (dm, ds, count) in table.Counts)
        {
            var row = dm is null ? with : ds is null ? without : cells[indexOf(dm)];
            row[indexOf(ds ?? dm!)] += table.CountsPeople ? count / householdSize : count;
        }

        return new(table.Settings.Option, table.Settings.Year, table.IsTotals ? null : cells, without, with, table.CountsPeople);
    }

    private static void Warn(BandSet bands, IReadOnlyList<BandedTable> tables, Findings findings)
    {
        foreach (var table in tables)
        {
            var name = Invariant($"{table.Option} {table.Year}");
            if (table.Cascaded)
            {
                findings.Warn(Codes.CascadeAssumed,
                    "tables: totals alone were given, so movements between bands were rebuilt by the cascade method.", name);
            }

            if (Math.Abs(table.Households - tables.First(other => other.Year == table.Year).Households) >= 0.5)
            {
                findings.Warn(Codes.TableTotalsDiffer, "tables: options count different numbers of households in the same year.", name);
            }
        }

        if (bands.Bands[0] is { Low: double.NegativeInfinity, High: > Decibels.CutOff } lowest)
        {
            findings.Warn(Codes.OpenBandAssumed,
                Invariant($"tables: the band {lowest.Label} reaches above 45 dB, and was valued at {bands.Midpoint(0)} dB."));
        }

        var whole = bands.Bands.Where(band => band.IsWholeDecibel).ToList();
        if (whole.Count > 3 && whole.Zip(whole.Skip(1), (a, b) => b.Low - a.Low).Distinct().ToList() is [> 1])
        {
            findings.Warn(Codes.BandsLookLikeEdges, "tables: evenly spaced single numbers were read as levels. "
                + "If they are edges of bands, write 45-47.9.");
        }
    }
}
