namespace NoiseGis.Pipeline.Tests.Appraising;

public sealed class BandedTableTests
{
    [Fact]
    public void The_hindhead_sample_gives_the_check_values_and_reports_the_cascade()
    {
        var run = AppraisalStudy.Sample("hindhead");
        var option = run.Appraisal.Options.Single();

        Assert.Equal(772, run.Appraisal.Households);
        Assert.Equal([51_133.05, 32_356.85], option.AnnualBenefits.Select(pounds => Math.Round(pounds, 4)));
        Assert.Equal([14, 21, 0], option.CrossTabulations[0].Households.Take(3).Select(row => row[0]));
        Assert.Equal(16, option.Above68.DoSomething);
        Assert.Contains(option.Comments, comment => comment.Contains("cascade", StringComparison.Ordinal));
        Assert.Null(option.PresentValueExact);
        Assert.Equal([(Resolution.ThreeDb, 0), (Resolution.ThreeDb, 2), (Resolution.ThreeDb, -2)],
            option.Sensitivities.Select(s => (s.Resolution, s.OffsetDb)));
    }

    /// <summary>Ten households fall from 51-53.9 to 45-47.9, which A.2.15 values at £113.80 each.</summary>
    [Theory]
    [InlineData("dm,ds,households\n51-53.9,45-47.9,10\n<45,<45,3\n")]
    [InlineData("Do-Minimum;Do Something;Households\n51,0–53,9 dB;45,0–47,9 dB;4\n51,0–53,9 dB;45,0–47,9 dB;6,0\nTotal;;10\n")]
    [InlineData("dm,ds,people\n51 to 54,45 to 48,23.6\n")]
    [InlineData("year,dm,ds,households\n2027,51-54,45-48,10\n2042,51-54,45-48,99\n")]
    [InlineData(",<45,45-47.9,51-53.9,81+\n<45,3,,,\n51-53.9,-,10,0,\n>81,,,,2\n")]
    [InlineData(
        "Households in 2027\nOpening year,2027\n\nDM \\ "
            + "DS,45-47.9,51-53.9,Total\n51-53.9,10,0,10\nTotal,10,0,10\n\nSource: model run 4\n")]
    [InlineData(",45-47.9,Notes\n51-53.9,10,checked\n")]
    [InlineData("band,dm,ds\n45-47,0,10\n48-50,0,0\n51-53,10,0\n")]
    [InlineData("band,dm_2027,ds_2027,dm_2042,ds_2042\n51-53.9,10,0,5,5\n45-47.9,0,10,0,0\n")]
    public void Every_form_of_table_gives_the_same_benefit(string table)
    {
        using var study = new AppraisalStudy().WithTable(table);
        Assert.Equal(1138, study.Option().AnnualBenefits[0], 1e-6);
    }

    [Theory]
    [InlineData("dm,ds,households\n75,60,8\n")]
    [InlineData("dm/ds,<45,45,60,75\n<45,1,0,0,0\n75,0,0,8,1\n")]
    public void Whole_decibels_are_valued_as_they_stand_and_can_be_regrouped(string table)
    {
        using var study = new AppraisalStudy().WithTable(table);
        var option = study.Option();

        Assert.Equal(7968.80, option.AnnualBenefits[0], 1e-6);
        Assert.Equal(8, option.CrossTabulations[0].Households[BandSet.ThreeDb.IndexOf(75)][BandSet.ThreeDb.IndexOf(60)]);
        Assert.Equal([Resolution.OneDb, Resolution.ThreeDb, Resolution.FiveDb], option.Sensitivities.Where(s => s.OffsetDb == 0)
            .Select(s => s.Resolution));
    }

    [Fact]
    public void A_chosen_resolution_is_used_where_the_bands_fit_it()
    {
        using var fine = new AppraisalStudy("appraisal.resolution=3dB").WithTable("dm,ds,households\n53,45,1\n");
        Assert.Equal(113.80, fine.Option().AnnualBenefits[0], 1e-6);

        using var coarse = new AppraisalStudy("appraisal.resolution=3dB").WithTable("dm,ds,households\n50-54.9,45-49.9,1\n");
        Assert.Equal(13.7 / 2 + 16.3 + 19.0 + 21.6 + 24.2 + 26.9 / 2, coarse.Option().AnnualBenefits[0], 1e-6);
        Assert.Contains("resolution_unavailable", coarse.WarningCodes);
    }

