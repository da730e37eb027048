using NoiseGis.Appraisal.Distribution;

namespace NoiseGis.Appraisal.Dwellings;

/// <summary>
/// Adds up one option in a single pass, keeping no dwelling. The result does not depend on the order in which dwellings are
/// added. Not thread-safe.
/// </summary>
internal sealed class OptionAccumulator
{
    private const double OffsetDb = 2;

    private readonly string name;
    private readonly Appraiser appraiser;
    private readonly BandSet bands;
    private readonly List<Cohort> buffer = [];
    private readonly Reading[] readings;
    private readonly ForecastTally forecast;
    private readonly Total[,] benefitByEffectAndYear;
    private readonly Total[,,] householdsByYearAndBands;
    private readonly Total[] beyondTablesByYear;
    private readonly Total[] presentValueByReading;
    private readonly Total[] annoyedChangeByReading;
    private readonly ShiftTotal[] peopleByQuintile = new ShiftTotal[Quintiles.Count + 1];
    private PairTotal annoyed;

    /// <param name="bands">For the cross-tabulations. By default, the 3 dB bands.</param>
    public OptionAccumulator(string name, Appraiser appraiser, BandSet? bands = null)
    {
        var settings = appraiser.Settings;
        (this.name, this.appraiser, this.bands) = (name, appraiser, bands ?? BandSet.ThreeDb);
        readings =
        [
            .. Resolutions.Selectable.Select(resolution => new Reading(resolution)),
            .. new[] { settings.Resolution, Resolution.Exact }.Distinct()
                .SelectMany(resolution => new Reading[] { new(resolution, OffsetDb), new(resolution, -OffsetDb) }),
        ];
        forecast = new ForecastTally(appraiser, this.bands);
        benefitByEffectAndYear = new Total[settings.Values.Effects.Count, settings.Years.Count];
        householdsByYearAndBands = new Total[settings.Years.Count, this.bands.Count, this.bands.Count];
        beyondTablesByYear = new Total[settings.Years.Count];
        presentValueByReading = new Total[readings.Length];
        annoyedChangeByReading = new Total[readings.Length];
    }

    public DwellingOutcome Add(Dwelling dwelling)
    {
        var cohorts = Cohort.Split(dwelling, appraiser.Settings.Mode, buffer);
        foreach (ref readonly var cohort in cohorts)
        {
            AddToItsYear(dwelling, cohort);
            forecast.Add(cohort);
        }

        for (var i = 0; i < readings.Length; i++)
        {
            presentValueByReading[i].Add(appraiser.PresentValue(dwelling, cohorts, readings[i]));
            annoyedChangeByReading[i].Add(appraiser.Annoyed(cohorts, readings[i]).Change);
        }

        var outcome = appraiser.Assess(dwelling, cohorts);
        annoyed.Add(outcome.Annoyed);
        peopleByQuintile[dwelling.Quintile ?? 0].Add(outcome.People);
        return outcome;
    }

    public OptionResult Result()
    {
        var people = peopleByQuintile.Select(total => total.Value).ToArray();
        return new OptionResult
        {
            Name = name,
            Effects = [.. appraiser.Streams.Select((_, effect) => EffectResult(effect))],
            PresentValueExact = presentValueByReading[Array.IndexOf(readings, new Reading(Resolution.Exact))].Value,
            CrossTabulations = [.. appraiser.Settings.Years.Select(CrossTabulation)],
            Annoyed = annoyed.Value,
            AnnoyedByMode = forecast.AnnoyedByMode,
            AnnoyanceByBand = forecast.AnnoyanceByBand,
            Distribution = Grading.Table(people[1..], people[0]),
            Above68 = forecast.Above68,
            Above80 = forecast.Above80,
            BeyondTables = beyondTablesByYear.Max(total => total.Value),
            Relocated = forecast.Relocated,
            Day = forecast.Day,
            Night = forecast.Night,
            WorseOnlyAtNight = forecast.WorseOnlyAtNight,
            Health = forecast.Health,
            Sensitivities =
            [
                .. readings.Select((reading, i) =>
                    new Sensitivity(
                        reading.Resolution, reading.OffsetDb, presentValueByReading[i].Value, annoyedChangeByReading[i].Value)),
            ],
        };
    }

    private void AddToItsYear(Dwelling dwelling, in Cohort cohort)
    {
        var (year, before, after) = (cohort.YearIndex, cohort.Before.Level?.Db, cohort.After.Level?.Db);
        for (var effect = 0; effect < benefitByEffectAndYear.GetLength(0); effect++)
        {
            benefitByEffectAndYear[effect, year].Add(
                appraiser.Benefit(dwelling, cohort, effect, new Reading(appraiser.Settings.Resolution)));
        }

        householdsByYearAndBands[year, bands.IndexOf(before), bands.IndexOf(after)].Add(cohort.Households);
        if (Decibels.Round(before) > Decibels.TopOfTables || Decibels.Round(after) > Decibels.TopOfTables)
        {
            beyondTablesByYear[year].Add(cohort.Households);
        }
    }

    private EffectResult EffectResult(int effect)
    {
        double[] annual = [.. appraiser.Settings.Years.Select((_, year) => benefitByEffectAndYear[effect, year].Value)];
        var stream = appraiser.Streams[effect];
        return new(appraiser.Settings.Values.Effects[effect], annual, stream.Years(annual), stream.PresentValue(annual));
    }

    private CrossTabulation CrossTabulation(int year, int yearIndex)
    {
        var indexes = Enumerable.Range(0, bands.Count);
        return new(
            year, bands, [.. indexes.Select(dm => indexes.Select(ds => householdsByYearAndBands[yearIndex, dm, ds].Value).ToArray())]);
    }
}
