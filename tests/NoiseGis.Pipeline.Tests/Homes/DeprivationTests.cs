using NoiseGis.Inputs.Projects;
using static NoiseGis.Pipeline.Tests.Homes.HomeCases;
using static NoiseGis.Pipeline.Tests.SmallStudy;

namespace NoiseGis.Pipeline.Tests.Homes;

/// <summary>Each zone holds one home, whose noise falls.</summary>
public sealed class DeprivationTests : IDisposable
{
    private readonly SmallStudy study = new SmallStudy().Set("receptors.defaults={level_dm=70,level_ds=64}");

    public void Dispose() => study.Dispose();

    [Fact]
    public void Welsh_ranks_are_out_of_the_Welsh_areas()
    {
        Assert.Equal([1, 3, 5], QuintilesOf(Case("welsh-ranks")));
        Assert.Equal([1, 3, 5], QuintilesOf(Runs.Calculate(ProjectFile.Load(PathOf("welsh-ranks", "twin.toml")))));
        Assert.DoesNotContain("imd_areas_assumed", Case("welsh-ranks").CautionCodes());
    }

    [Theory]
    [InlineData("id,imd_rank", "S01006506,100 S01006507,3500.5 S01006508,6500", "135")]
    [InlineData("id,imd_rank", "95AA01S1,100 95AA01S2,450 95GG20W1,880", "135")]
    [InlineData("id,area,imd_rank", "a,w01000001,100 b,w01000002,950 c,w01000003,1900", "135")]
    [InlineData("DataZone,imd_rank", "a,200 b,3500 c,6500", "135")]
    [InlineData("LSOA21CD,imd_rank", "E01000001,6700 E01000002,13400 E01000003,26900", "124")]
    [InlineData("LSOA11CD,imd_rank", "E01000001,6700 E01000002,13400 E01000003,26900", "235")]
    [InlineData("id,imd_rank", "E01000001,6700 E01000002,13400 E01035000,26900", "124")]
    [InlineData("id,imd_rank", "a,6700 b,13400 c,33000", "125")]
    [InlineData("Data_Zone,SIMD2020v2_Rank,SIMD2020v2_Income_Domain_Rank", "a,6000,200 b,200,3500 c,200,6500", "135")]
    [InlineData("SOA2001,Income Domain Rank (where 1 is most deprived)", "a,110 b,450 c,880", "135")]
    [InlineData("LSOA code,WIMD 2019,Income", "a,1900,110 b,100,950 c,100,1900", "135")]
    [InlineData("id,IMD_Rank,IMD_Decile,Income_rank", "S01006506,6000,9,200", "1")]
    public void The_index_is_recognised_from_codes_and_headings(string header, string rows, string expected)
    {
        var run = Zones(header, rows).Run();

        Assert.Equal(expected, string.Concat(QuintilesOf(run)));
        Assert.Empty(run.CautionCodes());
    }

    [Fact]
    public void The_projects_own_number_wins()
    {
        var run = Zones("id,imd_rank", "W01000001,950").Set("appraisal.imd_areas=1000").Run();

        Assert.Equal([5], QuintilesOf(run));
        Assert.Empty(run.Warnings);
    }

    /// <summary>6,700 is in the second fifth of 32,844 and the first of 33,755.</summary>
    [Theory]
    [InlineData("a,6700 b,30000", "25", true)]
    [InlineData("a,3000 b,30000", "15", false)]
    [InlineData("a,150 b,1500", "11", true)]
    [InlineData("a,150 b,160", "11", false)]
    public void An_unknown_range_is_Englands_and_a_caution_if_a_grade_rests_on_it(
        string rows, string expected, bool isCaution)
    {
        var run = Zones("id,imd_rank", rows).Run();

        Assert.Equal(expected, string.Concat(QuintilesOf(run)));
        Assert.Equal(isCaution, Assert.Single(run.Warnings, warning => warning.Code == "imd_areas_assumed").IsCaution);
    }

    [Theory]
    [InlineData("W01000001,20000")]
    [InlineData("S01006506,1 S01006507,2 S01006508,2")]
    public void Ranks_that_cannot_be_the_nations_are_a_caution(string rows) =>
        Assert.Contains("imd_ranks_implausible", Zones("id,imd_rank", rows).Run().CautionCodes());

    [Fact]
    public void Each_nation_is_ranked_within_itself_and_mixing_them_is_a_caution()
    {
        var run = Zones("LSOA11CD,imd_rank", "E01000001,1800 W01000001,1800").Run();

        Assert.Equal([1, 5], QuintilesOf(run));
        Assert.Equal(["imd_nations_mixed"], run.CautionCodes());
        Assert.Empty(study.Layer("receptors", "x,y", "5,5").Run().CautionCodes());
    }

    [Theory]
    [InlineData("SIMD2020v2_Rank", true)]
    [InlineData("SIMD2020_Health_Domain_Rank", true)]
    [InlineData("WIMD 2025 overall rank", true)]
    [InlineData("WIMD 2025 income rank", false)]
    [InlineData("SIMD2020v2_Income_Domain_Rank", false)]
    public void Another_domain_is_a_caution_in_every_nation(string heading, bool isCaution) => Assert.Equal(
        isCaution,
        Zones($"id,{heading}", "a,500").Set($"zones.fields.imd_rank='{heading}'").Run()
            .CautionCodes().Contains("imd_not_income"));

    /// <summary>The publishers' deciles are the reference. Ties and remainders put a few areas over an edge.</summary>
    [Theory]
    [InlineData("File_7_IoD2019.csv", "Income Rank (where 1 is most deprived)", 9, 0)]
    [InlineData("iod2025-england-income.csv", "Income_rank", 4, 0)]
    [InlineData("wimd2019-income.csv", "Income_rank", 4, 4)]
    [InlineData("simd2020v2-income.csv", "Income_rank", 4, 5)]
    [InlineData("nimdm2017-income.csv", "Income_rank", 4, 0)]
    public void Published_tables_give_their_own_income_quintiles(
        string file, string rank, int decileColumn, int overAnEdge)
    {
        var path = Needs.SharedData($"published/{file}");
        var all = File.ReadLines(path).Skip(1).Where(line => !line.Contains('"'))
            .Select(line => line.Split(',')).ToList();
        var rows = all.Where((_, i) => i % (all.Count / 800) == 0).ToList();
        var expected = rows.ConvertAll(row => (int?)((int.Parse(row[decileColumn], null) + 1) / 2));
        Zones("code", string.Join(' ', rows.Select(row => row[0]))).Set($"zones.join=[{{source='{path}'}}]");

        var byDecile = study.Run();
        var byRank = study.Set($"zones.fields.imd_rank='{rank}'").Run();

        Assert.Equal(expected, QuintilesOf(byDecile));
        Assert.InRange(expected.Zip(QuintilesOf(byRank)).Count(pair => pair.First != pair.Second), 0, overAnEdge);
        Assert.Empty(byDecile.Warnings.Concat(byRank.Warnings));
    }

    private static int?[] QuintilesOf(RunResults run) => [.. run.Study.Zones.Select(zone => zone.ImdQuintile)];

    private SmallStudy Zones(string header, string rows) => study
        .Layer("zones", [$"wkt,{header}", .. rows.Split(' ').Select((row, i) => $"{Square(10 * i, 0, 10)},{row}")])
        .Layer("receptors", ["x,y", .. rows.Split(' ').Select((_, i) => $"{10 * i + 5},5")]);
}
