using NoiseGis.Appraisal;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Studies;
using static NoiseGis.Pipeline.Appraising.Wording;

namespace NoiseGis.Pipeline.Appraising;

/// <summary>A link whose basic noise level moves by 1 dB or more under one option in one year.</summary>
/// <param name="DoMinimumDb">LAeq,18h at the source. Null where nothing runs, or it runs in a tunnel.</param>
internal sealed record ScreenedLink(Link Link, string Option, int Year, double? DoMinimumDb, double? DoSomethingDb)
{
    public double? ChangeDb => Decibels.Round(DoSomethingDb - DoMinimumDb);

    public bool IsLouder => DoMinimumDb is null || ChangeDb > 0;

    /// <summary>"louder", "quieter", "opens" or "closes".</summary>
    public string Effect => DoMinimumDb is null ? "opens" : DoSomethingDb is null ? "closes" : IsLouder ? "louder" : "quieter";
}

/// <param name="Louder">Links that open, or get 1 dB louder or more, in any modelled year.</param>
internal sealed record ScreenedOption(string Name, int Louder, int Quieter, IReadOnlyList<string> Comments);

/// <summary>The properties within one distance of the scheme's links.</summary>
internal sealed record PropertyCount(double WithinM, long Dwellings, double Households, long SensitiveReceptors)
{
    public bool IsNamedByTheUnit => WithinM is 300 or 600 or AppraisalSection.ScreeningDistanceM;
}

internal sealed record ScreeningResult(
    IReadOnlyList<PropertyCount> Within, IReadOnlyList<ScreenedLink> Links, IReadOnlyList<ScreenedOption> Options);

/// <summary>Screening with no noise levels: properties by distance, and links by change in traffic (TAG 3.3.2, 2.3).</summary>
internal static class Screening
{
    private const double SignificantDb = 1;

    public static AppraisalResults Run(Study study, IEnumerable<AssessedReceptor> receptors, RunContext context)
    {
        var (tally, households) = (new CorridorTally(study), new HouseholdTally(study));
        foreach (var assessed in receptors)
        {
            context.Cancel.ThrowIfCancellationRequested();
            tally.Add(assessed);
            households.Add(assessed);
        }

        var corridors = tally.Results(context);
        List<PropertyCount> within = [.. corridors.Where(band => band.ToM is not null)
            .Select(band => Within(band.ToM!.Value, corridors))];
        List<ScreenedLink> links = [.. study.Links.SelectMany(link => Changes(link, study.Scenarios, context.Findings))];
        return new AppraisalResults(study.Appraisal.Settings)
        {
            Households = households.InStudyArea,
            Account = households.Account,
            Corridors = corridors,
            Screening = new ScreeningResult(
                within, links, [.. study.Scenarios.Options.Select(option => Summarise(option, links, within, study))]),
        };
    }

    private static PropertyCount Within(double distanceM, IReadOnlyList<CorridorResult> corridors)
    {
        var bands = corridors.Where(band => band.ToM <= distanceM).ToList();
        return new(distanceM, bands.Sum(band => band.Dwellings), bands.Sum(band => band.Households),
            bands.Sum(band => band.SensitiveReceptors));
    }

    private static IEnumerable<ScreenedLink> Changes(Link link, ScenarioSet scenarios, Findings findings)
    {
        if (scenarios.All.Any(scenario => link.Emits(scenario) && !link.HasTraffic(scenario)))
        {
            findings.Warn(
                "links_not_screened", "Links give no traffic in some scenario, so their change in noise is not known.", link.Id);
            return [];
        }

        return scenarios.All.Where(scenario => !scenario.IsDoMinimum)
            .Select(scenario => new ScreenedLink(
                link, scenario.Case, scenario.Year, link.EmissionDb(scenarios.Without(scenario)), link.EmissionDb(scenario)))
            .Where(change =>
                change.DoMinimumDb is null != change.DoSomethingDb is null || Math.Abs(change.ChangeDb ?? 0) >= SignificantDb);
    }

    private static ScreenedOption Summarise(string option, List<ScreenedLink> links, List<PropertyCount> within, Study study)
    {
        var (louder, quieter) = (CountLinks(louder: true), CountLinks(louder: false));
        var named = within.Where(count => count.IsNamedByTheUnit && study.Spools.Receptors.Count > 0);
        string[] comments =
        [
            .. study.Project.Appraisal.Comments[option],
            $"The basic noise level rises by 1 dB or more on {Count(louder, "link", "links")} and falls on {Count(quieter)}, counting "
                + "those that open or close.",
            .. named.Select(count => $"Within {Metres(count.WithinM)} of the scheme: {Households(count.Households)} in "
                + $"{Count(count.Dwellings, "dwelling", "dwellings")}, and "
                + $"{Count(count.SensitiveReceptors, "school, hospital or care home", "schools, hospitals or care homes")}."),
            "This is screening: no noise level was calculated at any property, and nothing was valued.",
            QuietAreas,
        ];
        return new ScreenedOption(option, louder, quieter, comments);

        int CountLinks(bool louder) =>
            links.Where(each => each.Option == option && each.IsLouder == louder).Select(each => each.Link)
                .Distinct(ReferenceEqualityComparer.Instance).Count();
    }
}
