using static System.FormattableString;
using static NoiseGis.Pipeline.Tests.Homes.HomeCases;
using static NoiseGis.Pipeline.Tests.SmallStudy;

namespace NoiseGis.Pipeline.Tests.Homes;

/// <summary>Levels are supplied. Scenarios run dm 2027, ds 2027, dm 2042, ds 2042.</summary>
public sealed class ZoneSpreadTests : IDisposable
{
    private readonly SmallStudy study = new SmallStudy().Set("receptors.defaults={level_dm=70,level_ds=64}");

    public void Dispose() => study.Dispose();

    [Fact]
    public void Homes_built_later_leave_the_standing_ones_their_households()
    {
        var run = Case("future-homes-dilute-households");

        Assert.Equal(95_089, run.Pv(), 1.0);
        Assert.Equal(20, run.Appraisal.Households, 9);
    }

    [Fact]
    public void Five_points_that_take_a_whole_zone_are_a_caution()
    {
        const string Name = "clipped-points-take-whole-zone";

        Assert.Equal(["zone_points_crowded"], Case(Name).CautionCodes());
        Assert.Empty(Case(Name, $"zones.source={PathOf(Name, "zones-no-households.csv")}").CautionCodes());
    }

    /// <param name="presence">Of each home, in the four scenarios.</param>
    /// <param name="expected">Each home's households in the last of them.</param>
    [Theory]
    [InlineData("4,4,4,4", "1111 1100", new[] { 2.0, 0 })]
    [InlineData("4,4,4,4", "1111 1111 0011 0001", new[] { 2.0, 2, 2, 2 })]
    [InlineData("4,4,,", "1111 1111 0011", new[] { 2.0, 2, 2 })]
    [InlineData("4,4,5,5", "1111 1111 0011", new[] { 2.0, 2, 1 })]
    [InlineData("4,4,9,9", "1111 1111 0011", new[] { 3.0, 3, 3 })]
    [InlineData("4,4,3,3", "1111 1111 0011", new[] { 1.0, 1, 1 })]
    [InlineData("4,7,4,7", "1111 1111 0011 0101", new[] { 2.0, 2, 2, 3 })]
    [InlineData("4,4,4,9", "1111 1111 0011 0001", new[] { 2.0, 2, 2, 3 })]
    [InlineData("0,6,0,6", "0101 0101", new[] { 3.0, 3 })]
    [InlineData("600,600,600,600", "0011 0001", new[] { 1.0, 1 })]
    public void A_total_belongs_to_the_homes_that_stand_when_it_is_counted(
        string totals, string presence, double[] expected)
    {
        var homes = presence.Split(' ').Select((each, i) => $"{10 + i},10,{string.Join(',', each.ToArray())}");
        study.Layer("zones", $"wkt,{Columns("households")}", $"{Square(0, 0, 100)},{totals}")
            .Layer("receptors", [$"x,y,{Columns("present")}", .. homes]);

        Assert.Equal(expected, study.Run().Receptors.Select(home => Math.Round(home.Residents[3].Households, 9)));
    }

    [Fact]
    public void A_later_estate_with_its_own_households_takes_none_from_the_zone()
    {
        study.Layer("zones", "wkt,households", $"{Square(0, 0, 100)},4")
            .Layer("receptors", "x,y,present_2027,households", "10,10,1,", "20,10,1,", "30,10,0,50");

        var run = study.Run();

        Assert.Equal([2, 2, 50], run.Receptors.Select(home => home.Residents[3].Households));
        Assert.Empty(run.CautionCodes());
    }

    [Fact]
    public void A_zone_that_gives_only_people_has_households_at_the_household_size()
    {
        study.Set("appraisal.household_size=2.5").Layer("zones", "wkt,population", $"{Square(0, 0, 100)},20")
            .Layer("receptors", "wkt,height", $"{Square(10, 10, 10)},3", $"{Square(50, 50, 10)},9");

        var run = study.Run();

        Assert.Equal([new(2, 5), new(6, 15)], run.Receptors.Select(home => home.Residents[0]));
        Assert.Equal(new HouseholdAccount(8, 0, 8, 0, 0), run.Appraisal.Account);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(100)]
    public void People_are_not_held_against_dwellings_that_all_give_households(int people)
    {
        study.Layer("zones", "wkt,population", $"{Square(0, 0, 100)},{people}")
            .Layer("receptors", "x,y,households", "10,10,20");

        Assert.Empty(study.Run().Warnings);
    }

    /// <summary>Sixty-four homes, in a row along one edge of the zone or all over it.</summary>
    [Theory]
    [InlineData(0, false, 70, null)]
    [InlineData(0, true, 70, null)]
    [InlineData(0, false, 1000, null)]
    [InlineData(0, true, 650, "zone_points_crowded")]
    [InlineData(0, false, 3000, "zone_points_crowded")]
    [InlineData(0, false, 12, "zone_households_few")]
    [InlineData(0, false, 0, "zone_households_few")]
    [InlineData(7, true, 70, null)]
    [InlineData(7, false, 300, null)]
    [InlineData(7, true, 300, "zone_floor_area_low")]
    [InlineData(7, false, 32, "zone_households_few")]
    [InlineData(30, false, 70, "zone_households_few")]
    public void Spreading_that_is_implausible_is_a_caution(int sideM, bool inRow, int households, string? code)
    {
        var places = Enumerable.Range(0, 64)
            .Select(i => inRow ? (X: 10 + 12 * i, Y: 10) : (X: 10 + i % 8 * 100, Y: 10 + i / 8 * 100));
        var homes = places.Select(at => sideM == 0 ? $"POINT({at.X} {at.Y})" : Square(at.X, at.Y, sideM));
        study.Layer("zones", "wkt,households", $"{Square(0, 0, 800)},{households}")
            .Layer("receptors", ["wkt,height,use", .. homes.Select(home => $"{home},9,dwelling")]);

        Assert.Equal(code, study.Run().CautionCodes().Except(["no_households"]).SingleOrDefault());
    }

