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

        if (ZoneGives(receptor, scenario) is not { Households: { } total } figures)
        {
            return new Residents(1, householdSize);
        }

        var stock = StockFor(receptor.Zone!.Value, scenario);
        var households = Math.Max(0, total - stock.Own) * stock.ShareOf(receptor.FloorM2);
        return new Residents(households, households * (total > 0 && figures.Population is { } people ? people / total : householdSize));
    });

    public void Warn(Findings findings)
    {
        var unplaced = new Dictionary<string, double>();
        foreach (var (index, zone) in zones.Index())
        {
            var cases = scenarios.All.Where(scenario => zone.Scenarios[scenario.Index].Households is not null)
                .Select(scenario => (Total: zone.Scenarios[scenario.Index].Households!.Value, Stock: StockFor(index, scenario), Left: Unplaced(index, scenario))).ToList();
            if (cases.Exists(each => each.Left >= 0.5))
            {
                unplaced[zone.Id] = unplaced.GetValueOrDefault(zone.Id) + cases.Max(each => each.Left);
            }

            if (cases.Exists(each => each.Stock.Own > each.Total + 0.5))
            {
                findings.Warn("zone_households_exceeded", "zones: dwellings' own households add up to more than their zone's. "
                    + "The dwellings' figures were kept, and any other dwelling in the zone has none.", zone.Id);
            }

            if (cases.Exists(each => each.Stock is { Points: 0, Polygons: > 0 } && each.Stock.FloorM2 < LeastFloorM2 * (each.Total - each.Stock.Own)))
            {
                findings.Warn("zone_floor_area_low", string.Create(CultureInfo.InvariantCulture,
                    $"zones: there is under {LeastFloorM2} m² of dwelling floor for each household, so footprints are probably missing. ")
                    + "The households were all placed in the dwellings that are there.", zone.Id);
            }

            if (scenarios.All.Any(scenario => !scenario.IsDoMinimum && stocks[index][scenario.Index].Sharers > StockFor(index, scenario).Sharers
                && zone.Scenarios[scenario.Index].Households is not null))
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

    private static bool IsHome(Receptor receptor, Scenario scenario) => receptor.Use == ReceptorUse.Dwelling && receptor.Present.Has(scenario.Index);

    private double? Own(ReceptorFigures given) => given.Households ?? given.Population / householdSize;

    private ZoneFigures? ZoneGives(Receptor receptor, Scenario scenario) =>
        receptor.Zone is { } zone && zones[zone].Scenarios[scenario.Index] is { Households: not null } figures ? figures : null;

    private double Unplaced(int zone, Scenario scenario) => StockFor(zone, scenario) is { Sharers: 0 } stock
        ? Math.Max(0, (zones[zone].Scenarios[scenario.Index].Households ?? 0) - stock.Own)
        : 0;

    /// <summary>
    /// An option shares a zone's households as Do-Minimum does, so that demolishing one house does not move its
    /// household next door; unless the zone gives the option a total of its own.
    /// </summary>
    private Stock StockFor(int zone, Scenario scenario)
    {
        var (without, figures) = (scenarios.Without(scenario).Index, zones[zone].Scenarios);
        var asWithout = figures[without].Households == figures[scenario.Index].Households && stocks[zone][without].Sharers > 0;
        return stocks[zone][asWithout ? without : scenario.Index];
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
