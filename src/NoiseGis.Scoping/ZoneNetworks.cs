using NetTopologySuite.Index.Strtree;
using NoiseGis.Gis;
using NoiseGis.Gis.Overlay;

namespace NoiseGis.Scoping;

/// <summary>Finds each zone's network, level and corridors for one mode, from its totals or its links.</summary>
internal sealed class ZoneNetworks(ScopedStudy study, Mode mode, ISourceLevels method, RunContext context)
{
    // Links and zones from different sources seldom end at quite the same line.
    private const double LeastStrayM = 1;

    private readonly IReadOnlyList<double> corridorsM = study.Project.Appraisal.CorridorsM;
    private readonly Geometry[] shapes = [.. study.Zones.Select(zone => zone.Geometry ?? Polygon.Empty)];

    /// <summary>None where the zones have no shapes to cut them by.</summary>
    private readonly Link[] links = study.Zones.Any(zone => zone.Geometry is { IsEmpty: false })
        ? [.. study.Links.Where(link => link.IsRailway == (mode == Mode.Rail))]
        : [];

    private readonly List<Piece>[] linksByZone = [.. study.Zones.Select(_ => new List<Piece>())];
    private readonly STRtree<Link> linksByPlace = new();
    private readonly List<(bool[] Open, double[][] Km2)> areasByNetwork = [];
    private readonly HashSet<(WarningCode Code, int Zone)> warned = [];

    private StrategyMode Source => field ??=
        new(mode, TrafficFromLinks: Given(0, study.Scenarios.All[0]) is null, TrueCorridors: links.Length > 0);

    private LayerKind Section => LayerKind.Of(mode);

    /// <summary>Each mode that a strategy has, in the years that make up its forecast year.</summary>
    public static List<ModeNetworks> Of(ScopedStudy study, ISourceLevels method, RunContext context)
    {
        if (study.Project.Scheme.Method != StudyMethod.Strategy)
        {
            return [];
        }

        return
        [
            .. Enum.GetValues<Mode>()
                .Select(mode => new ZoneNetworks(study, mode, method, context))
                .Where(mode => !mode.Source.TrafficFromLinks || mode.Source.TrueCorridors)
                .Select(mode => mode.Find()),
        ];
    }

    private ModeNetworks Find()
    {
        CutLinks();
        var years = study.Project.Appraisal.Settings.ForecastParts().Select(part => part.Year);
        var scenarios = study.Scenarios.All.Where(scenario => years.Contains(scenario.Year));
        return new ModeNetworks(Source, scenarios.ToDictionary(each => each, In));
    }

    private ZoneNetwork[] In(Scenario scenario)
    {
        var areas = Source.TrueCorridors ? TrueAreasKm2(scenario) : null;
        return [.. shapes.Select((_, zone) => Describe(zone, scenario, areas?[zone]))];
    }

    private ZoneTraffic? Given(int zone, Scenario scenario)
    {
        var figures = study.Zones[zone].Scenarios[scenario.Index];
        return mode == Mode.Road ? figures.Road : figures.Rail;
    }

    private ZoneNetwork Describe(int zone, Scenario scenario, double[]? trueKm2)
    {
        var own = linksByZone[zone].Where(piece => Runs(piece.Link, scenario)).ToList();
        var given = Given(zone, scenario);
        var km = given?.NetworkKm ?? Sum(own, _ => 1);
        if (given?.VehicleKm > 0 && trueKm2 is not null && own.Count == 0 && km > 0)
        {
            Warn(
                Codes.ZoneWithoutLinks,
                $"have traffic but no {Section} in them, so their corridors are length times width.",
                zone);
            trueKm2 = null;
        }
        else if (given?.VehicleKm > 0 && km == 0)
        {
            throw new InputException(
                $"Zone {study.Zones[zone].Id} has traffic in {scenario.Suffix}, but none of the {Section} "
                + "runs through it. Add its links, or give the zones their network lengths.");
        }

        var km2 = trueKm2 ?? ZoneNetwork.CorridorAreasKm2(km, corridorsM, study.Zones[zone].AreaKm2);
        var emission = given is not null
            ? EmissionOf(given, km)?.Db
            : MeanEmissionDb(Borrows(zone, scenario.Year) ? Neighbours(zone, scenario) : own, scenario);
        return new ZoneNetwork(emission, emission is null ? new double[km2.Length] : km2, km);
    }

    /// <summary>From the mean flow. Rolling noise depends only on the vehicles, so each is a train of one.</summary>
    private Laeq18h? EmissionOf(ZoneTraffic traffic, double km)
    {
        var flow = km == 0 ? 0 : traffic.VehicleKm / km;
        return mode == Mode.Road
            ? method.Emission(new Traffic(flow, traffic.SpeedKmh, traffic.HeavyPercent))
            : method.Emission(new RailConditions(0, [new(traffic.VehicleDb, 1, traffic.SpeedKmh, flow, null, null)]));
    }

