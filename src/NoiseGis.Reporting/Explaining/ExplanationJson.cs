using NoiseGis.Reporting.Topics;

namespace NoiseGis.Reporting.Explaining;

/// <summary>What <c>explain --json</c> prints. Levels are rounded as in the layer, and the working to 0.001 dB.</summary>
internal static class ExplanationJson
{
    public static JsonObject Of(ReceptorExplanation explained)
    {
        var assessed = explained.Assessed;
        return new JsonObject
        {
            ["id"] = assessed.Receptor.Id,
            ["name"] = assessed.Receptor.Name,
            ["use"] = Names.Key(assessed.Receptor.Use),
            ["status"] = Names.Key(assessed.Status),
            ["notes"] = ExplanationWords.Notes(explained).ToJsonArray(note => note),
            ["scenarios"] = ObjectOf(
                explained.Study.Scenarios.All.Select(scenario => (scenario.Suffix, (JsonNode?)Scenario(explained, scenario)))),
            ["options"] = ObjectOf(explained.Appraisal.Dwellings.Select(dwelling =>
                (dwelling.Option, (JsonNode?)Option(dwelling, explained.Appraisal.Settings)))),
        };
    }

    private static JsonObject Scenario(ReceptorExplanation explained, Scenario scenario)
    {
        var (levels, residents) = (explained.Assessed.LevelsIn(scenario.Index), explained.Assessed.Residents[scenario.Index]);
        var place = explained.Assessed.Loudest(scenario.Index).Place;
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
            ["point"] = place is not { } point
                ? null
                : new JsonObject { ["x"] = Fine(point.Position.X), ["y"] = Fine(point.Position.Y), ["height"] = point.HeightM },
            ["links"] = ExplanationWords.ByIndex(explained.Heard[scenario.Index]).SelectMany(index => index).ToJsonArray(Link),
        };
    }

    private static JsonObject Link(Contribution part) => new()
    {
        ["id"] = part.Link,
        ["index"] = part.Index.Key,
        ["source_height"] = part.SourceHeightM,
        ["traffic"] = part.Traffic is { } traffic
            ? new JsonObject { ["flow"] = traffic.Vehicles, ["speed"] = traffic.SpeedKmh, ["heavy_pct"] = traffic.HeavyPercent }
            : null,
        ["sources"] = part.Sources.ToJsonArray(source =>
            ObjectOf(source.Terms.Select(term => (term.Key, (JsonNode?)Fine(term.Db))).Prepend(("name", source.Name)))),
        ["emission"] = Fine(part.EmissionDb),
        ["corrections"] = part.Corrections.ToJsonObject(term => term.Key, term => Fine(term.Db)),
        ["level"] = Fine(part.LevelDb),
        ["screened_by"] = part.Screens.ToJsonArray(screen => new JsonObject
        {
            ["kind"] = Names.Key(screen.Kind),
            ["id"] = screen.Id,
            ["share_pct"] = Rounded.Percent(100 * screen.Share),
            ["path_difference"] = Fine(screen.PathDifferenceM),
        }),
    };

    private static JsonObject Option(DwellingResult dwelling, AppraisalSettings settings) => new()
    {
        ["change_db"] = dwelling.Outcome.ChangeDb,
        ["annoyed"] = new JsonObject
        {
            ["dm"] = Rounded.InRow(dwelling.Outcome.Annoyed.DoMinimum),
            ["ds"] = Rounded.InRow(dwelling.Outcome.Annoyed.DoSomething),
            ["change"] = Rounded.InRow(dwelling.Outcome.Annoyed.Change),
        },
        ["annual_benefit"] = ObjectOf(settings.Years.Zip(
            dwelling.Outcome.AnnualBenefits, (year, pounds) => (NumberText(year), (JsonNode?)Rounded.InRow(pounds)))),
        ["pv"] = Rounded.InRow(dwelling.Outcome.PresentValue),
        ["pv_exact"] = Rounded.InRow(dwelling.Outcome.PresentValueExact),
        ["price_year"] = settings.PriceYear,
    };

    private static string NumberText(int year) => Documents.NumberFormat.Year.Show(year);

    private static double Fine(double value) => Rounded.To(value, 3);

    private static JsonObject ObjectOf(IEnumerable<(string Key, JsonNode? Value)> members) =>
        new(members.Select(member => KeyValuePair.Create(member.Key, member.Value)));
}
