using NoiseGis.Model.Money;

namespace NoiseGis.Model.Projects;

/// <param name="Years">The modelled years, ascending. The first is the opening year.</param>
/// <param name="Mode">The annoyance curve for supplied levels, and for households that live elsewhere.</param>
/// <param name="PriceFactor">Prices in the price year over those of the values. Annual benefits include it.</param>
internal sealed record AppraisalSettings(
    IReadOnlyList<int> Years,
    Mode Mode = Mode.Road,
    ModeCombination Combination = ModeCombination.Dominant,
    Resolution Resolution = Resolution.ThreeDb,
    double PriceFactor = 1)
{
    private readonly int? currentYear;
    private readonly int? baseYear;
    private readonly int? priceYear;

    public ValueTable Values { get; init; } = ValueTable.Tag2011;

    public GrowthSeries Growth { get; init; } = GrowthSeries.BuiltIn;

    /// <summary>People in a household.</summary>
    public double HouseholdSize { get; init; } = AppraisalKeys.HouseholdSize.Standard;

    /// <summary>Years of benefit, counting the opening year.</summary>
    public int Period { get; init; } = (int)AppraisalKeys.Period.Standard;

    /// <summary>Local household income, where the UK is 100 (1.5.4).</summary>
    public double Gdhi { get; init; } = AppraisalKeys.Gdhi.Standard;

    /// <summary>The year whose prices money is reported in.</summary>
    public int PriceYear { get => priceYear ?? Values.Year; init => priceYear = value; }

    /// <summary>The year that benefits are discounted to.</summary>
    public int BaseYear { get => baseYear ?? PriceYear; init => baseYear = value; }

    /// <summary>The year from which the steps of the discount rate are counted.</summary>
    public int CurrentYear { get => currentYear ?? OpeningYear; init => currentYear = value; }

    public int OpeningYear => Years[0];

    public int LastYear => OpeningYear + Period - 1;

    /// <summary>The year for which annoyance and distribution are reported (1.4.10, 3.4.5).</summary>
    public int ForecastYear => OpeningYear + 15;

    /// <summary>The modelled years that make up the forecast year.</summary>
    public IEnumerable<(int Year, double Share)> ForecastParts() =>
        Years.Zip(SharesOf(ForecastYear)).Where(part => part.Second > 0);

    /// <summary>How much of each modelled year makes up a year: linear between two, and flat after the last.</summary>
    public double[] SharesOf(int year)
    {
        var shares = new double[Years.Count];
        var before = Math.Max(0, Years.Count(modelled => modelled <= year) - 1);
        shares[before] = 1;
        if (before + 1 < shares.Length && year > Years[before])
        {
            shares[before + 1] = (double)(year - Years[before]) / (Years[before + 1] - Years[before]);
            shares[before] -= shares[before + 1];
        }

        return shares;
    }
}
