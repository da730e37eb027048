using static NoiseGis.Pipeline.Tests.Homes.HomeCases;

namespace NoiseGis.Pipeline.Tests.Homes;

/// <summary>The bands' edges are at 60, 63 and 66 dB.</summary>
public sealed class BandingTests : IDisposable
{
    private readonly SmallStudy study = new();

    public void Dispose() => study.Dispose();

    [Fact]
    public void A_sign_that_comes_from_banding_is_a_caution_with_both_figures()
    {
        var run = Case("headline-sign-from-banding");

        var caution = Assert.Single(run.Warnings, warning => warning.IsCaution);
        Assert.Contains(
            "a benefit of £33,403 in noise bands, but a cost of £324,377 from exact levels", caution.Message);
        Assert.Contains(caution.Message, run.Appraisal.Options[0].Comments);
        Assert.Empty(Case("headline-sign-from-banding", "appraisal.resolution=exact").CautionCodes());
    }

    [Theory]
    [InlineData("100,63.1,62.9", true)]
    [InlineData("100,60.1,62.9", true)]
    [InlineData("1,63.1,62.9", false)]
    [InlineData("100,64.8,61.2", false)]
    public void Much_of_the_value_is_one_unless_the_sum_is_trivial(string home, bool isCaution)
    {
        study.Layer("receptors", "households,level_dm,level_ds", home);

        Assert.Equal(isCaution ? ["banding_matters"] : [], study.Run().CautionCodes());
    }

    [Fact]
    public void A_ranking_that_exact_levels_reverse_is_one()
    {
        // In bands each home falls 3 dB, and a helps more of them. In truth a gives 2.5 dB and b 3.5 dB.
        study.Set("scheme.options=['a','b']").Layer(
            "receptors", "households,level_dm,level_a,level_b", "100,64.5,62,61", "10,64.5,62,64.5");

        var caution = Assert.Single(study.Run().Warnings, warning => warning.IsCaution);

        Assert.Contains("From exact levels b is the better", caution.Message);
    }
}