    [Fact]
    public void Other_bands_keep_their_own_cross_tabulation_and_are_called_approximate()
    {
        using var study = new AppraisalStudy().WithTable("dm,ds,households\n70+,60-70,1\n<60,<60,1\n");
        var option = study.Option();

        Assert.Equal(61.1 + 63.8 + 66.4 + 69.0 + 71.7 + 74.3 + 76.9 + 79.6 + 82.2 + 84.9, option.AnnualBenefits[0], 1e-6);
        Assert.Equal(["<60", "60-69.9", "70+"], option.CrossTabulations[0].Bands.Bands.Select(band => band.Label));
        Assert.Contains(option.Comments, comment => comment.Contains("approximate", StringComparison.Ordinal));
        Assert.Contains("open_band_assumed", study.WarningCodes);
    }

    [Fact]
    public void Keys_give_the_columns_the_metric_and_what_is_counted()
    {
        using var study = new AppraisalStudy("appraisal.household_size=2").WithTable(
            "Before,After,Count\n53.5-56.4,47.5-50.4,20\n",
            ", metric = 'LA10', counts = 'people', fields = { dm = 'Before', ds = 'After' }");
        Assert.Equal(1138, study.Option().AnnualBenefits[0], 1e-6);
    }

    [Theory]
    [InlineData("band,dm,ds\n45-48,10,4\n48-51,5,10\n", "table.csv: in 2027, dm adds up to 15 but ds to 14")]
    [InlineData("band,dm,ds\n45-49,1,1\n48-51,5,5\n", "table.csv, row 3, column A: the band 48-51 overlaps 45-49 at table.csv, row 2")]
    [InlineData("band,dm,ds\n45-48,1,1\n45-47.9,5,5\n", "row 3, column A: the band 45-47.9 is also at")]
    [InlineData("band,dm,ds\n45-48,1,\n", "row 2, column C: the count is empty")]
    [InlineData(",45-48,48-51\n45-48,1,-2\n", "table.csv, row 2, column C: the count is \"-2\"")]
    [InlineData(",45-48,loud\n45-48,1,2\n", "row 1, column C: \"loud\" is not a noise band")]
    [InlineData(",45-48,48-51\n45-48,1,2\n51-48,1,2\n", "row 3, column A: \"51-48\" is not a noise band")]
    [InlineData("dm,ds,households\n60,55,1,200\n60,56,1\n60,57,1\n", "row 2, column D: this number has no heading")]
    [InlineData("dm,ds,households\n-99,55,1\n", "row 2, column A: \"-99\" is not a noise band")]
    [InlineData("before,after,homes\n60,55,40\n61,55,50\n", "is not a banded table")]
    [InlineData("year,dm,ds,households\n2030,60,55,1\n", "counts nobody for option ds in 2027")]
    public void A_bad_table_is_refused_by_its_cell(string table, string message)
    {
        using var study = new AppraisalStudy().WithTable(table);
        Assert.Contains(message, study.Refusal(), StringComparison.Ordinal);
    }

    [Fact]
    public void Rows_that_are_passed_over_are_counted()
    {
        using var study = new AppraisalStudy().WithTable("dm,ds,households\n60,55,1\nloud,quiet,many\n");
        Assert.Equal(1, study.Run().Households);
        Assert.Contains("rows_skipped", study.WarningCodes);
    }

    [Fact]
    public void Each_year_and_option_needs_one_table()
    {
        using var study = new AppraisalStudy("scheme.options=['a', 'b']")
            .WithTable("dm,ds,households\n60,55,1\n", ", option = 'a', year = 2028");
        var refusal = study.Refusal();
        Assert.Contains("tables.1.year must be one of scheme.years: 2027", refusal, StringComparison.Ordinal);
        Assert.Contains("no table for option b in 2027", refusal, StringComparison.Ordinal);
    }
}
