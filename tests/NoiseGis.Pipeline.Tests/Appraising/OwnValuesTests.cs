namespace NoiseGis.Pipeline.Tests.Appraising;

public sealed class OwnValuesTests
{
    private const string Home = "level_dm,level_ds,night_level_dm,night_level_ds\n61,60,50,47\n";
    private const string Values = "low,high,day,night\n40,61,1,10\n61,70,2,20\n";

    private static readonly string[] TwoYears = ["appraisal.resolution=exact", "appraisal.period=2"];

    private static readonly string[] Effects =
        [
            "appraisal.values_year=2026",
            "appraisal.effects={ day = { metric = 'LAeq16h' }, night = { metric = 'Lnight', discount = 'health' } }",
        ];

    [Fact]
    public void Each_effect_is_valued_on_its_index_then_rebased_grown_and_discounted()
    {
        using var study = new AppraisalStudy([.. TwoYears, .. Effects, "appraisal.price_year=2027"]).With("receptors.source", Home)
            .With("appraisal.values", Values).With("appraisal.growth", "year,growth\n2027,10%\n")
            .With("appraisal.deflator", "year,deflator\n2026,80\n2027,120\n");

        var effects = study.Option().Effects;

        // By day 61.5 falls to 60.5 on the 16-hour index.
        Assert.Equal(1.5 * (0.5 * 1 + 0.5 * 2) * (1.1 + 1.21 / 1.035), effects[0].PresentValue, 1e-9);
        Assert.Equal(1.5 * 30 * (1.1 + 1.21 / 1.015), effects[1].PresentValue, 1e-9);
        Assert.Contains("growth_extended", study.WarningCodes);
    }

    [Fact]
    public void The_2014_values_are_in_2010_prices()
    {
        using var study = new AppraisalStudy([.. TwoYears, "appraisal.values=tag-2014"]).With("receptors.source", Home);
        var results = study.Run();
        Assert.Equal(62.32, results.Options[0].AnnualBenefits[0], 1e-9);
        Assert.Equal((2010, 2010), (results.Settings.PriceYear, results.Settings.BaseYear));
    }

    [Fact]
    public void The_template_runs_and_says_that_its_values_are_made_up()
    {
        var run = AppraisalStudy.Sample("own-values");
        Assert.Empty(run.Warnings);
        Assert.All(run.Appraisal.Options, option => Assert.Contains("made up", option.Comments[0], StringComparison.Ordinal));
        Assert.Equal([3, 3], run.Appraisal.Options.Select(option => option.Effects.Count(effect => effect.PresentValue > 0)));
    }

    [Theory]
    [InlineData(
        "appraisal.values", "low,high,day,night\n45,46,1,1\n47,48,1,1\n", "values.csv, row 3, column A: this step starts at 47 dB")]
    [InlineData("appraisal.values", "low,high,day,night\n45,48,1,1\n47,49,1,1\n", "so they overlap")]
    [InlineData("appraisal.values", "low,high,day,night\n45,46,-1,1\n", "row 2, column C: day is \"-1\"")]
    [InlineData("appraisal.values", "low,high,day\n45,46,1\n", "values.csv has no night column")]
    [InlineData(
        "appraisal.growth", "year,growth\n2027,1\n2029,1\n", "growth.csv, row 3, column A: 2029 follows 2027, so 2028 is missing")]
    [InlineData("appraisal.growth", "year,growth\n2028,1\n2027,1\n", "row 3, column A: 2027 comes after 2028")]
    [InlineData("appraisal.growth", "year,growth\n2030,1\n", "growth is needed from 2027")]
    [InlineData("appraisal.growth", "year,growth\n2027,0.015\n", "as fractions would be")]
    [InlineData("appraisal.growth", "year,growth\n2027,101.5\n", "row 2, column B: growth is \"101.5\"")]
    [InlineData("receptors.source", "level_dm,level_ds\n61,60\n", "has no night_level column")]
    [InlineData("receptors.source", "level,night_level_dm,night_level_ds\n61,50,\n", "night_level_ds is empty")]
    public void A_bad_table_is_refused_by_its_cell(string key, string table, string message)
    {
        using var study = new AppraisalStudy(Effects).With("receptors.source", Home).With("appraisal.values", Values).With(key, table);
        Assert.Contains(message, study.Refusal(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("appraisal.values=tag-2024", "appraisal.values is \"tag-2024\" but must be")]
    [InlineData("appraisal.values=mine.csv", "appraisal.effects is missing")]
    [InlineData("appraisal.price_year=2010", "appraisal.deflator is missing")]
    [InlineData("appraisal.deflator=1.2", "appraisal.price_year must say")]
    [InlineData("appraisal.values_year=2020", "tag-2011 is in 2002 prices")]
    [InlineData("scheme.years=[1999, 2014]", "appraisal.growth is needed from 2000")]
    [InlineData("scheme.years=[2042, 2027]", "scheme.years has 2027 after 2042")]
    [InlineData("appraisal.corridors=[100, 50]", "appraisal.corridors must list distances")]
    [InlineData("appraisal.option_comments.dz=x", "appraisal.option_comments.dz is not a known key")]
    public void Settings_are_checked_together_and_refused_by_their_key(string setting, string message)
    {
        using var study = new AppraisalStudy(setting).With("receptors.source", Home);
        Assert.Contains(message, study.Refusal(), StringComparison.Ordinal);
    }
}
