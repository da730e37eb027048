using static NoiseGis.Model.Results.Wording;

namespace NoiseGis.Appraisal.Strategy;

/// <summary>Appraises a strategy zone by zone, for the year 15 years after opening (TAG 3.3.2, 1.8).</summary>
internal static class StrategyAppraisal
{
    public static AppraisalResults Run(ScopedStudy study)
    {
        var settings = study.Project.Appraisal.Settings;
        var modes = study.Networks;
        var years = settings.Years.Zip(settings.SharesOf(settings.ForecastYear))
            .Where(year => year.Second > 0).ToList();
        var sensitive = study.Receptors.Where(receptor => receptor.IsSensitive).ToList();
        var result = new StrategyResult([.. modes.Select(mode => mode.Source)], study.Project.Appraisal.CorridorsM, []);
        var options = study.Scenarios.Options.Select(name =>
        {
            var forecast = years.Select(year => new YearShare(
                study.Scenarios.Of(ScenarioSet.DoMinimum, year.First), study.Scenarios.Of(name, year.First), year.Second));
            var option = new StrategyOption(
                name, [.. study.Zones.Select((zone, index) => Assess(zone, index, modes, [.. forecast], settings))]);
            var own = study.Project.Appraisal.Comments[name];
            return option with { Comments = [.. own, .. Comments(option, result, sensitive, settings), QuietAreas] };
        }).ToList();

        var households = default(Total);
        foreach (var zone in study.Zones)
        {
            households.Add(
                years.Sum(year => year.Second * HouseholdsIn(zone, study.Scenarios.Of(ScenarioSet.DoMinimum, year.First), settings)));
        }

        return new AppraisalResults(settings) { Households = households.Value, Strategy = result with { Options = options } };
    }

    private static double HouseholdsIn(Zone zone, Scenario scenario, AppraisalSettings settings) =>
        zone.Scenarios[scenario.Index] is var figures && figures.Households is { } households
            ? households
            : (figures.Population ?? figures.PeoplePerKm2 * zone.AreaKm2 ?? 0) / settings.HouseholdSize;

    private static StrategyZone Assess(Zone zone, int index, IReadOnlyList<ModeNetworks> modes, YearShare[] years, AppraisalSettings settings)
    {
        var rows = modes.Select(mode => years.Select(year =>
        {
            var (without, with) = (mode.ByScenario[year.DoMinimum][index], mode.ByScenario[year.DoSomething][index]);
            var people = StrategyMethod.Assess(mode.Source.Mode, Density(year), without, with);
            return new StrategyRow(
                mode.Source.Mode, year.Share * without.EmissionDb, year.Share * with.EmissionDb,
                year.Share * new CasePair(without.Km, with.Km),
                year.Share * new CasePair(without.CorridorKm2.Sum(), with.CorridorKm2.Sum()),
                new ZoneOutcome(year.Share * people.Exposed, year.Share * people.Annoyed));
        }).Aggregate(Add));
        return new StrategyZone(zone, years.Sum(year => year.Share * Density(year)), [.. rows]);

        double Density(YearShare year) => zone.PeoplePerKm2(year.DoMinimum, settings.HouseholdSize) ?? 0;
    }

    private static StrategyRow Add(StrategyRow a, StrategyRow b) => new(
        a.Mode, a.DoMinimumDb + b.DoMinimumDb, a.DoSomethingDb + b.DoSomethingDb,
        a.NetworkKm + b.NetworkKm, a.CorridorKm2 + b.CorridorKm2,
        new ZoneOutcome(a.People.Exposed + b.People.Exposed, a.People.Annoyed + b.People.Annoyed));

    private static IEnumerable<string> Comments(
        StrategyOption option, StrategyResult result, List<Receptor> sensitive, AppraisalSettings settings)
    {
        var change = option.Annoyed.Change;
        var overall = Math.Abs(change) < 0.5 ? "There is no overall change in the number of people annoyed"
            : change < 0 ? $"Overall an improvement: {Count(-change, "fewer person is", "fewer people are")} annoyed"
            : $"Overall a worsening: {Count(change, "more person is", "more people are")} annoyed";
        yield return $"{overall} in {settings.ForecastYear}. Zones better: {Count(option.Better)}; worse: {Count(option.Worse)}; "
            + $"unchanged: {Count(option.Unchanged)}.";
        var ranked = option.Zones.OrderBy(zone => zone.Annoyed.Change).ThenBy(zone => zone.Zone.Id, StringComparer.Ordinal).ToList();
        foreach (var zone in new[] { ranked[0], ranked[^1] }.Where((zone, end) => zone.Direction == (end == 0 ? -1 : 1)))
        {
            yield return $"The largest {(zone.Direction < 0 ? "fall" : "rise")} is in {zone.Zone.Name ?? $"zone {zone.Zone.Id}"}: "
                + $"{People(Math.Abs(zone.Annoyed.Change))}.";
        }

        if (sensitive.Count > 0)
        {
            int In(int direction) =>
                sensitive.Count(receptor => receptor.Zone is { } zone && option.Zones[zone].Direction == direction);
            yield return $"Of {Count(sensitive.Count, "school, hospital or care home", "schools, hospitals and care homes")}, zones that get "
                + $"better hold {Count(In(-1))} and zones that get worse hold {Count(In(1))}.";
        }

        if (result.Modes.Count > 1)
        {
            yield return "Annoyance from road and from rail is added, so people who live near both may be counted twice.";
        }

        yield return "The results are approximate: they come from each zone's mean traffic, with its people spread evenly over it. "
            + "No money value is given, and noise at night is not assessed.";
    }

    /// <summary>A modelled year's part in the forecast year.</summary>
    private sealed record YearShare(Scenario DoMinimum, Scenario DoSomething, double Share);
}
