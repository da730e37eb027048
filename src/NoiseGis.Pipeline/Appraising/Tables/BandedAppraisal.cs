using NoiseGis.Appraisal;
using NoiseGis.Appraisal.Bands;
using NoiseGis.Pipeline.Running;

namespace NoiseGis.Pipeline.Appraising.Tables;

/// <summary>Appraises banded tables: each cell is a group of households at its bands' midpoints, in its own year only.</summary>
internal static class BandedAppraisal
{
    public static AppraisalResults Run(BandedStudy study, AppraisalSettings settings, AppraisalSection section, Findings findings)
    {
        var own = study.Bands.Resolution;
        var coarser = section.ChosenResolution is { } chosen && chosen != own && study.Bands.CanBeReadAt(chosen) ? chosen : (Resolution?)null;
        if (coarser is null && section.ChosenResolution is { } wanted && wanted != own)
        {
            findings.Warn("resolution_unavailable", $"appraisal.resolution: the tables' bands do not fit {wanted.Key()}, so they were valued as they are.");
        }

        // Midpoints are not banded again, so that a sensitivity of 2 dB moves them by 2 dB and not by a whole band.
        var appraiser = new Appraiser(settings with { Resolution = coarser ?? Resolution.Tabulated });
        var options = study.Tables.GroupBy(table => table.Option).ToDictionary(tables => tables.Key, tables => Appraise(tables, study.Bands, appraiser));
        return new AppraisalResults(settings with { Resolution = coarser ?? own })
        {
            Households = study.Tables.Max(table => table.Households),
            Options = [.. options.Values],
            Tables = study,
        };
    }

    private static OptionResult Appraise(IGrouping<string, BandedTable> tables, BandSet bands, Appraiser appraiser)
    {
        var accumulator = new OptionAccumulator(tables.Key, appraiser, bands.CanBeReadAt(Resolution.ThreeDb) ? BandSet.ThreeDb : bands);
        foreach (var dwelling in tables.SelectMany(table => Cells(table.Cells, appraiser.Settings)))
        {
            accumulator.Add(dwelling);
        }

        var result = accumulator.Result();
        var own = bands.Resolution;
        return result with
        {
            PresentValueExact = own == Resolution.OneDb ? result.PresentValueExact : null,
            Sensitivities =
            [
                .. result.Sensitivities
                    .Where(each => each.Resolution is Resolution.Exact or Resolution.Tabulated || (each.Resolution != own && bands.CanBeReadAt(each.Resolution)))
                    .Select(each => each.Resolution is Resolution.Exact or Resolution.Tabulated ? each with { Resolution = own } : each),
            ],
        };
    }

    private static IEnumerable<Dwelling> Cells(CrossTabulation table, AppraisalSettings settings)
    {
        return
            from dm in Enumerable.Range(0, table.Bands.Count)
            from ds in Enumerable.Range(0, table.Bands.Count)
            let households = table.Households[dm][ds]
            where households > 0
            select new Dwelling(InItsYear(dm, households), InItsYear(ds, households));

        Exposure[] InItsYear(int band, double households)
        {
            var levels = Exposures.FromEighteenHour(settings.Mode, table.Bands.Midpoint(band));
            var exposure = Exposure.To(settings.Mode, levels, households, households * settings.HouseholdSize);
            return [.. settings.Years.Select(year => year == table.Year ? exposure : default)];
        }
    }
}
