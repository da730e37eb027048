using NoiseGis.Appraisal.Dwellings;

namespace NoiseGis.Appraisal.Plans;

/// <summary>Appraises each cell of a table as households at its bands' midpoints, in its own year only.</summary>
internal sealed class BandedAppraisal(BandedStudy study, Appraiser appraiser)
{
    private readonly BandSet bands = study.Bands;
    private readonly List<BandMovement> movements = [];

    public static AppraisalResults Run(BandedStudy study, Project project, Findings findings)
    {
        var settings = project.Appraisal.Settings;
        var resolution = project.Appraisal.ChosenResolution ?? study.Bands.Resolution;
        if (!study.Bands.CanBeReadAt(resolution))
        {
            findings.Warn(
                Codes.ResolutionUnavailable,
                $"appraisal.resolution: the tables' bands do not fit {resolution.Key()}, "
                + "so they were valued as they are.");
            resolution = study.Bands.Resolution;
        }

        // Midpoints are not banded again, so that a sensitivity of 2 dB moves them by 2 dB and not by a whole band.
        var readAt = resolution == study.Bands.Resolution ? Resolution.Tabulated : resolution;
        var appraisal = new BandedAppraisal(study, new Appraiser(settings with { Resolution = readAt }));
        var households = study.Tables.Max(table => table.Households);
        return new AppraisalResults(settings with { Resolution = resolution }, households, Tables: study)
        {
            Options = [.. project.Scenarios.Options.Select(appraisal.Appraise)],
            Movements = appraisal.movements,
        };
    }

    private OptionResult Appraise(string option)
    {
        var shown = bands.CanBeReadAt(Resolution.ThreeDb) ? BandSet.ThreeDb : bands;
        var accumulator = new OptionAccumulator(option, appraiser, shown);
        foreach (var table in study.Tables.Where(table => table.Option == option).OrderBy(table => table.Year))
        {
            var cells = (table.Cells ?? Cascade.Rebuild(table.DoMinimum, table.DoSomething))
                .SelectMany((row, dm) => row.Select((households, ds) => (dm, ds, households)));
            foreach (var (dm, ds, households) in cells.Where(cell => cell.households > 0))
            {
                var outcome = accumulator.Add(
                    new(OnlyIn(table.Year, dm, households), OnlyIn(table.Year, ds, households)));
                movements.Add(new(
                    option, table.Year, bands.Bands[dm], bands.Bands[ds], households, outcome.AnnualBenefits.Sum(),
                    outcome.PresentValue));
            }
        }

        var result = accumulator.Result();
        return result with
        {
            PresentValueExact = bands.Resolution == Resolution.OneDb ? result.PresentValueExact : null,
            Sensitivities = [.. Available(result.Sensitivities)],
        };
    }

    private Exposure[] OnlyIn(int year, int band, double households)
    {
        var settings = appraiser.Settings;
        var levels = ModeLevels.From(settings.Mode, bands.Midpoint(band) is { } db ? new Laeq18h(db) : null);
        var exposure = Exposure.To(settings.Mode, levels, households, households * settings.HouseholdSize);
        return [.. settings.Years.Select(modelled => modelled == year ? exposure : default)];
    }

    /// <summary>Nothing finer than the tables can be known, and their "exact" levels are their own midpoints.</summary>
    private IEnumerable<Sensitivity> Available(IEnumerable<Sensitivity> all) => all
        .Select(each => each.Resolution is Resolution.Exact or Resolution.Tabulated
            ? each with { Resolution = bands.Resolution }
            : each)
        .Where(each => bands.CanBeReadAt(each.Resolution))
        .DistinctBy(each => (each.Resolution, each.OffsetDb));
}
