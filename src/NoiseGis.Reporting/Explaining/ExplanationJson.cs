using NoiseGis.Reporting.Topics;

namespace NoiseGis.Reporting.Explaining;

/// <summary>What <c>explain --json</c> prints. Levels are rounded as in the layer, the working to 0.001 dB.</summary>
internal static class ExplanationJson
{
    public static JsonObject Of(ReceptorExplanation explained)
    {
        var (study, assessed, _, appraisal, moves) = explained;
        return new JsonObject
        {
            ["id"] = assessed.Receptor.Id,
            ["name"] = assessed.Receptor.Name,
            ["use"] = Names.Key(assessed.Receptor.Use),
            ["status"] = Names.Key(assessed.Status),
            ["notes"] = ExplanationWords.Notes(explained).ToJson(),
            ["scenarios"] =
                study.Scenarios.All.ToJsonObject(each => each.Suffix, each => Scenario(explained, each.Index)),
            ["options"] = appraisal.Dwellings.ToJsonObject(
                each => each.Option, each => Option(each, moves[each.Option], appraisal.Settings)),
        };
    }

    private static JsonObject Scenario(ReceptorExplanation explained, int scenario)
    {
        var (levels, residents) = (explained.Assessed.LevelsIn(scenario), explained.Assessed.Residents[scenario]);
        return new JsonObject
        {
            ["level"] = Decibels.Round(levels.Total?.Db),
            ["band"] = levels.Total is { } total ? BandSet.ThreeDb.LabelOf(total.Db) : null,
            ["la10"] = Decibels.Round(levels.RoadLa10?.Db),
            ["rail"] = Decibels.Round(levels.Rail.Laeq18h?.Db),
            ["rail_night"] = Decibels.Round(levels.RailNight?.Db),
            ["day"] = Decibels.Round(levels.RoadDay?.Db),
            ["night"] = Decibels.Round(levels.RoadNight?.Db),
            ["households"] = Rounded.InRow(residents.Households),
            ["people"] = Rounded.InRow(residents.People),
            ["point"] = explained.Assessed.Loudest(scenario).Place is not { } point ? null : new JsonObject
            {
                ["x"] = Rounded.Fine(point.Position.X),
                ["y"] = Rounded.Fine(point.Position.Y),
                ["height"] = point.HeightM,
            },
            ["points"] = explained.Assessed.Receivers[scenario].Zip(explained.Assessed.Shares(scenario))
                .Where(each => each.First.Place is not null)
                .ToJsonArray(each => Point(each.First, each.Second * residents.Households)),
            ["links"] =
                ExplanationWords.ByIndex(explained.Heard[scenario]).SelectMany(index => index).ToJsonArray(Link),
            ["section"] = explained.Sections.ElementAtOrDefault(scenario) is { } section ? Section(section) : null,
        };
    }

    private static JsonObject Section(CrossSection section) => new()
    {
        ["link"] = new JsonObject
        {
            ["id"] = section.Link.Id,
            ["mode"] = section.Link.IsRail ? "rail" : "road",
            ["near"] = Rounded.Fine(section.Link.NearM),
            ["far"] = Rounded.Fine(section.Link.FarM),
            ["altitude"] = Rounded.Fine(section.Link.AltitudeM),
            ["deck"] = section.Link.IsDeck,
        },
        ["receptor"] = Place(section.Receptor),
        ["source"] = Place(section.Source),
        ["ground"] = section.Ground.ToJsonArray(Place),
        ["obstacles"] = section.Obstacles.ToJsonArray(obstacle => new JsonObject
        {
            ["kind"] = Names.Key(obstacle.Kind),
            ["id"] = obstacle.Id,
            ["near"] = Rounded.Fine(obstacle.NearM),
            ["far"] = Rounded.Fine(obstacle.FarM),
            ["bottom"] = Rounded.Fine(obstacle.BottomM),
            ["top"] = Rounded.Fine(obstacle.TopM),
        }),
        ["edge"] = section.Edge is not { } edge ? null : new JsonObject
        {
            ["kind"] = Names.Key(edge.Kind),
            ["id"] = edge.Id,
            ["top"] = Place(edge.Top),
            ["path_difference"] = Rounded.Fine(edge.PathDifferenceM),
        },
    };

    private static JsonObject Place(SectionPoint point) =>
        new() { ["distance"] = Rounded.Fine(point.AtM), ["altitude"] = Rounded.Fine(point.AltitudeM) };

    private static JsonObject Point(Receiver receiver, double households) => new()
    {
        ["x"] = Rounded.Fine(receiver.Place?.Position.X),
        ["y"] = Rounded.Fine(receiver.Place?.Position.Y),
        ["floor"] = receiver.Place?.Floor,
        ["height"] = receiver.Place?.HeightM,
        ["level"] = Decibels.Round(receiver.Levels.Total?.Db),
        ["la10"] = Decibels.Round(receiver.Levels.RoadLa10?.Db),
        ["rail"] = Decibels.Round(receiver.Levels.Rail.Laeq18h?.Db),
        ["households"] = Rounded.InRow(households),
    };

    private static JsonObject Link(Contribution part) => new()
    {
        ["id"] = part.Link,
        ["index"] = part.Index.Key,
        ["source_height"] = part.SourceHeightM,
        ["traffic"] = part.Traffic is not { } traffic ? null : new JsonObject
        {
            ["flow"] = traffic.Vehicles,
            ["speed"] = traffic.SpeedKmh,
            ["heavy_pct"] = traffic.HeavyPercent,
        },
        ["sources"] = part.Sources.ToJsonArray(Source),
        ["emission"] = Rounded.Fine(part.EmissionDb),
        ["corrections"] = Terms(part.Corrections),
        ["level"] = Rounded.Fine(part.LevelDb),
        ["screened_by"] = part.Screens.ToJsonArray(screen => new JsonObject
        {
            ["kind"] = Names.Key(screen.Kind),
            ["id"] = screen.Id,
            ["share_pct"] = Rounded.Percent(100 * screen.Share),
            ["path_difference"] = Rounded.Fine(screen.PathDifferenceM),
        }),
    };

    private static JsonObject Source(SourceTerms source)
    {
        var json = Terms(source.Terms);
        json.Insert(0, "name", source.Name);
        return json;
    }

    private static JsonObject Terms(IEnumerable<Term> terms) =>
        terms.ToJsonObject(term => term.Key, term => Rounded.Fine(term.Db));

    private static JsonObject Option(DwellingResult dwelling, Move[] moves, AppraisalSettings settings) => new()
    {
        ["change_db"] = dwelling.Outcome.ChangeDb,
        ["annoyed"] = dwelling.Outcome.Annoyed.ToJson(Rounded.InRow),
        ["annual_benefit"] = SummaryJson.ByYear(settings.Years, dwelling.Outcome.AnnualBenefits, Rounded.InRow),
        ["moves"] = moves.ToJsonArray(move => new JsonObject
        {
            ["year"] = move.Year,
            ["households"] = Rounded.InRow(move.Households),
            ["without"] = Decibels.Round(move.Without.Level?.Db),
            ["with"] = Decibels.Round(move.With.Level?.Db),
            ["annual_benefit"] = Rounded.InRow(move.AnnualBenefit),
        }),
        ["pv"] = Rounded.InRow(dwelling.Outcome.PresentValue),
        ["pv_exact"] = Rounded.InRow(dwelling.Outcome.PresentValueExact),
        ["price_year"] = settings.PriceYear,
    };
}
