namespace NoiseGis.Scoping;

/// <summary>
/// Gives each dwelling its households: its own, else a share of its zone's by floor area, else one. Every dwelling is
/// counted first, in or out of the study area, so that a zone is spread over the whole zone.
/// </summary>
internal sealed class HouseholdSpread(Study study, Findings findings)
{
    private readonly ZoneStock[] zones =
    [
        .. study.Zones.Select(zone =>
            new ZoneStock(zone, zone.Totals(study.Scenarios, study.Project.Appraisal.HouseholdSize), study.Scenarios)),
    ];

    private double HouseholdSize => study.Project.Appraisal.HouseholdSize;

    /// <summary>It keeps only a few counts for each zone.</summary>
    public static Occupancy Over(IEnumerable<Receptor> receptors, Study study, StudyArea area, Findings findings)
    {
        var spread = new HouseholdSpread(study, findings);
        spread.Count(receptors);
        Array.ForEach(spread.zones, zone => zone.Spread(study.ReceptorContents.Households));
        if (study.Project.Has(LayerKind.Receptors))
        {
            new SpreadChecks(spread.zones, study.Scenarios, findings).Run(receptors, area);
        }

        var opening = study.Scenarios.All[0];
        return new Occupancy(
            spread.ResidentsOf,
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
        var (zone, own) = (ZoneOf(dwelling), Own(dwelling));
        zone?.Count(dwelling, own);
        return study.Scenarios.In(dwelling.Present).All(each => (own[each.Index] ?? zone?.Total(each)) is not null);
    }

    private Residents[] ResidentsOf(Receptor receptor)
    {
        if (receptor.Use != ReceptorUse.Dwelling)
        {
            return new Residents[study.Scenarios.Count];
        }

        var (zone, own) = (ZoneOf(receptor), Own(receptor));
        var shares = zone?.HouseholdsOf(receptor, own);
        return study.Scenarios.Map(scenario =>
        {
            if (!receptor.Present.Has(scenario.Index))
            {
                return default;
            }

            if (own[scenario.Index] is { } given)
            {
                return new Residents(given, receptor.Given.Figures[scenario.Index].Population ?? given * HouseholdSize);
            }

            if (zone?.Total(scenario) is null)
            {
                return new Residents(1, HouseholdSize);
            }

            var households = shares![scenario.Index];
            return new Residents(households, households * (zone.PeoplePerHousehold(scenario) ?? HouseholdSize));
        });
    }

    private ZoneStock? ZoneOf(Receptor receptor) => receptor.Zone is { } index ? zones[index] : null;

    private double?[] Own(Receptor receptor) =>
        Array.ConvertAll(receptor.Given.Figures, given => given.Households ?? given.Population / HouseholdSize);
}
