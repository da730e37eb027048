using NoiseGis.Appraisal.Annoyance;

namespace NoiseGis.Appraisal.Dwellings;

/// <summary>Counts people and households in the forecast year, which need not be modelled. Not thread-safe.</summary>
internal sealed class ForecastTally(Appraiser appraiser, BandSet bands)
{
    private readonly Reading reading = new(appraiser.Settings.Resolution);
    private readonly ModeTally[] modes = [new(Mode.Road), new(Mode.Rail)];
    private readonly PairTotal[] peopleByBand = new PairTotal[bands.Count];
    private readonly PairTotal[] annoyedByBand = new PairTotal[bands.Count];
    private ShiftTotal night;

    public PairTotal Above68, Above80, Relocated;

    public ShiftTotal Day;

    public Total WorseOnlyAtNight;

    public Shift? Night => modes.Any(mode => mode.HasLnight) ? night.Value : null;

    public IReadOnlyList<AnnoyanceBand> AnnoyanceByBand =>
        [.. bands.Bands.Select((band, i) => new AnnoyanceBand(band, peopleByBand[i].Value, annoyedByBand[i].Value))];

    public IReadOnlyList<(Mode, CasePair)> AnnoyedByMode =>
        [.. modes.Where(mode => mode.IsHeard).Select(mode => mode.Annoyed)];

    public IReadOnlyList<HealthResult> Health =>
        [.. modes.Where(mode => mode.HasLden || mode.HasLnight).Select(mode => mode.Health)];

    public void Add(in Cohort cohort)
    {
        var share = appraiser.ForecastShares[cohort.YearIndex];
        if (share > 0)
        {
            AddPeople(cohort, share * cohort.People);
            AddHouseholds(cohort, share * cohort.Households);
        }
    }

    private void AddPeople(in Cohort cohort, double people)
    {
        var (before, after) = (bands.IndexOf(cohort.Before.Level?.Db), bands.IndexOf(cohort.After.Level?.Db));
        var annoyed = appraiser.Annoyed(new ReadOnlySpan<Cohort>(in cohort), reading);
        peopleByBand[before].Add(new(people, 0));
        peopleByBand[after].Add(new(0, people));
        annoyedByBand[before].Add(annoyed with { DoSomething = 0 });
        annoyedByBand[after].Add(annoyed with { DoMinimum = 0 });
        foreach (var mode in modes)
        {
            mode.Add(cohort, people, reading);
        }
    }

    private void AddHouseholds(in Cohort cohort, double households)
    {
        var (before, after) = (Decibels.Round(cohort.Before.Level?.Db), Decibels.Round(cohort.After.Level?.Db));
        Above68.Add(Where(before > Decibels.Insulation, after > Decibels.Insulation));
        Above80.Add(Where(before > Decibels.VeryHigh, after > Decibels.VeryHigh));
        Relocated.Add(Where(cohort.After.IsNominal, cohort.Before.IsNominal));

        var byDay = Decibels.Direction(before, after, Decibels.CutOff);
        var byNight = Decibels.Direction(
            cohort.Before.In(Metric.Lnight), cohort.After.In(Metric.Lnight), Decibels.NightCutOff);
        Day.Add(Shift.Of(byDay, households));
        night.Add(Shift.Of(byNight, households));
        WorseOnlyAtNight.Add(byNight > 0 && byDay <= 0 ? households : 0);

        CasePair Where(bool inDoMinimum, bool inDoSomething) =>
            new(inDoMinimum ? households : 0, inDoSomething ? households : 0);
    }

    private sealed class ModeTally(Mode mode)
    {
        private PairTotal annoyed;
        private PairTotal highlyAnnoyed;
        private PairTotal sleepDisturbed;

        public bool IsHeard { get; private set; }

        public bool HasLden { get; private set; }

        public bool HasLnight { get; private set; }

        public (Mode, CasePair) Annoyed => (mode, annoyed.Value);

        public HealthResult Health =>
            new(mode, HasLden ? highlyAnnoyed.Value : null, HasLnight ? sleepDisturbed.Value : null);

        public void Add(in Cohort cohort, double people, Reading reading)
        {
            var (before, after) = (cohort.Before.Of(mode), cohort.After.Of(mode));
            IsHeard |= (before.Laeq18h ?? after.Laeq18h) is not null;
            HasLden |= (before.Lden ?? after.Lden) is not null;
            HasLnight |= (before.Lnight ?? after.Lnight) is not null;
            annoyed.Add(people * new CasePair(
                Appraiser.ShareAnnoyed(cohort.Before, mode, reading),
                Appraiser.ShareAnnoyed(cohort.After, mode, reading)));
            highlyAnnoyed.Add(people / 100 * new CasePair(
                HealthEffects.HighlyAnnoyedPercent(mode, before.Lden),
                HealthEffects.HighlyAnnoyedPercent(mode, after.Lden)));
            sleepDisturbed.Add(people / 100 * new CasePair(
                HealthEffects.HighlySleepDisturbedPercent(mode, before.Lnight),
                HealthEffects.HighlySleepDisturbedPercent(mode, after.Lnight)));
        }
    }
}
