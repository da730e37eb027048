using NoiseGis.Appraisal;
using NoiseGis.Appraisal.Distribution;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Pipeline.Appraising;

/// <summary>Appraises a plan dwelling by dwelling, in one pass that keeps none of them.</summary>
internal static class ReceptorAppraisal
{
    public static AppraisalResults Run(Study study, IEnumerable<AssessedReceptor> receptors, RunContext context)
    {
        var onlyRail = study.LevelSource == LevelSource.Predicted && study.Project.Layer("roads") is null;
        var settings = onlyRail ? study.Appraisal.Settings with { Mode = Mode.Rail } : study.Appraisal.Settings;
        var appraiser = new Appraiser(settings);
        var options = study.Scenarios.Options.Select(option =>
            new OptionTally(study, new Exposures(study, option), appraiser)).ToArray();
        var (corridors, sensitive, households) = (new CorridorTally(study), new List<SensitiveResult>(), new HouseholdTally(study));
        var (lacksEighteenHours, dwellings) = (false, 0L);
        using (var step = context.Begin("Appraising", "receptors", study.Spools.Receptors.Count))
        {
            foreach (var assessed in receptors)
            {
                context.Cancel.ThrowIfCancellationRequested();
                step.Advance();
                corridors.Add(assessed);
                households.Add(assessed);
                lacksEighteenHours |= Array.Exists(assessed.Levels, levels => levels is { Road: null, Indices.RoadDay: not null });
                if (Exposures.IsAppraised(assessed))
                {
                    dwellings++;
                    Array.ForEach(options, option => option.Add(assessed, context.Findings));
                }
                else if (assessed.Receptor.IsSensitive)
                {
                    sensitive.AddRange(
                        study.Scenarios.Options.Select(option => SensitiveResult.Of(assessed, option, study, settings)));
                }
            }
        }

        var counted = new AppraisalResults(settings)
        {
            Households = households.InStudyArea,
            Account = households.Account,
            Corridors = corridors.Results(context),
        };
        if (lacksEighteenHours)
        {
            context.Findings.Warn(
                "not_appraised", "roads: there is no 18-hour flow, so nothing was valued. Add flow to have a TAG appraisal too.");
            return counted;
        }

        var results = counted with
        {
            Options = [.. options.Select(option => option.Accumulator.Result())],
            Zones = [.. options.SelectMany(option => option.Zones())],
            Sensitive = sensitive,
            Dwellings = Outcomes(receptors, [.. options.Select(option => option.Exposures)], appraiser),
            DwellingRows = dwellings * options.Length,
        };
        Warn(results, study, context.Findings);
        return results;
    }

    private static IEnumerable<DwellingResult> Outcomes(
        IEnumerable<AssessedReceptor> receptors, Exposures[] options, Appraiser appraiser) =>
        from assessed in receptors
        where Exposures.IsAppraised(assessed)
        from option in options
        select new DwellingResult(
            assessed.Receptor, option.Option, Exposures.Households(assessed), appraiser.Assess(option.Of(assessed)));

    private static void Warn(AppraisalResults results, Study study, Findings findings)
    {
        if (results.Households == 0)
        {
            findings.Warn("no_households", "receptors: the study area has no households, so every total is zero.");
        }

        foreach (var zone in study.Zones.Where(zone => zone.Scenarios.Any(figures => figures.Gdhi != zone.Scenarios[0].Gdhi)))
        {
            findings.Warn("gdhi_varies", "zones: gdhi differs between scenarios. "
                + "The opening year's Do-Minimum value was used for all.", zone.Id);
        }

        if (study.Zones.Any(zone => zone.Scenarios[0].Gdhi is not null))
        {
            foreach (var zone in study.Zones.Where(zone => zone.Scenarios[0].Gdhi is null))
            {
                findings.Warn("value_defaulted", "zones: features have an empty gdhi, and took appraisal.gdhi.", zone.Id);
            }
        }

        var money = study.Project.Appraisal.Money;
        if ((money.Values(Metric.Lnight) || money.Values(Metric.Lden)) && study.LevelSource == LevelSource.Predicted
            && study.Project.Layer("railways") is not null && !Exposures.NightTrainsKnown(study))
        {
            findings.Warn("night_trains_missing", "trains: there is no night_trains field, "
                + "so the values on Lnight and Lden leave out railway noise.");
        }
    }

    /// <summary>One option's totals, overall and by zone.</summary>
    private sealed class OptionTally(Study study, Exposures exposures, Appraiser appraiser)
    {
        // After the zones come the dwellings in none: those with no quintile, then those with each of their own.
        private readonly ZoneTotals[] groups = new ZoneTotals[study.Zones.Count + 1 + Quintiles.Count];

        public Exposures Exposures => exposures;

        public OptionAccumulator Accumulator { get; } = new(exposures.Option, appraiser);

        public void Add(AssessedReceptor assessed, Findings findings)
        {
            var outcome = Accumulator.Add(exposures.Of(assessed));
            ref var group = ref groups[assessed.Receptor.Zone ?? study.Zones.Count + (assessed.Receptor.ImdQuintile ?? 0)];
            group.IsUsed = true;
            group.Households.Add(Exposures.Households(assessed));
            group.People.Add(outcome.People);
            group.PresentValue.Add(outcome.PresentValue);
            if (study.ReceptorContents is { NightLevels: true } or { Lden: true } && exposures.HasUnpairedIndex(assessed))
            {
                findings.Warn(
                    "index_unpaired",
                    $"receptors: dwellings have a night_level or lden in only one of dm and {exposures.Option}, so it was not used.",
                    assessed.Receptor.Id);
            }
        }

        public IEnumerable<ZoneResult> Zones() =>
            from each in groups.Index()
            let zone = each.Index < study.Zones.Count ? study.Zones[each.Index] : null
            where zone is not null || each.Item.IsUsed
            let quintile = zone is not null ? zone.ImdQuintile : each.Index > study.Zones.Count ? each.Index - study.Zones.Count : null
            select new ZoneResult(
                zone, quintile, exposures.Option, each.Item.Households.Value, each.Item.People.Value, each.Item.PresentValue.Value);
    }

    private struct ZoneTotals
    {
        public bool IsUsed;
        public Total Households;
        public ShiftTotal People;
        public Total PresentValue;
    }
}
