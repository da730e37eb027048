namespace NoiseGis.Scoping;

/// <summary>Decides the heights at which a receptor is assessed, and so the sites that the engine is given.</summary>
internal static class Stands
{
    public static Stand[] Of(GivenReceptor receptor, Geometry shape, Study study, Findings findings)
    {
        Array.ForEach(receptor.IfPredicted, remark => findings.Raise(remark, receptor.Id));
        var acoustics = study.Project.Acoustics;
        var warnings = new HashSet<(WarningCode Code, string Text)>();
        var forms = study.Scenarios.Forms(receptor.Present, StandIn);
        if (!receptor.IsOutline && shape.NumPoints > 1)
        {
            warnings.Add((
                Codes.SeveralPoints,
                "features have several points, and were assessed at the one nearest their middle."));
        }

        foreach (var (code, text) in warnings)
        {
            findings.Warn(code, $"receptors: {text}", receptor.Id);
        }

        return [.. forms.Select(form => form.Form with { Scenarios = form.Scenarios })];

        Stand StandIn(Scenario scenario)
        {
            var given = receptor.Figures[scenario.Index];
            var facade = !receptor.FreeField.Has(scenario.Index);
            var departures = acoustics.Profile.Departures(facade, receptor.IsOutline ? null : given.HeightM);
            warnings.UnionWith(departures.Select(text => (Codes.NswDeparture, text)));
            if (receptor.IsOutline)
            {
                return OfOutline(given, facade, acoustics);
            }

            var heightM = given.HeightM ?? HeightsM(acoustics.ReceptorHeightM, (int)(given.Storeys ?? 1))[^1];
            if (given.HeightM is null && study.ReceptorContents.Heights.Has(scenario.Index))
            {
                var text = FormattableString.Invariant($"features have an empty height, which was taken as {heightM}.");
                warnings.Add((Codes.ValueDefaulted.Unless(harmless: true), text));
            }

            return new Stand(null, heightM, 1, facade, default);
        }
    }

    /// <summary>Under the receptors' ordinals. Lazy.</summary>
    public static IEnumerable<(long Ordinal, SiteForm[] Forms)> Sites(IEnumerable<Receptor> receptors) =>
        from each in receptors.Index()
        where each.Item.Stands.Length > 0
        let shape = each.Item.ReadGeometry()
        select (
            (long)each.Index,
            Array.ConvertAll(each.Item.Stands, stand => new SiteForm(SiteOf(shape, stand), stand.Scenarios)));

    /// <summary>Where every floor is assessed, it has its storeys, else as many as fit under its roof.</summary>
    private static Stand OfOutline(ReceptorFigures given, bool facade, AcousticsSettings acoustics)
    {
        var roofM = Sceneries.RoofM(given.HeightM, acoustics);
        var inferred = acoustics is { Profile.AssessesEveryFloor: true, OwnReceptorHeightM: null }
            ? Math.Max(1, Math.Floor(roofM / Storeys.HeightM))
            : 1;
        return new Stand(roofM, acoustics.ReceptorHeightM, (int)(given.Storeys ?? inferred), facade, default);
    }

    private static Site SiteOf(Geometry shape, Stand stand)
    {
        if (stand.RoofM is { } roofM)
        {
            return new BuildingSite(shape.Rings(), roofM, HeightsM(stand.LowestM, stand.Floors), stand.Facade);
        }

        var point = shape.InteriorPoint;
        return new PointSite(new PlanPoint(point.X, point.Y), stand.LowestM, stand.Facade, TakesBuildingLevel: true);
    }

    private static double[] HeightsM(double lowestM, int floors) =>
        [.. Enumerable.Range(0, floors).Select(floor => lowestM + Storeys.HeightM * floor)];
}
