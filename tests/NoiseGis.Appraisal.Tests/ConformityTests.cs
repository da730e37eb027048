namespace NoiseGis.Appraisal.Tests;

public sealed class ConformityTests
{
    private static readonly Check[] All = [.. ConformityChecks.Matched, .. ConformityChecks.Unmatched,
        .. ConformityChecks.WorkedSeparately];

    public static TheoryData<string> Names => [.. All.Select(check => check.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Check_value_is_met(string name)
    {
        var check = All.Single(candidate => candidate.Name == name);
        Assert.Equal(check.Expected, check.Ours, check.Tolerance);
    }

    [Fact]
    public void Table_3_gives_the_published_shares_and_grades()
    {
        var (ours, published) = (ConformityChecks.Table3.Rows, ConformityChecks.Table3AsPublished);
        Assert.Equal(published.Select(row => row.Assessment), ours.Select(row => row.Assessment));
        Assert.Equal(published.Select(row => row.SharePercent), ours.Select(row => row.ShareOfNetPercent));
        Assert.Equal([-1500, 1000, 2500, 1500, 1500], ours.Select(row => row.People.NetWinners));
    }

    [Fact]
    public void The_conformity_page_is_up_to_date() =>
        GeneratedFiles.AssertCurrent("docs/conformity.md", ConformityPage.Text().ReplaceLineEndings("\n"));
}
