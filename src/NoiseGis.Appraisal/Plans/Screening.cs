using NetTopologySuite.Geometries;
using static NoiseGis.Model.Results.Wording;

namespace NoiseGis.Appraisal.Plans;

/// <summary>Screening with no noise levels: properties by distance, and links by change in traffic (TAG 3.3.2, 2.3).</summary>
internal static class Screening
{
    private const double SignificantDb = 1;

    public static AppraisalResults Run(ScopedStudy study, IEnumerable<AssessedReceptor> receptors, IReadOnlyList<Geometry> shapes, RunContext context)
    {
        var (tally, households) = (new CorridorTally(study), new HouseholdTally(study));
        foreach (var assessed in receptors)
        {
            context.Cancel.ThrowIfCancellationRequested();
            tally.Add(assessed);
            households.Add(assessed);
        }

        var corridors = tally.Results(shapes);
        List<PropertyCount> within = [.. corridors.Where(band => band.ToM is not null)
            .Select(band => Within(band.ToM!.Value, corridors))];
        List<ScreenedLink> links = [.. study.Links.SelectMany(link => Changes(link, study.Scenarios, context.Findings))];
        var unscreened = study.Links.Count(link => !CanBeScreened(link, study.Scenarios));
        context.Findings.Weigh(Codes.LinksNotScreened, unscreened, study.Links.Count);
        return new AppraisalResults(study.Project.Appraisal.Settings)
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

    private static bool CanBeScreened(Link link, ScenarioSet scenarios) =>
        scenarios.All.All(scenario => link.HasTraffic(scenario) || !link.Emits(scenario));

    private static IEnumerable<ScreenedLink> Changes(Link link, ScenarioSet scenarios, Findings findings)
    {
        if (!CanBeScreened(link, scenarios))
        {
            findings.Warn(
                Codes.LinksNotScreened, "Links give no traffic in some scenario, so their change in noise is not known.", link.Id);
            return [];
        }

        return scenarios.WithScheme
            .Select(scenario => new ScreenedLink(
                link, scenario.Case, scenario.Year, link.EmissionDb(scenarios.Without(scenario)), link.EmissionDb(scenario)))
            .Where(change =>
                change.DoMinimumDb is null != change.DoSomethingDb is null || Math.Abs(change.ChangeDb ?? 0) >= SignificantDb);
    }

    private static ScreenedOption Summarise(string option, List<ScreenedLink> links, List<PropertyCount> within, ScopedStudy study)
    {
        var (louder, quieter) = (CountLinks(louder: true), CountLinks(louder: false));
        var named = within.Where(count => count.IsNamedByTheUnit && study.Receptors.Count > 0);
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
