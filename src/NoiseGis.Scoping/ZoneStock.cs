namespace NoiseGis.Scoping;

/// <summary>
/// Spreads one zone's households over the dwellings that give none of their own. The rules are the product's own
/// conventions, and are set out under "Households" in docs/homes.md.
/// </summary>
/// <param name="totals">By scenario, as <see cref="Zone.Totals"/> gives them.</param>
internal sealed class ZoneStock(Zone zone, double?[] totals, ScenarioSet scenarios)
{
    /// <summary>Half a household is the least that is worth a warning.</summary>
    private const double Slack = 0.5;

    private readonly List<Cohort> cohorts = [];
    private readonly Filling[] fillings = new Filling[scenarios.Count];

    public Zone Zone => zone;

    /// <summary>Some of it is in the study area.</summary>
    public bool IsStudied { get; set; }

    /// <summary>How many of its dwellings are.</summary>
    public long StudiedDwellings { get; private set; }

    public double MostUnplaced => fillings.Max(filling => filling.Unplaced);

    /// <summary>Its dwellings' own households add up to more than its total.</summary>
    public bool IsExceeded { get; private set; }

    /// <summary>An option's own total is not what its demolitions and new homes explain.</summary>
    public bool MissesTotal { get; private set; }

    /// <summary>New homes were filled at its rate, on top of its total.</summary>
    public bool EstimatesNewHomes { get; private set; }

    /// <summary>In each scenario where a total of its own was shared among all its dwellings.</summary>
    public List<Density> Densities { get; } = [];

    public double? Total(Scenario scenario) => totals[scenario.Index];

    /// <summary>Its households that no dwelling took.</summary>
    public double Unplaced(Scenario scenario) => fillings[scenario.Index].Unplaced;

    /// <summary>Null unless the zone gives both people and households.</summary>
    public double? PeoplePerHousehold(Scenario scenario) => fillings[scenario.Index].PeoplePerHousehold;

    /// <param name="own">By scenario, the households that the dwelling gives for itself.</param>
    public void Count(Receptor dwelling, double?[] own)
    {
        IsStudied |= dwelling.InStudyArea;
        StudiedDwellings += dwelling.InStudyArea ? 1 : 0;
        for (var scenario = 0; scenario < own.Length; scenario++)
        {
            fillings[scenario].Own += own[scenario] ?? 0;
        }

        var cohort = CohortOf(dwelling, own);
        cohort.Points += dwelling.FloorM2 is null ? 1 : 0;
        cohort.Outlines += dwelling.FloorM2 is null ? 0 : 1;
        cohort.FloorM2 += dwelling.FloorM2 ?? 0;
    }

    /// <summary>Call it once every dwelling has been counted.</summary>
    /// <param name="layerGivesHouseholds">The receptors have a column of their own.</param>
    public void Spread(bool layerGivesHouseholds)
    {
        // Households worked out from people are too rough to hold dwellings' own figures against.
        if (!zone.GivesHouseholds && (layerGivesHouseholds || cohorts.Count > 0)
            && cohorts.TrueForAll(cohort => cohort.Shares == default))
        {
            Array.Clear(totals);
        }

        var opening = In(scenarios.All[0]).ToList();
        var meanFloorM2 = opening.Sum(cohort => cohort.FloorM2) / opening.Sum(cohort => cohort.Outlines);
        cohorts.ForEach(cohort =>
            cohort.MeanFloorM2 = meanFloorM2 > 0 ? meanFloorM2 : cohort.FloorM2 / cohort.Outlines);
        foreach (var scenario in scenarios.All.Where(scenario => Total(scenario) is not null))
        {
            if (scenarios.Before(scenario) is { } before && Total(before) is not null)
            {
                CarryOn(scenario, before);
            }
            else
            {
                Rescale(scenario, Remainder(scenario));
            }
        }
    }

    /// <summary>By scenario. It holds where the dwelling gives none of its own and the zone has a total.</summary>
    public double[] HouseholdsOf(Receptor dwelling, double?[] own)
    {
        var cohort = CohortOf(dwelling, own);
        var size = dwelling.FloorM2 is { } floorM2 && cohort.MeanFloorM2 > 0 ? floorM2 / cohort.MeanFloorM2 : 1;
        return Array.ConvertAll(cohort.Rates, rate => rate * size);
    }

