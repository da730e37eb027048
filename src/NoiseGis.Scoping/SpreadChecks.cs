using System.Numerics;
using NoiseGis.Gis.Overlay;
using static System.FormattableString;

namespace NoiseGis.Scoping;

/// <summary>
/// Spreading assumes that the layer holds all of a zone's homes and little else. This warns where it seems not to.
/// Every limit is the product's own convention.
/// </summary>
internal sealed class SpreadChecks(ZoneStock[] zones, ScenarioSet scenarios, Findings findings)
{
    /// <summary>On a point: in any zone, which allows for postcodes, and where the points are bunched.</summary>
    private const double MostHouseholds = 30, MostIfBunched = 5;

    /// <summary>For each household, in any zone and in one whose dwellings are bunched.</summary>
    private const double LeastFloorM2 = Storeys.LeastHomeM2, LeastIfBunchedM2 = 40;

    /// <summary>For each dwelling. A garage beside every house gives a half.</summary>
    private const double FewestHouseholds = 0.6;

    private const double MostFloorM2 = 1000;

    /// <summary>Dwellings are bunched if they are in under this share of the cells that so many could fill.</summary>
    private const double LeastCover = 0.4;

    private const int CellsAcross = 8;

    public void Run(IEnumerable<Receptor> receptors, StudyArea area)
    {
        // A zone with no dwelling matters if it lies by the scheme, and not if it is one of a whole nation's.
        var empty = Array.FindAll(zones, zone => zone.MostUnplaced >= 0.5);
        var studied = new Surroundings(area.Parts);
        foreach (var zone in empty.Where(zone => zone.Zone.Geometry is { IsEmpty: false }))
        {
            zone.IsStudied |= studied.Meets(zone.Zone.Geometry!.InteriorPoint);
        }

        Warn(
            Codes.HouseholdsUnplaced,
            empty.DistinctBy(zone => zone.Zone.Id),
            Invariant($"{empty.Sum(zone => zone.MostUnplaced):#,0} households are in zones with no dwelling ")
            + "to take them, and are in no total.");
        Warn(
            Codes.ZoneHouseholdsExceeded,
            zones.Where(zone => zone.IsExceeded),
            "dwellings' own households add up to more than their zone's. "
            + "The dwellings' figures were kept, and any other dwelling in the zone has none.");
        Warn(
            Codes.ZoneTotalNotMet,
            zones.Where(zone => zone.MissesTotal),
            "an option's own total of households is not what its demolitions and new homes explain. "
            + "Standing homes kept their Do-Minimum households, so the total was not met.");
        Warn(
            Codes.NewHomesEstimated,
            zones.Where(zone => zone.EstimatesNewHomes),
            "homes built later or with the scheme have no households of their own, so they were filled at their "
            + "zone's rate, or with one each where it has none, on top of the zone's total.");
        WarnOfDensities(Bunched(receptors));
    }

    private static bool IsCrowded(ZoneStock zone, bool bunched) =>
        zone.Densities.Exists(each => each.OnPoints && each.Households > (bunched ? MostIfBunched : MostHouseholds));

    private static bool LacksFloor(ZoneStock zone, bool bunched) =>
        zone.Densities.Exists(each => each.FloorM2 < (bunched ? LeastIfBunchedM2 : LeastFloorM2));

    private void WarnOfDensities(HashSet<ZoneStock> bunched)
    {
        Warn(
            Codes.ZonePointsCrowded,
            zones.Where(zone => IsCrowded(zone, bunched.Contains(zone))),
            Invariant($"each point took over {MostHouseholds} of the zone's households, or over {MostIfBunched} where ")
            + "the points cover little of the zone, so homes are probably missing and those that are there count for "
            + "too much. Give all of the zone's homes, or give the points their own households.");
        Warn(
            Codes.ZoneFloorAreaLow,
            zones.Where(zone => LacksFloor(zone, bunched.Contains(zone))),
            Invariant($"there is under {LeastFloorM2} m² of dwelling floor for each household, or under ")
            + Invariant($"{LeastIfBunchedM2} m² where the dwellings cover little of the zone, ")
            + "so footprints are probably missing. The households were all placed in the dwellings that are there.");

        // A total that is too small would make its own zone seem unimportant, so these are weighed by dwellings.
        Warn(
            Codes.ZoneHouseholdsFew,
            zones.Where(zone => !zone.IsExceeded
                && zone.Densities.Exists(each => each.Households < FewestHouseholds || each.FloorM2 > MostFloorM2)),
            Invariant($"there are under {FewestHouseholds} households for each dwelling, or over {MostFloorM2:#,0} m² ")
            + "of floor for each household. Either sheds, garages or workplaces were taken as homes, "
            + "or the zone's figure is not its number of households. Check receptors' use and the zones' column.",
            zone => zone.StudiedDwellings);
    }

    /// <summary>Where it matters, the zones whose dwellings lie in one part, as when cut to a corridor.</summary>
    private HashSet<ZoneStock> Bunched(IEnumerable<Receptor> receptors)
    {
        var doubted = zones.Where(zone => IsCrowded(zone, bunched: true) || LacksFloor(zone, bunched: true))
            .ToDictionary(zone => zone, _ => (Cells: 0UL, Dwellings: 0L));
        foreach (var receptor in doubted.Count > 0 ? receptors : [])
        {
            if (receptor is { Use: ReceptorUse.Dwelling, Zone: { } index }
                && doubted.TryGetValue(zones[index], out var seen))
            {
                var (box, at) = (zones[index].Zone.Geometry!.EnvelopeInternal, receptor.ReadGeometry()!.Coordinate);
                var cell = Step((at.X - box.MinX) / box.Width) * CellsAcross + Step((at.Y - box.MinY) / box.Height);
                doubted[zones[index]] = (seen.Cells | 1UL << cell, seen.Dwellings + 1);
            }
        }

        return
        [
            .. from each in doubted
               let shape = each.Key.Zone.Geometry!
               let cells = CellsAcross * CellsAcross * shape.Area / shape.EnvelopeInternal.Area
               where BitOperations.PopCount(each.Value.Cells) < LeastCover * Math.Min(cells, each.Value.Dwellings)
               select each.Key,
        ];

        static int Step(double share) => Math.Clamp((int)(share * CellsAcross), 0, CellsAcross - 1);
    }

    /// <param name="weight">By default, a zone's households.</param>
    private void Warn(
        WarningCode code, IEnumerable<ZoneStock> affected, string text, Func<ZoneStock, double>? weight = null)
    {
        weight ??= zone => zone.IsStudied ? scenarios.All.Max(zone.Total) ?? 0 : 0;
        findings.WarnOfEach(code, $"zones: {text}", affected.Select(zone => zone.Zone.Id));
        findings.Weigh(code, affected.Sum(weight), zones.Sum(weight));
    }
}
