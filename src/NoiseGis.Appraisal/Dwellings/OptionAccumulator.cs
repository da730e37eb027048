using NoiseGis.Appraisal.Distribution;
using NoiseGis.Appraisal.Valuation;

namespace NoiseGis.Appraisal.Dwellings;

/// <summary>
/// Adds up one option in a single pass, keeping no dwelling. The result does not depend on the order in which dwellings
/// are added. Not thread-safe.
/// </summary>
/// <param name="bands">For the cross-tabulations.</param>
internal sealed class OptionAccumulator(string name, Appraiser appraiser, BandSet bands)
{
    private const double OffsetDb = 2;
    private const int NoQuintile = 0;

    private readonly AppraisalSettings settings = appraiser.Settings;
    private readonly List<Cohort> buffer = [];
    private readonly ForecastTally forecast = new(appraiser, bands);
    private readonly Trial[] trials = Trials(appraiser.Settings.Resolution);
    private readonly Total[,] benefitByEffectAndYear = new Total[appraiser.Streams.Count, appraiser.YearCount];
    private readonly Total[,,] householdsByYearAndBands = new Total[appraiser.YearCount, bands.Count, bands.Count];
    private readonly Total[] beyondTablesByYear = new Total[appraiser.YearCount];
    private readonly ShiftTotal[] peopleByQuintile = new ShiftTotal[Quintiles.Count + 1];
    private PairTotal annoyed;
    private Total presentValueExact;

    public OptionAccumulator(string name, Appraiser appraiser)
        : this(name, appraiser, BandSet.ThreeDb)
    {
    }

    public DwellingOutcome Add(Dwelling dwelling)
    {
        var cohorts = Cohort.Split(dwelling, settings.Mode, buffer);
        foreach (ref readonly var cohort in cohorts)
        {
            AddToItsYear(dwelling, cohort);
            forecast.Add(cohort);
        }

        foreach (var trial in trials)
        {
            trial.PresentValue.Add(appraiser.PresentValue(dwelling, cohorts, trial.Reading));
            trial.AnnoyedChange.Add(appraiser.Annoyed(cohorts, trial.Reading).Change);
        }

        var outcome = appraiser.Assess(dwelling, cohorts);
        annoyed.Add(outcome.Annoyed);
        presentValueExact.Add(outcome.PresentValueExact);
        peopleByQuintile[dwelling.Quintile ?? NoQuintile].Add(outcome.People);
        return outcome;
    }

    public OptionResult Result()
    {
        var people = peopleByQuintile.Select(total => total.Value).ToArray();
        return new OptionResult(
            name,
            [.. appraiser.Streams.Select(EffectResult)],
            presentValueExact.Value,
            [.. settings.Years.Select(CrossTabulation)],
            annoyed.Value,
            forecast.AnnoyedByMode,
            forecast.AnnoyanceByBand,
            Grading.Table(people[1..], people[NoQuintile]),
            Above68: forecast.Above68.Value,
            Above80: forecast.Above80.Value,
            BeyondTables: beyondTablesByYear.Max(total => total.Value),
            Relocated: forecast.Relocated.Value,
            Day: forecast.Day.Value,
            Night: forecast.Night,
            forecast.WorseOnlyAtNight.Value,
            forecast.Health,
            [.. trials.Select(trial => trial.Result)]);
    }

    private static Trial[] Trials(Resolution own) =>
    [
        .. Resolutions.Selectable.Select(resolution => new Trial(new(resolution))),
        .. from resolution in new[] { own, Resolution.Exact }.Distinct()
           from offsetDb in new[] { OffsetDb, -OffsetDb }
           select new Trial(new(resolution, offsetDb)),
    ];

    private void AddToItsYear(Dwelling dwelling, in Cohort cohort)
    {
        var (year, before, after) = (cohort.YearIndex, cohort.Before.Level?.Db, cohort.After.Level?.Db);
        for (var effect = 0; effect < benefitByEffectAndYear.GetLength(0); effect++)
        {
            benefitByEffectAndYear[effect, year].Add(
                appraiser.Benefit(dwelling, cohort, effect, new Reading(settings.Resolution)));
        }

        householdsByYearAndBands[year, bands.IndexOf(before), bands.IndexOf(after)].Add(cohort.Households);
        if (Decibels.Round(before) > Decibels.TopOfTables || Decibels.Round(after) > Decibels.TopOfTables)
        {
            beyondTablesByYear[year].Add(cohort.Households);
        }
    }

    private EffectResult EffectResult(BenefitStream stream, int effect)
    {
        double[] annual = [.. settings.Years.Select((_, year) => benefitByEffectAndYear[effect, year].Value)];
        return new(settings.Values.Effects[effect], annual, stream.Years(annual), stream.PresentValue(annual));
    }

    private CrossTabulation CrossTabulation(int year, int yearIndex)
    {
        var indexes = Enumerable.Range(0, bands.Count);
        double[] Row(int dm) => [.. indexes.Select(ds => householdsByYearAndBands[yearIndex, dm, ds].Value)];
        return new(year, bands, [.. indexes.Select(Row)]);
    }

    /// <summary>The totals had levels been read in one way.</summary>
    private sealed record Trial(Reading Reading)
    {
        public Total PresentValue, AnnoyedChange;

        public Sensitivity Result => new(Reading.Resolution, Reading.OffsetDb, PresentValue.Value, AnnoyedChange.Value);
    }
}