    /// <summary>A link with no traffic is no part of the network, just as if it were absent.</summary>
    private bool Runs(Link link, Scenario scenario) =>
        link.Emits(scenario) && (!Source.TrafficFromLinks || link.EmissionDb(scenario) is not null);

    /// <summary>A zone borrows in all cases or none, lest its first lane stand for the motorway beside it.</summary>
    private bool Borrows(int zone, int year)
    {
        var borrows = study.Scenarios.All.Any(scenario => scenario.Year == year
            && !linksByZone[zone].Exists(piece => Runs(piece.Link, scenario)) && Neighbours(zone, scenario).Count > 0);
        if (borrows)
        {
            Warn(
                Codes.ZoneLevelBorrowed,
                $"have no {Section} of their own in some case, and took their level from those that reach them.",
                zone);
        }

        return borrows;
    }

    /// <summary>The links whose corridors reach into a zone.</summary>
    private List<Piece> Neighbours(int zone, Scenario scenario)
    {
        var box = shapes[zone].EnvelopeInternal.Copy();
        box.ExpandBy(corridorsM[^1]);
        return
        [
            .. linksByPlace.Query(box)
                .Where(link => Runs(link, scenario) && link.Geometry.IsWithinDistance(shapes[zone], corridorsM[^1]))
                .Select(link => new Piece(link, link.Geometry.Length / 1000)),
        ];
    }

    /// <summary>Counts a zone once, however many scenarios it applies in.</summary>
    private void Warn(WarningCode code, string text, int zone)
    {
        if (warned.Add((code, zone)))
        {
            context.Findings.Warn(code, $"zones: features {text}", study.Zones[zone].Id);
        }
    }

    private double? MeanEmissionDb(List<Piece> pieces, Scenario scenario)
    {
        var km = Sum(pieces, _ => 1);
        if (mode == Mode.Rail)
        {
            var energy = Sum(pieces, link => link.EmissionDb(scenario) is { } db ? SoundEnergy.FromDb(db) : 0);
            return energy > 0 ? SoundEnergy.ToDb(energy / km) : null;
        }

        var vehicleKm = OverVehicles(_ => 1);
        var speedKmh = OverVehicles(each => each.SpeedKmh) / vehicleKm;
        var heavyPercent = OverVehicles(each => each.HeavyPercent) / vehicleKm;
        return vehicleKm > 0 ? method.Emission(new Traffic(vehicleKm / km, speedKmh, heavyPercent))?.Db : null;

        double OverVehicles(Func<Traffic, double> value) => Sum(pieces, link =>
            link.Road[scenario.Index]?.EighteenHour is { } traffic ? traffic.Vehicles * value(traffic) : 0);
    }

    private static double Sum(List<Piece> pieces, Func<Link, double> perKm) =>
        Total.Of(pieces.Select(piece => piece.Km * perKm(piece.Link)));

    private void CutLinks()
    {
        var cutter = links.Length > 0 ? new LineCutter(shapes) : null;
        foreach (var link in links)
        {
            context.Cancel.ThrowIfCancellationRequested();
            linksByPlace.Insert(link.Geometry.EnvelopeInternal, link);
            foreach (var (zone, lengthM) in cutter!.LengthsByZone(link.Geometry))
            {
                if (zone is { } index)
                {
                    linksByZone[index].Add(new(link, lengthM / 1000));
                }
                else if (lengthM >= LeastStrayM)
                {
                    context.Findings.Warn(
                        Codes.LinksOutsideZones,
                        $"{Section}: links run outside every zone, and that part is in no zone's traffic.",
                        link.Id);
                }
            }
        }
    }

    /// <summary>By zone, then corridor. Scenarios with the same links in the open share one overlay.</summary>
    private double[][] TrueAreasKm2(Scenario scenario)
    {
        bool[] open = [.. links.Select(link => Runs(link, scenario))];
        if (areasByNetwork.Find(known => known.Open.SequenceEqual(open)).Km2 is not { } km2)
        {
            using var step = context.Begin($"Overlaying corridors of {Section}", "zones", shapes.Length);
            var lines = links.Where((_, index) => open[index]).Select(link => link.Geometry);
            km2 = [.. Corridors.AreasIn(shapes, lines, corridorsM, context.Threads, context.Cancel)
                .Select(zone => zone.Select(m2 => m2 / 1e6).ToArray())];
            areasByNetwork.Add((open, km2));
            step.Advance(shapes.Length);
        }

        return km2;
    }

    /// <summary>A length of one link.</summary>
    private readonly record struct Piece(Link Link, double Km);
}
