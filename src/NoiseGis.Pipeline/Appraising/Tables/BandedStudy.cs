using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Road;
using NoiseGis.Appraisal;
using NoiseGis.Appraisal.Bands;
using NoiseGis.Gis;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Running;
using static System.FormattableString;

namespace NoiseGis.Pipeline.Appraising.Tables;

/// <summary>One year's cross-tabulation for one option.</summary>
/// <param name="Cascaded">It was rebuilt from each case's totals.</param>
/// <param name="FromPeople">Its counts were people, and were divided by the household size.</param>
internal sealed record BandedTable(string Option, CrossTabulation Cells, bool Cascaded, bool FromPeople)
{
    public double Households => Cells.Households.Sum(row => row.Sum());
}

/// <summary>A study given as households in noise bands (TAG 3.3.2, A.1.3). All its tables share one set of bands.</summary>
internal sealed record BandedStudy(BandSet Bands, IReadOnlyList<BandedTable> Tables)
{
    /// <summary>Problems go to the run's findings. Null if no table could be read.</summary>
    public static BandedStudy? Read(InputSet inputs)
    {
        var (project, findings) = (inputs.Project, inputs.Context.Findings);
        var parsed = project.Tables
            .Select(settings =>
                findings.Attempt(() => new TableParser(SmallTable.Whole(inputs, settings.Section, settings.Source), settings).Parse()))
            .OfType<ParsedTable>().ToList();
        foreach (var effect in project.Appraisal.Money.Effects.Where(effect => effect.Metric is Metric.Lden or Metric.Lnight))
        {
            findings.Problem(
                $"{project.Appraisal.Money.ValuesFile?.Where}: {effect.Column} is valued on {effect.Metric}, but banded tables "
                + "hold 18-hour levels only. Remove it from appraisal.effects, or give receptors with those levels.");
        }

        var study = parsed.Count > 0 ? findings.Attempt(() => Combine(parsed, project.Appraisal.HouseholdSize)) : null;
        study?.Warn(findings);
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
            ? new Band(Crtn.ToLaeq18Hour(new La10(band.Low)).Db, Crtn.ToLaeq18Hour(new La10(band.High)).Db)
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

        var crossed = new CrossTabulation(table.Settings.Year, bands, table.IsTotals ? Cascade.Rebuild(without, with) : cells);
        return new BandedTable(table.Settings.Option, crossed, table.IsTotals, table.CountsPeople);
    }

    private void Warn(Findings findings)
    {
        foreach (var table in Tables)
        {
            var name = Invariant($"{table.Option} {table.Cells.Year}");
            if (table.Cascaded)
            {
                findings.Warn("cascade_assumed",
                    "tables: totals alone were given, so movements between bands were rebuilt by the cascade method.", name);
            }

            if (Math.Abs(table.Households - Tables.First(other => other.Cells.Year == table.Cells.Year).Households) >= 0.5)
            {
                findings.Warn("table_totals_differ", "tables: options count different numbers of households in the same year.", name);
            }
        }

        if (Bands.Bands[0] is { Low: double.NegativeInfinity, High: > Decibels.CutOff } lowest)
        {
            findings.Warn("open_band_assumed",
                Invariant($"tables: the band {lowest.Label} reaches above 45 dB, and was valued at {Bands.Midpoint(0)} dB."));
        }

        var whole = Bands.Bands.Where(band => band.IsWholeDecibel).ToList();
        if (whole.Count > 3 && whole.Zip(whole.Skip(1), (a, b) => b.Low - a.Low).Distinct().ToList() is [> 1])
        {
            findings.Warn("bands_look_like_edges", "tables: evenly spaced single numbers were read as levels. "
                + "If they are edges of bands, write 45-47.9.");
        }
    }
}