    [Theory]
    [InlineData(3, 5, false, true)]
    [InlineData(60, 1, false, true)]
    [InlineData(60, 1, true, false)]
    [InlineData(3, 1, false, false)]
    [InlineData(15, 5, false, false)]
    public void Outlines_of_every_size_with_no_use_are_a_caution(
        int otherSideM, int others, bool hasUse, bool isCaution)
    {
        var houses = Enumerable.Range(0, 20).Select(i => Square(10 + 40 * i, 10 + 40 * i, 8));
        var rest = Enumerable.Range(0, others).Select(i => Square(10 + 80 * i, 700, otherSideM));
        study.Layer("zones", "wkt,households", $"{Square(0, 0, 900)},30")
            .Layer("receptors", ["wkt,height", .. houses.Concat(rest).Select(shape => $"{shape},6")])
            .Set(hasUse ? ["receptors.defaults.use=dwelling"] : []);

        Assert.Equal(isCaution ? ["use_missing"] : [], study.Run().CautionCodes());
    }

    [Fact]
    public void A_later_population_includes_the_people_of_the_later_homes()
    {
        using var town = new SmallStudy().Set("receptors.defaults={level_dm=70,level_ds=64}")
            .Layer("zones", "wkt,households,population_2027,population_2042", $"{Square(0, 0, 100)},10,20,40")
            .Layer("receptors", ["x,y,present_2027", .. Enumerable.Range(1, 20).Select(i => $"{4 * i},{4 * i},{i % 2}")]);

        var homes = town.Run().Receptors.ToList();

        Assert.Equal([20, 20, 40, 40], Enumerable.Range(0, 4).Select(each => Math.Round(homes.Sum(home => home.Residents[each].People), 9)));
    }

    [Fact]
    public void A_large_farm_keeps_its_household_when_small_houses_are_built_beside_it()
    {
        var houses = Enumerable.Range(0, 10).Select(i => $"{Square(9 * i, 60, 7)},0");
        using var town = new SmallStudy().Set("receptors.defaults={level_dm=70,level_ds=64}")
            .Layer("zones", "wkt,households_2027,households_2042", $"{Square(0, 0, 100)},1,11")
            .Layer("receptors", ["wkt,present_2027", $"{Square(10, 10, 20)},1", .. houses]);

        Assert.All(town.Run().Receptors, home => Assert.Equal(1, home.Residents[3].Households, 9));
    }

    [Fact]
    public void Households_are_conserved_and_nobody_moves_next_door()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var grows = seed % 2 == 0;
            var totals = Enumerable.Range(0, 3).Select(_ => random.Next(50, 200))
                .Select(opening => (Opening: opening, Later: grows ? opening + random.Next(1, 200) : opening)).ToList();
            var zones = totals.Select((total, i) => $"{Square(100 * i, 0, 100)},{total.Opening},{total.Later}");
            var rows = Enumerable.Range(0, random.Next(1, 30)).Select(i => Home(i, random));
            using var town = new SmallStudy().Set("receptors.defaults={level_dm=70,level_ds=64}")
                .Layer("zones", ["wkt,households_2027,households_2042", .. zones])
                .Layer("receptors", [$"wkt,height,households,{Columns("present")}", .. rows]);

            var run = town.Run();

            var (homes, account) = (run.Receptors.ToList(), run.Appraisal.Account!);
            Assert.Equal(totals.Sum(total => total.Opening), account.InStudyArea + account.Unplaced, 6);
            foreach (var zone in homes.GroupBy(home => home.Receptor.Zone!.Value).Where(zone => zone.Any(Shares)))
            {
                Assert.Equal(totals[zone.Key].Opening, zone.Sum(home => home.Residents[0].Households), 6);
                if (grows && zone.Any(home => Shares(home) && home.Receptor.Present.Has(2)))
                {
                    Assert.Equal(totals[zone.Key].Later, zone.Sum(home => home.Residents[2].Households), 6);
                }
            }

            (int, int)[] pairs = grows ? [(0, 1), (2, 3)] : [(0, 1), (2, 3), (0, 2)];
            foreach (var (home, (first, second)) in homes.SelectMany(_ => pairs, (home, pair) => (home, pair)))
            {
                if (home.Receptor.Present.Has(first) && home.Receptor.Present.Has(second))
                {
                    Assert.Equal(home.Residents[first].Households, home.Residents[second].Households, 9);
                }
            }
        }

        static bool Shares(AssessedReceptor home) =>
            home.Receptor.Present.Has(0) && home.Receptor.Given.Figures[0].Households is null;

        static string Home(int index, Random random)
        {
            var (x, y) = (random.Next(3) * 100 + 5 + index % 6 * 15, 5 + index / 6 * 15);
            var shape = random.Next(3) == 0 ? $"POINT({x} {y})" : Square(x, y, random.Next(5, 14));
            var present = string.Join(',', Enumerable.Range(0, 4).Select(_ => random.Next(5) > 0 ? 1 : 0));
            return Invariant($"{shape},{random.Next(3, 20)},{(random.Next(6) == 0 ? "2" : "")},{present}");
        }
    }

    private static string Columns(string field) => $"{field}_dm_2027,{field}_ds_2027,{field}_dm_2042,{field}_ds_2042";
}
