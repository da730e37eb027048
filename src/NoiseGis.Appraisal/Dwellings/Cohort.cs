using System.Runtime.InteropServices;

namespace NoiseGis.Appraisal.Dwellings;

/// <summary>What some households hear in one case.</summary>
/// <param name="Together">Road and rail as one.</param>
/// <param name="IsNominal">They live elsewhere in this case, at a level that is assumed and not modelled.</param>
internal readonly record struct Hearing(ModeLevels Road, ModeLevels Rail, ModeLevels Together, bool IsNominal)
{
    // The unit gives the nominal level for the day only, and puts nights about 10 dB lower (1.1.7).
    private const double NominalNight = Decibels.Nominal - 10;

    public Laeq18h? Level => Together.Laeq18h;

    public static Hearing At(in Levels levels) => new(levels.Road, levels.Rail, levels.Sums, false);

    /// <summary>What the same households hear elsewhere. An index that their home lacks stays unknown there.</summary>
    public Hearing Elsewhere(Mode mode)
    {
        var levels = new ModeLevels(
            new Laeq18h(Decibels.Nominal),
            new Laeq16h(Decibels.Nominal),
            In(Metric.Lden) is null ? null : new Lden(Decibels.Nominal),
            In(Metric.Lnight) is null ? null : new Lnight(NominalNight));
        return At(Levels.Of(mode, levels)) with { IsNominal = true };
    }

    public double? In(Metric metric) => Together[metric];

    public ModeLevels Of(Mode mode) => mode == Mode.Road ? Road : Rail;
}

/// <summary>Households of one dwelling that make the same move between the cases in one modelled year.</summary>
internal readonly record struct Cohort(int YearIndex, double Households, double People, Hearing Before, Hearing After)
{
    /// <summary>Shares that should add up to the same total miss it by far less than this.</summary>
    private const double Slack = 1e-12;

    /// <summary>Refills a list with the dwelling's cohorts, which last until its next use.</summary>
    public static ReadOnlySpan<Cohort> Split(Dwelling dwelling, Mode mode, List<Cohort> cohorts)
    {
        cohorts.Clear();
        for (var year = 0; year < dwelling.DoMinimum.Length; year++)
        {
            Pair(year, dwelling.DoMinimum[year], dwelling.DoSomething[year], mode, cohorts);
        }

        return CollectionsMarshal.AsSpan(cohorts);
    }

    /// <summary>Pairs the cases' households in order, by floor and then rank, however each case divides them.</summary>
    private static void Pair(int year, in Exposure dm, in Exposure ds, Mode mode, List<Cohort> cohorts)
    {
        var (without, with) = (dm.Heard, ds.Heard);
        var (households, people) = (Math.Min(dm.Households, ds.Households), Math.Min(dm.People, ds.People));
        var (i, j) = (0, 0);
        var (dmEnd, dsEnd, paired) = (without[0].Share, with[0].Share, 0.0);
        while (i < without.Length && j < with.Length)
        {
            var (before, after) = (Hearing.At(without[i].Levels), Hearing.At(with[j].Levels));
            var share = Math.Min(dmEnd, dsEnd) - paired;
            Add(new Cohort(year, share * households, share * people, before, after));

            // Those who leave because of the scheme, and those who arrive.
            if (dm.Households != ds.Households || dm.People != ds.People)
            {
                var (leaving, arriving) = (share * (dm.Households - households), share * (ds.Households - households));
                Add(new Cohort(year, leaving, share * (dm.People - people), before, before.Elsewhere(mode)));
                Add(new Cohort(year, arriving, share * (ds.People - people), after.Elsewhere(mode), after));
            }

            paired += share;
            MoveOn(without, ref i, ref dmEnd);
            MoveOn(with, ref j, ref dsEnd);
        }

        // To a case's next group, once all the households of this one are paired.
        void MoveOn(HouseholdGroup[] groups, ref int index, ref double end)
        {
            if (end <= paired + Slack)
            {
                index++;
                end += index < groups.Length ? groups[index].Share : 0;
            }
        }

        void Add(in Cohort cohort)
        {
            if (cohort.Households > 0 || cohort.People > 0)
            {
                cohorts.Add(cohort);
            }
        }
    }
}
