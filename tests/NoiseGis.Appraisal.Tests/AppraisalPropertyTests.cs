using NoiseGis.Appraisal.Dwellings;
using static NoiseGis.Appraisal.Tests.Homes;

namespace NoiseGis.Appraisal.Tests;

/// <summary>Seeded studies with demolitions, new homes, both modes, missing levels, local incomes and irregular years.</summary>
public sealed class AppraisalPropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Swapping_the_cases_negates_the_money_and_the_annoyance(int seed)
    {
        var (settings, dwellings) = Study(seed);
        var forward = Appraise(settings, dwellings);
        var backward = Appraise(settings, dwellings.Select(d => d with { DoMinimum = d.DoSomething, DoSomething = d.DoMinimum }));

        Assert.NotEqual(0, forward.PresentValue);
        Assert.Equal(forward.PresentValue, -backward.PresentValue);
        Assert.Equal(forward.AnnualBenefits, backward.AnnualBenefits.Select(pounds => -pounds));
        Assert.Equal(forward.Annoyed.Change, -backward.Annoyed.Change, 1e-6);
        Assert.All(forward.Sensitivities.Zip(backward.Sensitivities), pair =>
            Assert.Equal(pair.First.PresentValue, -pair.Second.PresentValue, 1e-4));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Dwellings_bands_quintiles_and_years_all_add_up_to_the_totals(int seed)
    {
        var (settings, dwellings) = Study(seed);
        var result = Appraise(settings, dwellings);
        var outcomes = dwellings.Select(new Appraiser(settings).Assess).ToArray();

        Assert.Equal(result.PresentValue, outcomes.Sum(o => o.PresentValue), 1e-4);
        Assert.Equal(result.PresentValue, result.Effects[0].Stream.Sum(year => year.PresentValue), 1e-4);
        Assert.Equal(result.PresentValueExact!.Value, outcomes.Sum(o => o.PresentValueExact), 1e-4);
        Assert.Equal(result.AnnualBenefits[1], outcomes.Sum(o => o.AnnualBenefits[1]), 1e-6);
        Assert.Equal(result.Annoyed.DoSomething, outcomes.Sum(o => o.Annoyed.DoSomething), 1e-6);
        Assert.Equal(result.Annoyed.DoMinimum, result.AnnoyanceByBand.Sum(band => band.Annoyed.DoMinimum), 1e-6);
        Assert.Equal(result.Distribution.Everyone.All, result.AnnoyanceByBand.Sum(band => band.People.DoSomething), 1e-6);
        Assert.Equal(result.Distribution.Everyone.NetWinners, outcomes.Sum(o => o.People.NetWinners), 1e-6);
        Assert.Equal(
            dwellings.Sum(d => Math.Max(d.DoMinimum[0].Households, d.DoSomething[0].Households)),
            result.CrossTabulations[0].Households.Sum(row => row.Sum()), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_order_of_dwellings_changes_no_digit(int seed)
    {
        var (settings, dwellings) = Study(seed);
        var (forward, backward) = (Appraise(settings, dwellings), Appraise(settings, Enumerable.Reverse(dwellings)));

        Assert.Equal((forward.PresentValue, forward.Annoyed), (backward.PresentValue, backward.Annoyed));
        Assert.Equal(forward.Sensitivities, backward.Sensitivities);
        Assert.Equal(forward.Distribution.Rows, backward.Distribution.Rows);
    }

    private static (AppraisalSettings, Dwelling[]) Study(int seed)
    {
        var random = new Random(seed);
        var settings = new AppraisalSettings([2027, 2027 + random.Next(1, 20), 2050]) { Resolution = (Resolution)(seed % 4) };
        return (settings, [.. Enumerable.Range(0, 200).Select(_ => Next())]);

        Dwelling Next() =>
            new(Years(), Years()) { Gdhi = random.Next(70, 150), Quintile = random.Next(6) is > 0 and var q ? q : null };
        Exposure[] Years() =>
            [.. settings.Years.Select(_ => Homes.Hearing(random.Next(3) * 1.7, random.Next(4) * 1.3, Homes.At(Level()), Homes.At(Level())))];
        double? Level() => random.Next(5) == 0 ? null : 35 + 55 * random.NextDouble();
    }
}
