using NoiseGis.Appraisal.Annoyance;
using NoiseGis.Appraisal.Bands;
using NoiseGis.Appraisal.Valuation;

namespace NoiseGis.Appraisal;

/// <param name="Years">The modelled years, ascending. The first is the opening year.</param>
internal sealed record AppraisalSettings(IReadOnlyList<int> Years)
{
    private readonly int? currentYear;
    private readonly int? baseYear;
    private readonly int? priceYear;

    /// <summary>The annoyance curve for supplied levels, and for the nominal level of a household that lives elsewhere.</summary>
    public Mode Mode { get; init; } = Mode.Road;

    public ModeCombination Combination { get; init; } = ModeCombination.Dominant;

    public Resolution Resolution { get; init; } = Resolution.ThreeDb;

    public ValueTable Values { get; init; } = ValueTable.Tag2011;

    public GrowthSeries Growth { get; init; } = GrowthSeries.BuiltIn;

    /// <summary>People in a household: the average for England and Wales in the 2001 Census.</summary>
    public double HouseholdSize { get; init; } = 2.36;

    /// <summary>Years of benefit, counting the opening year.</summary>
    public int Period { get; init; } = 60;

    /// <summary>Local household income, where the UK is 100 (1.5.4).</summary>
    public double Gdhi { get; init; } = 100;

    /// <summary>Prices in <see cref="PriceYear"/> over prices in the year of the values. Annual benefits include it.</summary>
    public double PriceFactor { get; init; } = 1;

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
}
