namespace NoiseGis.Appraisal;

/// <summary>What some households hear in one case.</summary>
/// <param name="Level">LAeq,18h of road and rail together.</param>
/// <param name="IsNominal">They live elsewhere in this case, at a level that is assumed and not modelled.</param>
internal readonly record struct Hearing(ModeLevels Road, ModeLevels Rail, double? Level, bool IsNominal)
{
    // The unit gives the nominal level for the day only, and puts nights about 10 dB lower (1.1.7).
    private const double NominalNight = Decibels.Nominal - 10;

    public static Hearing At(in Exposure exposure) => new(exposure.Road, exposure.Rail, exposure.Level(), false);

    /// <summary>What a home's households hear elsewhere. An index that the home lacks stays unknown there too.</summary>
    public static Hearing Elsewhere(in Exposure home, Mode mode)
    {
        var levels = new ModeLevels(
            Decibels.Nominal, Decibels.Nominal, home.Level(Metric.Lden) is null ? null : Decibels.Nominal,
            home.Level(Metric.Lnight) is null ? null : NominalNight);
        return At(Exposure.To(mode, levels, 0, 0)) with { IsNominal = true };
    }

    public double? In(Metric metric) => metric == Metric.Laeq18Hour ? Level : Decibels.EnergySum(Road[metric], Rail[metric]);

    public ModeLevels Of(Mode mode) => mode == Mode.Road ? Road : Rail;
}

/// <summary>Households of one dwelling that make the same move between the cases in one modelled year.</summary>
internal readonly record struct Cohort(int YearIndex, double Households, double People, Hearing Before, Hearing After)
{
    /// <summary>Those who are there in both cases, those who leave because of the scheme, and those who arrive.</summary>
    public const int MostInAYear = 3;

    /// <summary>Fills the buffer with the dwelling's cohorts, and returns the part used.</summary>
    public static Span<Cohort> Split(Dwelling dwelling, Mode mode, Span<Cohort> buffer)
    {
        var count = 0;
        for (var year = 0; year < dwelling.DoMinimum.Length; year++)
        {
            ref readonly var dm = ref dwelling.DoMinimum[year];
            ref readonly var ds = ref dwelling.DoSomething[year];
            var (households, people) = (Math.Min(dm.Households, ds.Households), Math.Min(dm.People, ds.People));
            if (households > 0 || people > 0)
            {
                buffer[count++] = new(year, households, people, Hearing.At(dm), Hearing.At(ds));
            }

            if (dm.Households > households || dm.People > people)
            {
                buffer[count++] = new(
                    year, dm.Households - households, dm.People - people, Hearing.At(dm), Hearing.Elsewhere(dm, mode));
            }

            if (ds.Households > households || ds.People > people)
            {
                buffer[count++] = new(
                    year, ds.Households - households, ds.People - people, Hearing.Elsewhere(ds, mode), Hearing.At(ds));
            }
        }

        return buffer[..count];
    }
}
