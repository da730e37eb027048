using System.Globalization;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;

namespace NoiseGis.Pipeline.Studies;

/// <summary>Who lives at a receptor in one scenario. Zero where it is absent or is not a dwelling.</summary>
internal readonly record struct Residents(double Households, double People);

/// <summary>
/// Gives each dwelling its households: its own, else a share of its zone's by floor area, else one. Every dwelling is
/// counted first, in or out of the study area, so that a zone is spread over the whole zone.
/// </summary>
internal sealed class HouseholdSpread(IReadOnlyList<Zone> zones, ScenarioSet scenarios, double householdSize)
{
    /// <summary>Less floor than this for each household means that footprints are missing.</summary>
    private const double LeastFloorM2 = 20;

    private readonly Stock[][] stocks = [.. zones.Select(_ => new Stock[scenarios.Count])];

    /// <summary>The part of each option's stock that Do-Minimum does not have.</summary>
    private readonly Stock[][] newHomes = [.. zones.Select(_ => new Stock[scenarios.Count])];

    /// <summary>The zones' households in a scenario, as given.</summary>
    public double InZones(Scenario scenario) => zones.Sum(zone => zone.Scenarios[scenario.Index].Households ?? 0);

    /// <summary>The zones' households that no dwelling took.</summary>
    public double Unplaced(Scenario scenario) => Enumerable.Range(0, zones.Count).Sum(zone => Unplaced(zone, scenario));

    /// <summary>Counts a receptor towards its zone. Returns false for a dwelling that can only be assumed to be one household.</summary>
    public bool Count(Receptor receptor)
    {
        var known = true;
        foreach (var scenario in scenarios.All.Where(scenario => IsHome(receptor, scenario)))
        {
            var own = Own(receptor.Given[scenario.Index]);
            if (receptor.Zone is { } zone)
            {
                stocks[zone][scenario.Index] = stocks[zone][scenario.Index].With(own, receptor.FloorM2);
                if (IsNew(receptor, scenario))
                {
                    newHomes[zone][scenario.Index] = newHomes[zone][scenario.Index].With(own, receptor.FloorM2);
                }
            }

            known &= own is not null || ZoneGives(receptor, scenario) is not null;
        }

        return known;
    }

    /// <summary>By scenario index. Call it only once every receptor has been counted.</summary>
    public Residents[] ResidentsOf(Receptor receptor) => scenarios.Map(scenario =>
    {
        if (!IsHome(receptor, scenario))
        {
            return default;
        }

        var given = receptor.Given[scenario.Index];
        if (Own(given) is { } own)
        {
            return new Residents(own, given.Population ?? own * householdSize);
        }

        if (ZoneGives(receptor, scenario) is null)
        {
            return new Residents(1, householdSize);
        }

        var zone = receptor.Zone!.Value;
        var basis = BasisFor(zone, scenario);
        var households = IsNew(receptor, scenario) && LeftForNewHomes(zone, scenario) is { } left
            ? Math.Max(0, left) * newHomes[zone][scenario.Index].ShareOf(receptor.FloorM2)
            : Shared(zone, basis) * stocks[zone][basis.Index].ShareOf(receptor.FloorM2);
        var perHousehold = zones[zone].Scenarios[HasOwnTotal(zone, scenario) ? basis.Index : scenario.Index] is { Households: > 0 } figures
            ? figures.Population / figures.Households
            : null;
        return new Residents(households, households * (perHousehold ?? householdSize));
    });

    public void Warn(Findings findings)
    {
        var unplaced = new Dictionary<string, double>();
        foreach (var (index, zone) in zones.Index())
        {
            var cases = scenarios.All.Where(scenario => zone.Scenarios[scenario.Index].Households is not null)
                .Select(scenario => (Total: zone.Scenarios[scenario.Index].Households!.Value, Stock: StockFor(index, scenario),
                    Left: Unplaced(index, scenario))).ToList();
            if (cases.Exists(each => each.Left >= 0.5))
            {
                unplaced[zone.Id] = unplaced.GetValueOrDefault(zone.Id) + cases.Max(each => each.Left);
            }

            if (cases.Exists(each => each.Stock.Own > each.Total + 0.5))
            {
                findings.Warn("zone_households_exceeded", "zones: dwellings' own households add up to more than their zone's. "
                    + "The dwellings' figures were kept, and any other dwelling in the zone has none.", zone.Id);
            }

            if (cases.Exists(each => each.Stock is { Points: 0, Polygons: > 0 }
                && each.Stock.FloorM2 < LeastFloorM2 * (each.Total - each.Stock.Own)))
            {
                findings.Warn("zone_floor_area_low", string.Create(CultureInfo.InvariantCulture,
                    $"zones: there is under {LeastFloorM2} m² of dwelling floor for each household, so footprints are probably missing. ")
                    + "The households were all placed in the dwellings that are there.", zone.Id);
            }

            if (scenarios.All.Any(scenario => LeftForNewHomes(index, scenario) is { } left
                && (left < -0.5 || (left > 0.5 && newHomes[index][scenario.Index].Sharers == 0))))
            {
                findings.Warn("zone_total_not_met", "zones: an option's own total of households is not what its demolitions and new homes "
                    + "explain. Standing homes kept their Do-Minimum households, so the total was not met.", zone.Id);
            }

            if (scenarios.All.Any(scenario => newHomes[index][scenario.Index].Sharers > 0 && !HasOwnTotal(index, scenario)
                && BasisFor(index, scenario) != scenario && zone.Scenarios[scenario.Index].Households is not null))
            {
                findings.Warn("new_homes_estimated", "zones: homes that exist only with the scheme have no households of their own, "
                    + "so they were filled at their zone's rate, on top of the zone's total.", zone.Id);
            }
        }

        var message = string.Create(CultureInfo.InvariantCulture,
            $"zones: {unplaced.Values.Sum():#,0} households are in zones with no dwelling to take them, and are in no total.");
        foreach (var zone in unplaced.Keys)
        {
            findings.Warn("households_unplaced", message, zone);
        }
    }

