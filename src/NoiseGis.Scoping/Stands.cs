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
            var spreads = acoustics.HouseholdsAt == HouseholdsAt.Spread && receptor.Use != ReceptorUse.Other;
            var stand = receptor.IsOutline ? OfOutline(given, spreads, acoustics) : OfPoint(given, spreads, acoustics);
            if (!receptor.IsOutline && given is { HeightM: null, Floor: null }
                && study.ReceptorContents.Heights.Has(scenario.Index))
            {
                var text = FormattableString.Invariant(
                    $"features have an empty height, which was taken as {stand.LowestM}.");
                warnings.Add((Codes.ValueDefaulted.Unless(harmless: true), text));
            }

            return stand with { Facade = facade, Stacks = stand.Stacks && receptor.Use == ReceptorUse.Dwelling };
        }
    }

    /// <summary>Under the receptors' ordinals. Lazy.</summary>
    public static IEnumerable<(long Ordinal, SiteForm[] Forms)> Sites(IEnumerable<Receptor> receptors, Study study)
    {
        var stacks = new Stacks(study.ReceptorContents.Polygons || study.Buildings.Count > 0 ? receptors : []);
        foreach (var (ordinal, receptor) in receptors.Index().Where(each => each.Item.Stands.Length > 0))
        {
            var shape = receptor.ReadGeometry()!;
            var part = stacks.Take(receptor, shape);
            yield return (
                ordinal,
                Array.ConvertAll(receptor.Stands, stand => new SiteForm(SiteOf(shape, stand, part), stand.Scenarios)));
        }
    }

    private static Stand OfOutline(ReceptorFigures given, bool spreads, AcousticsSettings acoustics)
    {
        var roofM = Roofs.Of(given, acoustics);
        if (given.Floor is { } floor)
        {
            return new Stand(roofM, Storeys.Of(floor));
        }

        if (acoustics.Profile.AssessesEveryFloor && (given.Storeys is not null || acoustics.OwnReceptorHeightM is null))
        {
            var fitting = Math.Max(1, Math.Floor(roofM / Storeys.HeightM));
            return new Stand(roofM, acoustics.ReceptorHeightM, (int)(given.Storeys ?? fitting));
        }

        var storeys = (int?)given.Storeys ?? Storeys.In(roofM);
        return spreads && storeys > Storeys.MostInLowBuilding
            ? new Stand(roofM, Storeys.GroundFloorM, storeys)
            : new Stand(roofM, acoustics.ReceptorHeightM);
    }

    private static Stand OfPoint(ReceptorFigures given, bool spreads, AcousticsSettings acoustics) => given switch
    {
        { HeightM: { } heightM } => new(null, heightM),
        { Floor: { } floor } => new(null, Storeys.Of(floor)),
        { Storeys: > Storeys.MostInLowBuilding and { } storeys } when spreads =>
            new(null, Storeys.GroundFloorM, (int)storeys),
        { Storeys: { } storeys } when acoustics.Profile.AssessesEveryFloor =>
            new(null, Storeys.HeightsM(acoustics.ReceptorHeightM, (int)storeys)[^1]),
        _ => new(null, acoustics.ReceptorHeightM, Stacks: spreads && given.Storeys is null),
    };

    private static Site SiteOf(Geometry shape, Stand stand, (double From, double To) part)
    {
        if (stand.RoofM is { } roofM)
        {
            return new BuildingSite(shape.Rings(), roofM, Storeys.HeightsM(stand.LowestM, stand.Floors), stand.Facade);
        }

        var point = shape.InteriorPoint;
        return new PointSite(new PlanPoint(point.X, point.Y), stand.LowestM, stand.Facade, TakesBuildingLevel: true)
        {
            Floors = stand.Floors,
            StackFrom = stand.Stacks ? part.From : 0,
            StackTo = stand.Stacks ? part.To : 0,
        };
    }
}
