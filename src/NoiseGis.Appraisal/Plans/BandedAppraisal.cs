using NoiseGis.Appraisal.Dwellings;

namespace NoiseGis.Appraisal.Plans;

/// <summary>Appraises banded tables: each cell is a group of households at its bands' midpoints, in its own year only.</summary>
internal static class BandedAppraisal
{
    public static AppraisalResults Run(BandedStudy study, Project project, Findings findings)
    {
        var settings = project.Appraisal.Settings;
        var resolution = project.Appraisal.ChosenResolution ?? study.Bands.Resolution;
        if (!study.Bands.CanBeReadAt(resolution))
        {
            findings.Warn(
                Codes.ResolutionUnavailable,
                $"appraisal.resolution: the tables' bands do not fit {resolution.Key()}, so they were valued as they are.");
            resolution = study.Bands.Resolution;
        }

        // Midpoints are not banded again, so that a sensitivity of 2 dB moves them by 2 dB and not by a whole band.
        var appraiser = new Appraiser(
            settings with { Resolution = resolution == study.Bands.Resolution ? Resolution.Tabulated : resolution });
        var movements = new List<BandMovement>();
        return new AppraisalResults(settings with { Resolution = resolution })
        {
            Households = study.Tables.Max(table => table.Households),
            Options = [.. project.Scenarios.Options.Select(option => Appraise(option, study, appraiser, movements))],
            Tables = study,
            Movements = movements,
        };
    }

    private static OptionResult Appraise(string option, BandedStudy study, Appraiser appraiser, List<BandMovement> movements)
    {
        var bands = study.Bands;
        var accumulator = new OptionAccumulator(option, appraiser, bands.CanBeReadAt(Resolution.ThreeDb) ? BandSet.ThreeDb : bands);
        foreach (var table in study.Tables.Where(table => table.Option == option).Select(Crossed)
            .OrderBy(cells => cells.Year))
        {
            foreach (var (dm, ds, households) in Cells(table))
            {
                var outcome = accumulator.Add(new Dwelling(InItsYear(table, dm, households), InItsYear(table, ds, households)));
                movements.Add(new(
                    option, table.Year, bands.Bands[dm], bands.Bands[ds], households, outcome.AnnualBenefits.Sum(),
                    outcome.PresentValue));
            }
        }

        var result = accumulator.Result();
        return result with
        {
            PresentValueExact = bands.Resolution == Resolution.OneDb ? result.PresentValueExact : null,
            Sensitivities = [.. Available(result.Sensitivities, bands)],
        };

        CrossTabulation Crossed(BandedTable table) =>
            new(table.Year, bands, table.Cells ?? Cascade.Rebuild(table.DoMinimum, table.DoSomething));

        Exposure[] InItsYear(CrossTabulation table, int band, double households)
        {
            var settings = appraiser.Settings;
            var levels = ModeLevels.From(settings.Mode, bands.Midpoint(band) is { } db ? new Laeq18h(db) : null);
            var exposure = Exposure.To(settings.Mode, levels, households, households * settings.HouseholdSize);
            return [.. settings.Years.Select(year => year == table.Year ? exposure : default)];
        }
    }

    /// <summary>Nothing finer than the tables can be known, and their "exact" levels are their own midpoints.</summary>
    private static IEnumerable<Sensitivity> Available(IEnumerable<Sensitivity> all, BandSet bands) => all
        .Select(
            each => each.Resolution is Resolution.Exact or Resolution.Tabulated ? each with { Resolution = bands.Resolution } : each)
        .Where(each => bands.CanBeReadAt(each.Resolution)).DistinctBy(each => (each.Resolution, each.OffsetDb));

    private static IEnumerable<(int DoMinimum, int DoSomething, double Households)> Cells(CrossTabulation table) =>
        table.Households.SelectMany((row, dm) => row.Select((households, ds) => (dm, ds, households)))
            .Where(cell => cell.households > 0);
}
