using static System.FormattableString;
using static NoiseGis.Pipeline.Tests.Homes.HomeCases;

namespace NoiseGis.Pipeline.Tests.Homes;

/// <summary>What must hold of any town, tried on seeded ones.</summary>
public sealed class HomePropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_household_is_at_some_point_and_in_some_band(int seed)
    {
        using var study = Town(seed, "dm", "ds", "unused");

        var run = study.Run();

        var homes = run.Receptors.ToList();
        foreach (var (home, scenario) in homes.SelectMany(_ => run.Project.Scenarios.All, (home, each) => (home, each.Index)))
        {
            Assert.Equal(home.Receptor.Present.Has(scenario) ? 1 : 0, home.Shares(scenario).Sum(), 1e-9);
        }

        Assert.All(run.Appraisal.Options[0].CrossTabulations, table =>
            Assert.Equal(homes.Sum(home => home.Households), table.Households.Sum(row => row.Sum()), 1e-6));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Swapping_the_cases_negates_the_money(int seed)
    {
        using var forward = Town(seed, "dm", "ds", "unused");
        using var backward = Town(seed, "ds", "dm", "unused");

        var (there, back) = (forward.Run().Appraisal.Options[0], backward.Run().Appraisal.Options[0]);

        Assert.NotEqual(0, there.PresentValue);
        Assert.Equal(-there.PresentValue, back.PresentValue, 0.01);
        Assert.Equal(-there.PresentValueExact!.Value, back.PresentValueExact!.Value, 0.01);
        Assert.Equal(there.Day.Increased, back.Day.Decreased, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_rival_in_the_same_area_changes_nothing(int seed)
    {
        using var study = Town(seed, "dm", "ds", "rival");
        var alone = study.Run();

        var together = study.Set("scheme.options=['rival','ds']").Run();

        static object Figures(DwellingResult each) =>
            (each.Receptor.Id, each.Outcome.PresentValue, each.Outcome.PresentValueExact, each.Outcome.Annoyed, each.Outcome.People);
        Assert.Equal(
            alone.Appraisal.Dwellings.Select(Figures), together.Appraisal.Dwellings.Where(each => each.Option == "ds").Select(Figures));
        Assert.NotEqual(together.Pv(0), together.Pv(1));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Cutting_a_terrace_into_its_houses_changes_little(int seed)
    {
        var random = new Random(seed);
        var (houses, widthM, setBackM, runsAway) = (random.Next(8, 20), random.Next(5, 8), random.Next(15, 60), seed % 2 == 1);
        string Part(int from, int to) => runsAway
            ? Box(0, setBackM + from * widthM, 8, setBackM + to * widthM)
            : Box(from * widthM, setBackM, to * widthM, setBackM + 8);
        using var study = new SmallStudy().Layer("roads", "wkt,flow_dm,flow_ds,speed,heavy_pct", "\"LINESTRING(-900 0,900 0)\",30000,12000,80,10");
        double Value(params IEnumerable<string> rows) =>
            study.Layer("receptors", ["wkt,households", .. rows]).Run().Appraisal.Options[0].PresentValueExact!.Value;

        var (whole, cut) = (Value($"{Part(0, houses)},{houses}"), Value(Enumerable.Range(0, houses).Select(i => $"{Part(i, i + 1)},1")));

        // End-on to the road, the louder half of the points is the nearer half of the terrace, which flatters it.
        Assert.Equal(1, whole / cut, runsAway ? 0.15 : 0.03);
    }

    /// <summary>Houses, blocks and flats among roads that open, close and change, in three cases with these names.</summary>
    private static SmallStudy Town(int seed, params string[] cases)
    {
        var random = new Random(seed);
        string Columns(string field) => string.Join(',', cases.Select(name => $"{field}_{name}"));
        string Each(Func<int> value) => string.Join(',', cases.Select(_ => value()));
        string Line(int reachM) => $"\"LINESTRING(-{reachM} {random.Next(-reachM, reachM)},{reachM} {random.Next(-reachM, reachM)})\"";
        string Mostly() => Each(() => random.Next(6) == 0 ? 0 : 1);
        string Home(int i)
        {
            var (x, y, flats) = (i % 6 * 50 - 150, i / 6 * 50 - 150, random.Next(2) * 30);
            return Invariant($"{Box(x, y, x + random.Next(6, 40), y + random.Next(6, 20))},{random.Next(4, 10 + flats)},")
                + $"{Each(() => 1 + random.Next(8) / 7 + flats)},{(i == 0 ? "1,1,1" : Mostly())}";
        }

        var roads = Enumerable.Range(0, 6).Select(i =>
            $"{Line(i < 4 ? 250 : 900)},true,{Each(() => random.Next(2000, 50_000))},{Mostly()},{random.Next(40, 110)},8");
        var homes = Enumerable.Range(0, 36).Select(Home).Where(row => row.Split(',').AsSpan()[^3..^1].Contains("1"));
        return new SmallStudy()
            .Set("acoustics.ground=0.5", "appraisal.study_distance=1000", $"acoustics.facade={(seed % 4 == 3 ? "greatest_change" : "loudest")}")
            .Layer("roads", [$"wkt,scheme,{Columns("flow")},{Columns("present")},speed,heavy_pct", .. roads])
            .Layer("barriers", $"wkt,{Columns("height")}", $"{Line(200)},{Each(() => random.Next(5))}")
            .Layer("receptors", [$"wkt,height,{Columns("households")},{Columns("present")}", .. homes]);
    }
}
