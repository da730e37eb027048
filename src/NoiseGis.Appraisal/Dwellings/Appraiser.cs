using NoiseGis.Appraisal.Annoyance;
using NoiseGis.Appraisal.Valuation;

namespace NoiseGis.Appraisal.Dwellings;

/// <summary>A way of reading levels: at a resolution, after adding an offset to every modelled one.</summary>
internal readonly record struct Reading(Resolution Resolution, double OffsetDb = 0)
{
    public double Of(double? db, bool isNominal) =>
        db is { } level ? Resolution.Represent(isNominal ? level : level + OffsetDb) : double.NegativeInfinity;
}

/// <summary>Values one dwelling at a time. Immutable and thread-safe.</summary>
internal sealed class Appraiser(AppraisalSettings settings)
{
    private readonly Effect[] effects = [.. settings.Values.Effects];
    private readonly BenefitStream[] streams =
        [.. settings.Values.Effects.Select(effect => new BenefitStream(settings, effect.Discount))];
    private readonly double[] forecastShares = settings.SharesOf(settings.ForecastYear);

    public AppraisalSettings Settings => settings;

    public int YearCount => settings.Years.Count;

    /// <summary>One for each effect.</summary>
    public IReadOnlyList<BenefitStream> Streams => streams;

    /// <summary>How much of each modelled year makes up the forecast year.</summary>
    public ReadOnlySpan<double> ForecastShares => forecastShares;

    public DwellingOutcome Assess(Dwelling dwelling) => Assess(dwelling, Cohort.Split(dwelling, settings.Mode, []));

    public DwellingOutcome Assess(Dwelling dwelling, ReadOnlySpan<Cohort> cohorts)
    {
        var reading = new Reading(settings.Resolution);
        var (annual, byEffect) = (new double[YearCount], new double[effects.Length]);
        var people = default(Shift);
        foreach (ref readonly var cohort in cohorts)
        {
            for (var effect = 0; effect < effects.Length; effect++)
            {
                var benefit = Benefit(dwelling, cohort, effect, reading);
                annual[cohort.YearIndex] += benefit;
                byEffect[effect] += benefit * streams[effect].Weights[cohort.YearIndex];
            }

            var direction = Decibels.Direction(cohort.Before.Level?.Db, cohort.After.Level?.Db, Decibels.CutOff);
            people += Shift.Of(direction, cohort.People * forecastShares[cohort.YearIndex]);
        }

        var exact = PresentValue(dwelling, cohorts, new Reading(Resolution.Exact));
        return new(annual, byEffect, byEffect.Sum(), exact, ChangeDb(dwelling), Annoyed(cohorts, reading), people);
    }

    /// <summary>The working of a dwelling's annual benefits.</summary>
    public Move[] Moves(Dwelling dwelling) =>
    [
        .. Cohort.Split(dwelling, settings.Mode, []).ToArray().Select(cohort => new Move(
            settings.Years[cohort.YearIndex],
            cohort.Households,
            (cohort.Before.Level, cohort.Before.IsNominal),
            (cohort.After.Level, cohort.After.IsNominal),
            effects.Select((_, effect) => Benefit(dwelling, cohort, effect, new Reading(settings.Resolution))).Sum())),
    ];

    /// <summary>A cohort's annual benefit from one effect, at local incomes and in the reported prices.</summary>
    public double Benefit(Dwelling dwelling, in Cohort cohort, int effect, Reading reading)
    {
        var (metric, curve) = (effects[effect].Metric, effects[effect].Curve);
        var saved = curve.Cost(reading.Of(cohort.Before.In(metric), cohort.Before.IsNominal))
            - curve.Cost(reading.Of(cohort.After.In(metric), cohort.After.IsNominal));
        return saved * cohort.Households * ((dwelling.Gdhi ?? settings.Gdhi) / 100) * settings.PriceFactor;
    }

    public double PresentValue(Dwelling dwelling, ReadOnlySpan<Cohort> cohorts, Reading reading)
    {
        var sum = 0.0;
        for (var effect = 0; effect < effects.Length; effect++)
        {
            foreach (ref readonly var cohort in cohorts)
            {
                sum += Benefit(dwelling, cohort, effect, reading) * streams[effect].Weights[cohort.YearIndex];
            }
        }

        return sum;
    }

    /// <summary>People annoyed in the forecast year.</summary>
    public CasePair Annoyed(ReadOnlySpan<Cohort> cohorts, Reading reading)
    {
        var sum = default(CasePair);
        foreach (ref readonly var cohort in cohorts)
        {
            var share = forecastShares[cohort.YearIndex];
            if (share > 0)
            {
                sum += share * cohort.People
                    * new CasePair(ShareAnnoyed(cohort.Before, reading), ShareAnnoyed(cohort.After, reading));
            }
        }

        return sum;
    }

    /// <summary>From 0 to 1, for one mode alone.</summary>
    public static double ShareAnnoyed(in Hearing hearing, Mode mode, Reading reading) =>
        AnnoyanceCurve.Percent(mode, new Laeq18h(reading.Of(hearing.Of(mode).Laeq18h?.Db, hearing.IsNominal))) / 100;

    private double ShareAnnoyed(in Hearing hearing, Reading reading)
    {
        var (road, rail) = (ShareAnnoyed(hearing, Mode.Road, reading), ShareAnnoyed(hearing, Mode.Rail, reading));
        return settings.Combination == ModeCombination.Sum ? road + rail : Math.Max(road, rail);
    }

    private double? ChangeDb(Dwelling dwelling)
    {
        double? change = 0;
        for (var year = 0; year < forecastShares.Length; year++)
        {
            if (forecastShares[year] > 0)
            {
                change += forecastShares[year] * ChangeDb(dwelling.DoMinimum[year], dwelling.DoSomething[year]);
            }
        }

        return Decibels.Round(change);
    }

    private static double? ChangeDb(in Exposure dm, in Exposure ds) => (dm.IsLivedIn, ds.IsLivedIn) switch
    {
        (false, true) => Decibels.Change(Decibels.Nominal, ds.LevelDb ?? Decibels.Silence),
        (true, false) => Decibels.Change(dm.LevelDb ?? Decibels.Silence, Decibels.Nominal),
        _ when (dm.LevelDb ?? ds.LevelDb) is null => null,
        _ => Decibels.Change(dm.LevelDb ?? Decibels.Silence, ds.LevelDb ?? Decibels.Silence),
    };
}
