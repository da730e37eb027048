namespace NoiseGis.Scoping;

/// <summary>A zone's dwellings in one scenario: the households that some give, and those that share the rest.</summary>
internal readonly record struct Stock(double Own, long Points, long Polygons, double FloorM2)
{
    public long Sharers => Points + Polygons;

    public Stock With(double? own, double? floorM2) => (own, floorM2) switch
    {
        ({ } households, _) => this with { Own = Own + households },
        (_, { } floor) => this with { Polygons = Polygons + 1, FloorM2 = FloorM2 + floor },
        _ => this with { Points = Points + 1 },
    };

    /// <summary>A point has no floor area, so it counts as the zone's average dwelling.</summary>
    public double ShareOf(double? floorM2) =>
        (floorM2 is { } floor && FloorM2 > 0 ? floor * Polygons / FloorM2 : 1) / Sharers;
}

/// <summary>
/// Spreads one zone's households over its dwellings. The rules are the product's own conventions, and are set out under
/// "Households" in docs/layers.md.
/// </summary>
internal sealed class ZoneStock(Zone zone, ScenarioSet scenarios)
{
    /// <summary>Less floor than this for each household means that footprints are missing.</summary>
    public const double LeastFloorM2 = 20;

    private readonly Stock[] stocks = new Stock[scenarios.Count];

    /// <summary>The part of each option's stock that Do-Minimum does not have.</summary>
    private readonly Stock[] newHomes = new Stock[scenarios.Count];

    public Zone Zone => zone;

    /// <summary>Some of it is in the study area.</summary>
    public bool IsStudied { get; set; }

    public double MostUnplaced => scenarios.All.Max(Unplaced);

    /// <summary>Its dwellings' own households add up to more than its total.</summary>
    public bool IsExceeded => scenarios.All.Any(scenario => StockFor(scenario).Own > Total(scenario) + 0.5);

    public bool LacksFloor => scenarios.All.Any(scenario => StockFor(scenario) is { Points: 0, Polygons: > 0 } stock
        && stock.FloorM2 < LeastFloorM2 * (Total(scenario) - stock.Own));

    /// <summary>An option's own total is not what its demolitions and new homes explain.</summary>
    public bool MissesTotal => scenarios.All.Any(scenario => LeftForNewHomes(scenario) is { } left
        && (left < -0.5 || (left > 0.5 && newHomes[scenario.Index].Sharers == 0)));

    /// <summary>New homes were filled at its rate, on top of its total.</summary>
    public bool EstimatesNewHomes => scenarios.All.Any(scenario => newHomes[scenario.Index].Sharers > 0
        && !HasOwnTotal(scenario) && BasisFor(scenario) != scenario && Total(scenario) is not null);

    public double? Total(Scenario scenario) => zone.Scenarios[scenario.Index].Households;

    /// <summary>Its households that no dwelling took.</summary>
    public double Unplaced(Scenario scenario) => StockFor(scenario).Sharers == 0 ? Shared(scenario) : 0;

    /// <param name="own">The households that the dwelling gives for itself.</param>
    public void Count(Receptor dwelling, Scenario scenario, double? own)
    {
        stocks[scenario.Index] = stocks[scenario.Index].With(own, dwelling.FloorM2);
        if (IsNew(dwelling, scenario))
        {
            newHomes[scenario.Index] = newHomes[scenario.Index].With(own, dwelling.FloorM2);
        }
    }

    /// <summary>For a dwelling that gives none of its own. Call it once every dwelling has been counted.</summary>
    public double HouseholdsOf(Receptor dwelling, Scenario scenario)
    {
        if (IsNew(dwelling, scenario) && LeftForNewHomes(scenario) is { } left)
        {
            return ShareOfOptionsRemainder(left, dwelling, scenario);
        }

        var basis = BasisFor(scenario);
        return Shared(basis) * stocks[basis.Index].ShareOf(dwelling.FloorM2);
    }

    /// <summary>Null unless the zone gives both people and households.</summary>
    public double? PeoplePerHousehold(Scenario scenario)
    {
        // Where an option has its own total, the people go with the households that were spread.
        var figures = zone.Scenarios[(HasOwnTotal(scenario) ? BasisFor(scenario) : scenario).Index];
        return figures.Households > 0 ? figures.Population / figures.Households : null;
    }

    /// <summary>Homes built with an option share what its own total leaves, which is never less than nothing.</summary>
    private double ShareOfOptionsRemainder(double left, Receptor dwelling, Scenario scenario) =>
        Math.Max(0, left) * newHomes[scenario.Index].ShareOf(dwelling.FloorM2);

    private bool IsNew(Receptor dwelling, Scenario scenario) =>
        !dwelling.Present.Has(scenarios.Without(scenario).Index);

    private bool HasOwnTotal(Scenario scenario) => Total(scenario) != Total(scenarios.Without(scenario));

    /// <summary>The households that it has for the dwellings which give none of their own.</summary>
    private double Shared(Scenario scenario) => Math.Max(0, (Total(scenario) ?? 0) - stocks[scenario.Index].Own);

    /// <summary>
    /// The scenario whose shares apply. An option keeps Do-Minimum's, so that building or demolishing one house moves
    /// no household next door. Only a new total for the very same houses is spread afresh.
    /// </summary>
    private Scenario BasisFor(Scenario scenario)
    {
        var without = scenarios.Without(scenario);
        var before = stocks[without.Index].Sharers;
        var sameHouses = newHomes[scenario.Index].Sharers == 0 && stocks[scenario.Index].Sharers == before;
        return before == 0 || (sameHouses && HasOwnTotal(scenario)) ? scenario : without;
    }

    private Stock StockFor(Scenario scenario) => stocks[BasisFor(scenario).Index];

    /// <summary>Of an option's own total, what the standing homes do not hold. Null with no such total.</summary>
    private double? LeftForNewHomes(Scenario scenario)
    {
        var basis = BasisFor(scenario);
        if (basis == scenario || !HasOwnTotal(scenario))
        {
            return null;
        }

        var (all, added, before) = (stocks[scenario.Index], newHomes[scenario.Index], stocks[basis.Index]);
        var standing = (all.Points - added.Points) * before.ShareOf(null)
            + (all.Polygons > added.Polygons ? before.ShareOf(all.FloorM2 - added.FloorM2) : 0);
        return Shared(scenario) - standing * Shared(basis);
    }
}
