using static NoiseGis.Model.Results.Wording;

namespace NoiseGis.Appraisal.Strategy;

/// <summary>Appraises a strategy zone by zone, for the year 15 years after opening (TAG 3.3.2, 1.8).</summary>
internal sealed class StrategyAppraisal(ScopedStudy study)
{
    private readonly AppraisalSettings settings = study.Project.Appraisal.Settings;
    private readonly (int Year, double Share)[] years = [.. study.Project.Appraisal.Settings.ForecastParts()];
    private readonly List<Receptor> sensitive = [.. study.Receptors.Where(receptor => receptor.IsSensitive)];

    public AppraisalResults Run()
    {
        var households = study.Zones.Select(zone => years.Sum(part => part.Share * HouseholdsIn(zone, part.Year)));
        var strategy = new StrategyResult(
            [.. study.Networks.Select(mode => mode.Source)],
            study.Project.Appraisal.CorridorsM,
            [.. study.Scenarios.Options.Select(Appraise)]);
        return new AppraisalResults(settings, Total.Of(households), Strategy: strategy);
    }

    private Scenario DoMinimum(int year) => study.Scenarios.Of(ScenarioSet.DoMinimum, year);

    private double HouseholdsIn(Zone zone, int year)
    {
        var figures = zone.Scenarios[DoMinimum(year).Index];
        var people = figures.Population ?? figures.PeoplePerKm2 * zone.AreaKm2 ?? 0;
        return figures.Households ?? people / settings.HouseholdSize;
    }

    private StrategyOption Appraise(string name)
    {
        var option = new StrategyOption(name, [.. study.Zones.Select((zone, index) => Assess(zone, index, name))]);
        return option with { Comments = [.. study.Project.Appraisal.Comments[name], .. Comments(option), QuietAreas] };
    }

    private StrategyZone Assess(Zone zone, int index, string option)
    {
        var rows = study.Networks.Select(mode => years.Select(part => Row(mode, part.Year, part.Share)).Aggregate(Add));
        return new StrategyZone(zone, years.Sum(part => part.Share * Density(part.Year)), [.. rows]);

        double Density(int year) => zone.PeoplePerKm2(DoMinimum(year), settings.HouseholdSize) ?? 0;

        StrategyRow Row(ModeNetworks mode, int year, double share)
        {
            var without = mode.ByScenario[DoMinimum(year)][index];
            var with = mode.ByScenario[study.Scenarios.Of(option, year)][index];
            var people = StrategyMethod.Assess(mode.Source.Mode, Density(year), without, with);
            return new StrategyRow(
                mode.Source.Mode,
                share * without.EmissionDb,
                share * with.EmissionDb,
                share * new CasePair(without.Km, with.Km),
                share * new CasePair(without.CorridorKm2.Sum(), with.CorridorKm2.Sum()),
                new ZoneOutcome(share * people.Exposed, share * people.Annoyed));
        }
    }

    private static StrategyRow Add(StrategyRow a, StrategyRow b) => new(
        a.Mode,
        a.DoMinimumDb + b.DoMinimumDb,
        a.DoSomethingDb + b.DoSomethingDb,
        a.NetworkKm + b.NetworkKm,
        a.CorridorKm2 + b.CorridorKm2,
        new ZoneOutcome(a.People.Exposed + b.People.Exposed, a.People.Annoyed + b.People.Annoyed));

    private IEnumerable<string> Comments(StrategyOption option)
    {
        var change = option.Annoyed.Change;
        var overall = change switch
        {
            <= -0.5 => $"Overall an improvement: {Count(-change, "fewer person is", "fewer people are")} annoyed",
            >= 0.5 => $"Overall a worsening: {Count(change, "more person is", "more people are")} annoyed",
            _ => "There is no overall change in the number of people annoyed",
        };
        yield return $"{overall} in {settings.ForecastYear}. Zones better: {Count(option.Better)}; "
            + $"worse: {Count(option.Worse)}; unchanged: {Count(option.Unchanged)}.";
        var ranked = option.Zones.OrderBy(zone => zone.Annoyed.Change)
            .ThenBy(zone => zone.Zone.Id, StringComparer.Ordinal);
        if (option.Better > 0)
        {
            yield return Largest("fall", ranked.First());
        }

        if (option.Worse > 0)
        {
            yield return Largest("rise", ranked.Last());
        }

        if (sensitive.Count > 0)
        {
            int In(int direction) =>
                sensitive.Count(receptor => receptor.Zone is { } zone && option.Zones[zone].Direction == direction);
            yield return $"Of {SensitivePlaces(sensitive.Count)}, zones that get better hold {Count(In(-1))} "
                + $"and zones that get worse hold {Count(In(1))}.";
        }

        if (study.Networks.Count > 1)
        {
            yield return "Annoyance from road and from rail is added, "
                + "so people who live near both may be counted twice.";
        }

        yield return "The results are approximate: they come from each zone's mean traffic, with its people spread "
            + "evenly over it. No money value is given, and noise at night is not assessed.";
    }

    private static string Largest(string change, StrategyZone zone) =>
        $"The largest {change} is in {zone.Zone.Name ?? $"zone {zone.Zone.Id}"}: "
        + $"{People(Math.Abs(zone.Annoyed.Change))}.";
}