    /// <summary>Standing homes keep their households, so building or demolishing moves nobody next door.</summary>
    private void CarryOn(Scenario scenario, Scenario before)
    {
        var (now, was) = (scenario.Index, fillings[before.Index]);
        var isNew = In(scenario).ToLookup(cohort => !cohort.Shares.Has(before.Index));
        var (standing, added) = (isNew[false].ToList(), isNew[true].ToList());
        standing.ForEach(cohort => cohort.Rates[now] = cohort.Rates[before.Index]);
        added.ForEach(cohort => cohort.Rates[now] = was.Rate > 0 ? was.Rate : 1);
        fillings[now] = was with { Own = fillings[now].Own };
        if (Total(scenario) == Total(before))
        {
            // A population of its own includes the people in the homes that are added.
            var given = zone.Scenarios[now];
            var hasOwn = given.Households > 0 && given.Population != zone.Scenarios[before.Index].Population;
            var people = hasOwn ? given.Population / (given.Households + was.Added + Held(added, now)) : null;
            fillings[now].PeoplePerHousehold = people ?? was.PeoplePerHousehold;
            fillings[now].Added += Held(added, now);
            EstimatesNewHomes |= added.Count > 0;
            return;
        }

        fillings[now].Added = 0;
        var remainder = Remainder(scenario);
        var left = remainder - was.Unplaced - Held(standing, now);

        // However small new homes are beside the standing ones, they can hold a household each.
        Share(added, now, Math.Max(Held(added, now), added.Sum(cohort => cohort.Points + cohort.Outlines)));

        // Growth over the years that new homes cannot hold, or decline, is shared by all. An option moves nobody.
        var movesEveryone = scenario.IsDoMinimum
            ? left < 0 || left > Held(added, now) + 1e-9 || added.Count == 0
            : added.Count == 0 && standing.Count == In(before).Count();
        if (movesEveryone)
        {
            Rescale(scenario, remainder);
            return;
        }

        // With no standing homes to have set a size of household, the option's own applies.
        if (standing.Count == 0 || scenario.IsDoMinimum)
        {
            fillings[now].PeoplePerHousehold = GivenPeoplePerHousehold(scenario);
        }

        Share(added, now, Math.Max(0, left));
        MissesTotal |= left < -Slack || (left > Slack && added.Count == 0);
    }

    /// <summary>Of its total, what is not some dwelling's own.</summary>
    private double Remainder(Scenario scenario)
    {
        var total = Total(scenario)!.Value;

        // An option's total that only repeats an earlier year's knows nothing of what both cases have built since.
        var without = scenarios.Without(scenario);
        if (!scenario.IsDoMinimum && scenarios.Before(without) is { } earlier
            && Total(scenarios.Of(scenario.Case, earlier.Year)) == total && Total(earlier) == Total(without))
        {
            var filling = fillings[without.Index];
            total += filling.Own + filling.Unplaced + Held(In(without), without.Index) - Total(without)!.Value;
        }

        IsExceeded |= fillings[scenario.Index].Own > total + Slack;
        return Math.Max(0, total - fillings[scenario.Index].Own);
    }

    /// <summary>Shares some households among all of a scenario's dwellings.</summary>
    private void Rescale(Scenario scenario, double households)
    {
        var all = In(scenario).ToList();
        ref var filling = ref fillings[scenario.Index];
        filling.Unplaced = all.Count == 0 ? households : Math.Min(filling.Unplaced, households);
        Share(all, scenario.Index, households - filling.Unplaced);
        filling.Rate = all.Count == 0 ? 0 : (households - filling.Unplaced) / all.Sum(cohort => cohort.Size);
        filling.PeoplePerHousehold = GivenPeoplePerHousehold(scenario);
        NoteDensity(all, scenario.Index);
    }

    private void NoteDensity(List<Cohort> group, int scenario)
    {
        if (group.Count > 0)
        {
            var rate = Held(group, scenario) / group.Sum(cohort => cohort.Size);
            var floorM2 = group.Find(cohort => cohort.Outlines > 0)?.MeanFloorM2 / rate;
            Densities.Add(new(rate, group.Exists(cohort => cohort.Points > 0), floorM2));
        }
    }

    /// <summary>In proportion to what they hold, or to their size if that is nothing.</summary>
    private static void Share(List<Cohort> group, int scenario, double households)
    {
        if (Held(group, scenario) == 0)
        {
            group.ForEach(cohort => cohort.Rates[scenario] = 1);
        }

        var held = Held(group, scenario);
        group.ForEach(cohort => cohort.Rates[scenario] = cohort.Rates[scenario] * households / held);
    }

    private static double Held(IEnumerable<Cohort> group, int scenario) =>
        group.Sum(cohort => cohort.Rates[scenario] * cohort.Size);

    private double? GivenPeoplePerHousehold(Scenario scenario) =>
        zone.Scenarios[scenario.Index] is { Households: > 0 } given ? given.Population / given.Households : null;

    private IEnumerable<Cohort> In(Scenario scenario) => cohorts.Where(cohort => cohort.Shares.Has(scenario.Index));

    private Cohort CohortOf(Receptor dwelling, double?[] own)
    {
        var shares = scenarios.Where(each => dwelling.Present.Has(each.Index) && own[each.Index] is null);
        if (cohorts.Find(cohort => cohort.Shares == shares) is not { } found)
        {
            cohorts.Add(found = new Cohort(shares, new double[scenarios.Count]));
        }

        return found;
    }

    /// <param name="Rate">The households of an average dwelling, which new homes are filled at.</param>
    /// <param name="Added">The households of new homes, on top of the zone's total.</param>
    private record struct Filling(double Own, double Unplaced, double Rate, double? PeoplePerHousehold, double Added);

    /// <summary>The dwellings that take a share in the same scenarios.</summary>
    /// <param name="Rates">By scenario, the households of an average one.</param>
    private sealed record Cohort(ScenarioMask Shares, double[] Rates)
    {
        public long Points, Outlines;
        public double FloorM2, MeanFloorM2;

        /// <summary>In average dwellings. A point has no floor area, so it counts as one.</summary>
        public double Size => Points + (MeanFloorM2 > 0 ? FloorM2 / MeanFloorM2 : Outlines);
    }
}

/// <summary>How thickly a zone's households were spread.</summary>
/// <param name="Households">On a point, or on an outline of average size.</param>
/// <param name="FloorM2">For each household. Null where there are only points.</param>
internal readonly record struct Density(double Households, bool OnPoints, double? FloorM2);
