using static NoiseGis.Model.Results.Wording;

namespace NoiseGis.Appraisal.Plans;

/// <summary>With no noise levels: properties by distance, and links by change in traffic (TAG 3.3.2, 2.3).</summary>
internal sealed class Screening(ScopedStudy study, RunContext context)
{
    private const double SignificantDb = 1;

    private readonly ScenarioSet scenarios = study.Scenarios;

    public AppraisalResults Run(IEnumerable<AssessedReceptor> receptors, IReadOnlyList<Geometry> shapes)
    {
        var tally = new ReceptorTally(study);
        foreach (var assessed in receptors)
        {
            context.Cancel.ThrowIfCancellationRequested();
            tally.Add(assessed);
        }

        List<string> unscreened = [.. study.Links.Where(link => !CanBeScreened(link)).Select(link => link.Id)];
        context.Findings.WarnOfEach(
            Codes.LinksNotScreened,
            "Links give no traffic in some scenario, so their change in noise is not known.",
            unscreened);
        context.Findings.Weigh(Codes.LinksNotScreened, unscreened.Count, study.Links.Count);

        var counted = tally.Results(study.Project.Appraisal.Settings, shapes);
        List<PropertyCount> within = [.. Cumulative(counted.Corridors)];
        List<ScreenedLink> links = [.. study.Links.Where(CanBeScreened).SelectMany(Changes).Where(IsSignificant)];
        var options = scenarios.Options.Select(option => Summarise(option, links, within));
        return counted with { Screening = new(within, links, [.. options]) };
    }

    private static IEnumerable<PropertyCount> Cumulative(IReadOnlyList<CorridorResult> corridors) =>
        from distanceM in corridors.Select(band => band.ToM).OfType<double>()
        let bands = corridors.Where(band => band.ToM <= distanceM)
        select new PropertyCount(
            distanceM,
            bands.Sum(band => band.Dwellings),
            bands.Sum(band => band.Households),
            bands.Sum(band => band.SensitiveReceptors));

    private bool CanBeScreened(Link link) =>
        scenarios.All.All(scenario => link.HasTraffic(scenario) || !link.Emits(scenario));

    private IEnumerable<ScreenedLink> Changes(Link link) => scenarios.WithScheme.Select(with =>
        new ScreenedLink(link, with.Case, with.Year, link.EmissionDb(scenarios.Without(with)), link.EmissionDb(with)));

    /// <summary>A link that opens or closes always counts.</summary>
    private static bool IsSignificant(ScreenedLink link) =>
        link.DoMinimumDb.HasValue != link.DoSomethingDb.HasValue || Math.Abs(link.ChangeDb ?? 0) >= SignificantDb;

    private ScreenedOption Summarise(string option, List<ScreenedLink> links, List<PropertyCount> within)
    {
        var (louder, quieter) = (CountLinks(louder: true), CountLinks(louder: false));
        var named = within.Where(count => count.IsNamedByTheUnit && study.Receptors.Count > 0);
        string[] comments =
        [
            .. study.Project.Appraisal.Comments[option],
            $"The basic noise level rises by 1 dB or more on {Count(louder, "link", "links")} "
                + $"and falls on {Count(quieter)}, counting those that open or close.",
            .. named.Select(count => $"Within {Metres(count.WithinM)} of the scheme: {Households(count.Households)} in "
                + $"{Count(count.Dwellings, "dwelling", "dwellings")}, and "
                + Count(count.SensitiveReceptors, "school, hospital or care home", "schools, hospitals or care homes")
                + "."),
            "This is screening: no noise level was calculated at any property, and nothing was valued.",
            QuietAreas,
        ];
        return new ScreenedOption(option, louder, quieter, comments);

        int CountLinks(bool louder) =>
            links.Where(each => each.Option == option && each.IsLouder == louder).Select(each => each.Link)
                .Distinct(ReferenceEqualityComparer.Instance).Count();
    }
}
