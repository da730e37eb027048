using NoiseGis.Gis.Overlay;
using static System.FormattableString;

namespace NoiseGis.Scoping;

/// <summary>
/// Gives each dwelling its households: its own, else a share of its zone's by floor area, else one. Every dwelling is
/// counted first, in or out of the study area, so that a zone is spread over the whole zone.
/// </summary>
internal sealed class HouseholdSpread(Study study, Findings findings)
{
    private readonly ZoneStock[] zones = [.. study.Zones.Select(zone => new ZoneStock(zone, study.Scenarios))];

    private double HouseholdSize => study.Project.Appraisal.HouseholdSize;

    /// <summary>It goes through the receptors once, and keeps only a count for each zone.</summary>
    public static Occupancy Over(IEnumerable<Receptor> receptors, Study study, StudyArea area, Findings findings)
    {
        var spread = new HouseholdSpread(study, findings);
        spread.Count(receptors);
        if (study.Project.Has(LayerKind.Receptors))
        {
            spread.WarnOfZones(area);
        }

        var opening = study.Scenarios.All[0];
        return new Occupancy(
            receptor => study.Scenarios.Map(scenario => spread.ResidentsOf(receptor, scenario)),
            spread.zones.Sum(zone => zone.Total(opening) ?? 0),
            spread.zones.Sum(zone => zone.Unplaced(opening)));
    }

    private void Count(IEnumerable<Receptor> receptors)
    {
        var othersHaveFigures = study.ReceptorContents.Households || study.Zones.Any(zone => zone.HasHouseholds);
        foreach (var dwelling in receptors.Where(receptor => receptor.Use == ReceptorUse.Dwelling))
        {
            var isAssumed = !Count(dwelling);
            if (isAssumed && (othersHaveFigures || dwelling.Given.IsOutline))
            {
                findings.Warn(
                    Codes.HouseholdsAssumed,
                    "receptors: dwellings have no households of their own or from a zone, "
                    + "and were taken as one household each.",
                    dwelling.Id);
            }

            var studied = dwelling.InStudyArea ? 1 : 0;
            findings.Weigh(Codes.HouseholdsAssumed, isAssumed && othersHaveFigures ? studied : 0, studied);
        }
    }

    /// <returns>False for a dwelling that can only be assumed to be one household.</returns>
    private bool Count(Receptor dwelling)
    {
        var (zone, known) = (ZoneOf(dwelling), true);
        zone?.IsStudied |= dwelling.InStudyArea;
        foreach (var scenario in study.Scenarios.In(dwelling.Present))
        {
            var own = Own(dwelling.Given.Figures[scenario.Index]);
            zone?.Count(dwelling, scenario, own);
            known &= own is not null || zone?.Total(scenario) is not null;
        }

        return known;
    }

    private Residents ResidentsOf(Receptor receptor, Scenario scenario)
    {
        if (receptor.Use != ReceptorUse.Dwelling || !receptor.Present.Has(scenario.Index))
        {
            return default;
        }

        var given = receptor.Given.Figures[scenario.Index];
        if (Own(given) is { } own)
        {
            return new Residents(own, given.Population ?? own * HouseholdSize);
        }

        if (ZoneOf(receptor) is not { } zone || zone.Total(scenario) is null)
        {
            return new Residents(1, HouseholdSize);
        }

        var households = zone.HouseholdsOf(receptor, scenario);
        return new Residents(households, households * (zone.PeoplePerHousehold(scenario) ?? HouseholdSize));
    }

    private void WarnOfZones(StudyArea area)
    {
        // A zone with no dwelling matters if it lies by the scheme, and not if it is one of a whole nation's.
        var empty = Array.FindAll(zones, zone => zone.MostUnplaced >= 0.5);
        var studied = new Surroundings(area.Parts);
        foreach (var zone in empty.Where(zone => zone.Zone.Geometry is not null))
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
            Codes.ZoneFloorAreaLow,
            zones.Where(zone => zone.LacksFloor),
            Invariant($"there is under {ZoneStock.LeastFloorM2} m² of dwelling floor for each household, ")
            + "so footprints are probably missing. The households were all placed in the dwellings that are there.");
        Warn(
            Codes.ZoneTotalNotMet,
            zones.Where(zone => zone.MissesTotal),
            "an option's own total of households is not what its demolitions and new homes explain. "
            + "Standing homes kept their Do-Minimum households, so the total was not met.");
        Warn(
            Codes.NewHomesEstimated,
            zones.Where(zone => zone.EstimatesNewHomes),
            "homes that exist only with the scheme have no households of their own, "
            + "so they were filled at their zone's rate, on top of the zone's total.");
    }

    private void Warn(WarningCode code, IEnumerable<ZoneStock> affected, string text)
    {
        findings.WarnOfEach(code, $"zones: {text}", affected.Select(zone => zone.Zone.Id));
        findings.Weigh(code, StudiedHouseholds(affected), StudiedHouseholds(zones));

        double StudiedHouseholds(IEnumerable<ZoneStock> some) =>
            some.Where(zone => zone.IsStudied).Sum(zone => study.Scenarios.All.Max(zone.Total) ?? 0);
    }

    private ZoneStock? ZoneOf(Receptor receptor) => receptor.Zone is { } index ? zones[index] : null;

    private double? Own(ReceptorFigures given) => given.Households ?? given.Population / HouseholdSize;
}
