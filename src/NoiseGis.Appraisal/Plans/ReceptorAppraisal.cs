using System.Runtime.InteropServices;
using NoiseGis.Appraisal.Dwellings;

namespace NoiseGis.Appraisal.Plans;

/// <summary>Appraises a plan dwelling by dwelling, in one pass that keeps none of them.</summary>
internal static class ReceptorAppraisal
{
    public static AppraisalResults Run(
        ScopedStudy study, IEnumerable<AssessedReceptor> receptors, IReadOnlyList<Geometry> shapes, RunContext context)
    {
        var onlyRail = study.LevelSource == LevelSource.Predicted && !study.Project.Has(LayerKind.Roads);
        var given = study.Project.Appraisal.Settings;
        var appraiser = new Appraiser(onlyRail ? given with { Mode = Mode.Rail } : given);
        var options = study.Scenarios.Options.Select(option => new OptionTally(study, option, appraiser)).ToArray();
        var (tally, sensitive) = (new ReceptorTally(study), new List<SensitiveResult>());
        var (lacksEighteenHours, dwellings) = (false, 0L);
        using var step = context.Begin("Appraising", "receptors", study.Receptors.Count);
        foreach (var assessed in receptors)
        {
            context.Cancel.ThrowIfCancellationRequested();
            step.Advance();
            tally.Add(assessed);
            lacksEighteenHours |=
                Array.Exists(assessed.Receivers, heard => heard is [{ Levels.LacksEighteenHours: true }, ..]);
            if (Exposures.IsAppraised(assessed))
            {
                dwellings++;
                Array.ForEach(options, option => option.Add(assessed, context.Findings));
            }
            else if (assessed.Receptor.IsSensitive)
            {
                sensitive.AddRange(
                    study.Scenarios.Options.Select(option => SensitiveReceptors.Of(assessed, option, study)));
            }
        }

        var counted = tally.Results(appraiser.Settings, shapes);
        if (lacksEighteenHours)
        {
            context.Findings.Warn(
                Codes.NotAppraised,
                "roads: there is no 18-hour flow, so nothing was valued. Add flow to have a TAG appraisal too.");
            return counted;
        }

        var results = counted with
        {
            Options = [.. options.Select(option => option.Accumulator.Result())],
            Zones = [.. options.SelectMany(option => option.Zones())],
            Sensitive = sensitive,
            Dwellings = receptors.Where(Exposures.IsAppraised)
                .SelectMany(_ => options, (assessed, option) => option.Assess(assessed)),
            DwellingRows = dwellings * options.Length,
        };
        context.Findings.Weigh(Codes.IndexUnpaired, options.Max(option => option.Unpaired), dwellings);
        Warn(results, study, context.Findings);
        return results;
    }

    private static void Warn(AppraisalResults results, ScopedStudy study, Findings findings)
    {
        if (results.Households == 0)
        {
            findings.Warn(Codes.NoHouseholds, "receptors: the study area has no households, so every total is zero.");
        }

        findings.WarnOfEach(
            Codes.GdhiVaries,
            "zones: gdhi differs between scenarios. The opening year's Do-Minimum value was used for all.",
            ZonesWhere(figures => figures.DistinctBy(each => each.Gdhi).Count() > 1));
        if (ZonesWhere(figures => figures[0].Gdhi is not null).Any())
        {
            findings.WarnOfEach(
                Codes.ValueDefaulted.Unless(harmless: true),
                "zones: features have an empty gdhi, and took appraisal.gdhi.",
                ZonesWhere(figures => figures[0].Gdhi is null));
        }

        // People with no quintile are left out of the grades.
        var distribution = results.Options[0].Distribution;
        if (study.Zones.Any(zone => zone.ImdQuintile is not null))
        {
            findings.Weigh(Codes.OutsideZones, distribution.Unassigned.All, distribution.Everyone.All);
        }

        findings.Weigh(Codes.ZoneWithoutQuintile, distribution.Unassigned.All, distribution.Everyone.All);

        var valuesNights = results.Settings.Values.Effects.Any(effect => effect.Metric is Metric.Lnight or Metric.Lden);
        if (valuesNights && study.LevelSource == LevelSource.Predicted && study.Project.Has(LayerKind.Railways)
            && !study.Links.Any(link => link.Rail.Any(track => track?.CountsNights() == true)))
        {
            findings.Warn(
                Codes.NightTrainsMissing,
                "trains: there is no night_trains field, so the values on Lnight and Lden leave out railway noise.");
        }

        IEnumerable<string> ZonesWhere(Func<ZoneFigures[], bool> test) =>
            study.Zones.Where(zone => test(zone.Scenarios)).Select(zone => zone.Id);
    }

    /// <summary>One option's totals, overall and by zone.</summary>
    private sealed class OptionTally(ScopedStudy study, string option, Appraiser appraiser)
    {
        private readonly Dictionary<Group, ZoneTotals> groups = [];
        private readonly Exposures exposures = new(study, option);

        /// <summary>Dwellings with an index in one case alone.</summary>
        public long Unpaired { get; private set; }

        public OptionAccumulator Accumulator { get; } = new(option, appraiser);

        /// <summary>A dwelling's outcome again, adding to no total.</summary>
        public DwellingResult Assess(AssessedReceptor assessed) =>
            new(assessed.Receptor, option, assessed.Households, appraiser.Assess(exposures.Of(assessed)));

        public void Add(AssessedReceptor assessed, Findings findings)
        {
            var outcome = Accumulator.Add(exposures.Of(assessed));
            var receptor = assessed.Receptor;
            var key = new Group(receptor.Zone, receptor.ImdQuintile);
            ref var group = ref CollectionsMarshal.GetValueRefOrAddDefault(groups, key, out _);
            group.Households.Add(assessed.Households);
            group.People.Add(outcome.People);
            group.PresentValue.Add(outcome.PresentValue);
            if (study.ReceptorContents is { NightLevels: true } or { Lden: true }
                && exposures.HasUnpairedIndex(assessed))
            {
                Unpaired++;
                findings.Warn(
                    Codes.IndexUnpaired,
                    $"receptors: dwellings have a night_level or lden in only one of dm and {option}, "
                    + "so it was not used.",
                    receptor.Id);
            }
        }

        /// <summary>Every zone, and then the dwellings in none, with a row for each quintile that they have.</summary>
        public IEnumerable<ZoneResult> Zones()
        {
            var lived = groups.Keys.Select(key => key.Zone).ToHashSet();
            var empty = study.Zones.Select((zone, index) => new Group(index, zone.ImdQuintile))
                .Where(key => !lived.Contains(key.Zone));
            return groups.Keys.Concat(empty).OrderBy(key => (key.Zone ?? int.MaxValue, key.Quintile)).Select(Result);
        }

        private ZoneResult Result(Group key)
        {
            var (sums, zone) = (groups.GetValueOrDefault(key), key.Zone is { } index ? study.Zones[index] : null);
            return new(zone, key.Quintile, option, sums.Households.Value, sums.People.Value, sums.PresentValue.Value);
        }
    }

    /// <summary>The dwellings of one zone, or of none, that have one quintile, or none.</summary>
    private readonly record struct Group(int? Zone, int? Quintile);

    private struct ZoneTotals
    {
        public Total Households;
        public ShiftTotal People;
        public Total PresentValue;
    }
}