    private static bool IsHome(Receptor receptor, Scenario scenario) =>
        receptor.Use == ReceptorUse.Dwelling && receptor.Present.Has(scenario.Index);

    private double? Own(ReceptorFigures given) => given.Households ?? given.Population / householdSize;

    private ZoneFigures? ZoneGives(Receptor receptor, Scenario scenario) =>
        receptor.Zone is { } zone && zones[zone].Scenarios[scenario.Index] is { Households: not null } figures ? figures : null;

    private double Unplaced(int zone, Scenario scenario) => StockFor(zone, scenario).Sharers == 0 ? Shared(zone, scenario) : 0;

    private bool IsNew(Receptor receptor, Scenario scenario) => !receptor.Present.Has(scenarios.Without(scenario).Index);

    private bool HasOwnTotal(int zone, Scenario scenario) =>
        zones[zone].Scenarios[scenario.Index].Households != zones[zone].Scenarios[scenarios.Without(scenario).Index].Households;

    /// <summary>The households that a zone has for the dwellings which give none of their own.</summary>
    private double Shared(int zone, Scenario scenario) =>
        Math.Max(0, (zones[zone].Scenarios[scenario.Index].Households ?? 0) - stocks[zone][scenario.Index].Own);

    /// <summary>
    /// The scenario whose shares apply. An option keeps Do-Minimum's, so that building or demolishing one house moves no
    /// household next door. Only a new total for the very same houses is spread afresh.
    /// </summary>
    private Scenario BasisFor(int zone, Scenario scenario)
    {
        var without = scenarios.Without(scenario);
        var before = stocks[zone][without.Index].Sharers;
        var sameHouses = newHomes[zone][scenario.Index].Sharers == 0 && stocks[zone][scenario.Index].Sharers == before;
        return before == 0 || (sameHouses && HasOwnTotal(zone, scenario)) ? scenario : without;
    }

    private Stock StockFor(int zone, Scenario scenario) => stocks[zone][BasisFor(zone, scenario).Index];

    /// <summary>Of an option's own total, what the standing homes do not hold. Null where that does not decide the new homes.</summary>
    private double? LeftForNewHomes(int zone, Scenario scenario)
    {
        var basis = BasisFor(zone, scenario);
        if (basis == scenario || !HasOwnTotal(zone, scenario))
        {
            return null;
        }

        var (all, added, before) = (stocks[zone][scenario.Index], newHomes[zone][scenario.Index], stocks[zone][basis.Index]);
        var standing = (all.Points - added.Points) * before.ShareOf(null)
            + (all.Polygons > added.Polygons ? before.ShareOf(all.FloorM2 - added.FloorM2) : 0);
        return Shared(zone, scenario) - standing * Shared(zone, basis);
    }

    /// <summary>A zone's dwellings in one scenario: the households that some give, and the others, which share the rest.</summary>
    private readonly record struct Stock(double Own, long Points, long Polygons, double FloorM2)
    {
        public long Sharers => Points + Polygons;

        public Stock With(double? own, double? floorM2) =>
            own is { } households ? this with { Own = Own + households }
            : floorM2 is { } floor ? this with { Polygons = Polygons + 1, FloorM2 = FloorM2 + floor }
            : this with { Points = Points + 1 };

        /// <summary>A point has no floor area, so it counts as the zone's average dwelling.</summary>
        public double ShareOf(double? floorM2) => (floorM2 is { } floor && FloorM2 > 0 ? floor * Polygons / FloorM2 : 1) / Sharers;
    }
}
