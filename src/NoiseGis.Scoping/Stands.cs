namespace NoiseGis.Scoping;

/// <summary>Decides the heights at which a receptor is assessed, and so the sites that the engine is given.</summary>
internal static class Stands
{
    private const int HighestUsualFloor = 30;

    /// <summary>The bounds on a storey's height. The greater allows a further storey for the roof.</summary>
    private const double LowestStoreyM = 2, HighestStoreyM = 5;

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

        var isDoubted = warnings.Any(warning => warning.Code == Codes.FloorsImplausible);
        if (isDoubted || receptor.Use == ReceptorUse.Dwelling)
        {
            var households = receptor.Figures.Max(given => given.Households) ?? 1;
            findings.Weigh(Codes.FloorsImplausible, isDoubted ? households : 0, households);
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
            stand = given.MinHeightM is { } openM ? Above(stand, openM) : stand;
            if (receptor.Use != ReceptorUse.Other && DoubtOfFloors(given, receptor.IsOutline, acoustics) is { } doubt)
            {
                warnings.Add((Codes.FloorsImplausible, doubt));
            }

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
        var stacks = new Stacks(study.MayHaveAddresses ? receptors : []);
        foreach (var (ordinal, receptor) in receptors.Index().Where(each => each.Item.Stands.Length > 0))
        {
            var shape = receptor.ReadGeometry()!;
            var part = stacks.Take(receptor, shape);
            yield return (
                ordinal,
                Array.ConvertAll(receptor.Stands, stand => new SiteForm(SiteOf(shape, stand, part), stand.Scenarios)));
        }
    }

    /// <summary>A column called floor often holds a count of floors, or an area.</summary>
    private static string? DoubtOfFloors(ReceptorFigures given, bool isOutline, AcousticsSettings acoustics) =>
        given switch
        {
            { Floor: not null } when isOutline && Roofs.FloorOf(given, acoustics) is null =>
                "outlines have a floor that is above their roof, so it was not used. "
                + "If the column counts their floors, map it to storeys.",
            { Floor: > HighestUsualFloor } =>
                $"features are above floor {HighestUsualFloor}. Check that the column is not an area.",
            { HeightM: > 0 and var heightM, Storeys: { } storeys }
                when isOutline && (heightM < LowestStoreyM * storeys || heightM > HighestStoreyM * (storeys + 1)) =>
                "outlines have storeys that do not fit their height. Both were used as given, defaults included.",
            _ => null,
        };

    private static Stand OfOutline(ReceptorFigures given, bool spreads, AcousticsSettings acoustics)
    {
        var roofM = Roofs.Of(given, acoustics);
        if (Roofs.FloorOf(given, acoustics) is { } floor)
        {
            return new Stand(roofM, Storeys.Of(floor));
        }

        if (acoustics.Profile.AssessesEveryFloor && (given.Storeys is not null || acoustics.OwnReceptorHeightM is null))
        {
            var fitting = Math.Max(1, Math.Floor(roofM / Storeys.HeightM));
            return new Stand(roofM, acoustics.ReceptorHeightM, (int)(given.Storeys ?? fitting));
        }

        var isAssumed = given is { HeightM: null or 0, Storeys: null };
        var storeys = (int?)given.Storeys ?? Storeys.In(roofM);
        return spreads && storeys > Storeys.MostInLowBuilding
            ? new Stand(roofM, Storeys.GroundFloorM, storeys)
            : new Stand(roofM, acoustics.ReceptorHeightM, RoofIsAssumed: spreads && isAssumed);
    }

    /// <summary>No one lives in the open part of a building.</summary>
    private static Stand Above(Stand stand, double openM)
    {
        var open = (int)Math.Max(0, Math.Ceiling((openM - stand.LowestM) / Storeys.HeightM));
        var lowestM = stand.LowestM + open * Storeys.HeightM;
        return stand with { LowestM = lowestM, Floors = Math.Max(1, stand.Floors - open) };
    }

    private static Stand OfPoint(ReceptorFigures given, bool spreads, AcousticsSettings acoustics) => given switch
    {
        { HeightM: { } heightM } => new(null, heightM),
        { Floor: { } floor } => new(null, Storeys.Of(floor)),
        { Storeys: > Storeys.MostInLowBuilding and { } storeys } when spreads =>
            new(null, Storeys.GroundFloorM, (int)storeys, Stacks: true),
        { Storeys: { } storeys } when acoustics.Profile.AssessesEveryFloor =>
            new(null, Storeys.HeightsM(acoustics.ReceptorHeightM, (int)storeys)[^1]),
        _ => new(null, acoustics.ReceptorHeightM, Stacks: spreads && given.Storeys is null),
    };

    private static Site SiteOf(Geometry shape, Stand stand, StackPart part)
    {
        if (stand.RoofM is { } roofM)
        {
            return new BuildingSite(shape.Rings(), roofM, Storeys.HeightsM(stand.LowestM, stand.Floors), stand.Facade)
            {
                RoofIsAssumed = stand.RoofIsAssumed,
            };
        }

        var point = shape.InteriorPoint;
        return new PointSite(new PlanPoint(point.X, point.Y), stand.LowestM, stand.Facade, TakesBuildingLevel: true)
        {
            Floors = stand.Floors,
            Stack = stand.Stacks ? part : default,
        };
    }
}
