namespace NoiseGis.Reporting.Topics.Common;

/// <summary>The distance corridors around the scheme, and the account of where every household went.</summary>
internal sealed class StudyAreaTopic(RunResults run) : Topic(run)
{
    private static readonly Rgb Nearest = new(0xF3EBCB);
    private static readonly Rgb Farthest = new(0xFDFCF4);

    public override bool Applies => Appraisal.Corridors.Count > 0 || Appraisal.Account is not null;

    public override IEnumerable<Section> Sheets => Appraisal.Account is { } account && Study.Receptors.Count > 0
        ? [new("Study area and households", [new Paragraph(Definition), Corridors(), Places(account)], "Study area")]
        : [];

    public override IEnumerable<Assumption> Assumptions =>
        Appraisal.Account is null ? [] : [("Study area", Definition)];

    public override IEnumerable<string> ConsoleLines => Appraisal.Account is { } account ? [Tally(account)] : [];

    private string Definition => Study.LevelSource == LevelSource.Supplied || Study.Area.Rule == SchemeLinkRule.None
        ? "Every receptor with a supplied level, whatever its distance from the scheme."
        : $"Everything within {General.Show(Study.Area.DistanceM)} m of {Scheme}.{Works}{Affected}";

    private string Scheme => Study.Area.Rule switch
    {
        SchemeLinkRule.Marked => "the links marked as the scheme's, and any that an option opens, closes or rebuilds",
        SchemeLinkRule.Changed when ReferenceEquals(Study.Area.Lines, Study.Area.Works) =>
            "the barriers, buildings and ground that an option changes, since no link is marked or changes",
        SchemeLinkRule.Changed => "the links that differ between the cases, since none is marked as the scheme's",
        _ => "any link, since none is marked as the scheme's and none differs between the cases",
    };

    private string Works => Study.Area.Works.Count > 0 && !ReferenceEquals(Study.Area.Lines, Study.Area.Works)
        ? " It reaches as far from the barriers, buildings and ground that an option changes."
        : "";

    private string Affected => (Study.Area.Affected.Count, Study.Area.AffectedM) switch
    {
        (0, _) => "",
        (var count, 0) => $" It does not follow the {OtherLinks(count)}, since appraisal.affected_distance is 0.",
        var (count, metres) => $" It also reaches {General.Show(metres)} m from the {OtherLinks(count)}.",
    };

    public override StyledLayer? Layer()
    {
        if (Appraisal.Corridors.Count == 0)
        {
            return null;
        }

        var layer = new LayerBuilder<CorridorResult>(
                "corridors", "Distance corridors", "Bands of distance from the scheme's links, with the homes in each.")
            .Real("from_m", "From (m)", band => band.FromM)
            .Real("to_m", "To (m)", band => band.ToM)
            .Real("households", "Households", band => band.Households)
            .Integer("dwellings", "Residential buildings or points", band => band.Dwellings)
            .Integer("sensitive_receptors", "Schools, hospitals and care homes", band => band.SensitiveReceptors)
            .Build(Appraisal.Corridors, GeometryKind.MultiPolygon, band => band.Shape);
        var bands = Appraisal.Corridors.Where(band => band.ToM is not null).ToList();
        var classes = bands.Select((band, i) =>
            new ColourClass(band.ToM!.Value, Span(band), Nearest.Towards(Farthest, (i + 1.0) / bands.Count)));
        var style = new GraduatedStyle("to_m", new([.. classes])) { Edge = Nearest };
        return new(
            layer,
            [new("Distance from the scheme", LayerGroup.Corridors, style, Visible: Appraisal.Strategy is null)]);
    }

    public override void Summarise(JsonObject summary)
    {
        if (Appraisal.Account is { } account)
        {
            summary["household_account"] = new JsonObject
            {
                ["from_zones"] = Rounded.Count(account.FromZones),
                ["from_receptors"] = Rounded.Count(account.FromReceptors),
                ["assumed"] = Rounded.Count(account.Assumed),
                ["in_study_area"] = Rounded.Count(account.InStudyArea),
                ["outside_study_area"] = Rounded.Count(account.OutsideStudyArea),
                ["unplaced"] = Rounded.Count(account.Unplaced),
            };
        }
    }

    private static string OtherLinks(int count) =>
        $"{Wording.Count(count, "other link", "other links")} whose noise changes by 1 dB or more";

    private static string Span(CorridorResult band) => band.ToM is { } to
        ? $"{General.Show(band.FromM)} to {General.Show(to)} m"
        : $"Beyond {General.Show(band.FromM)} m but in the study area, or with no position";

    private string Tally(HouseholdAccount account) =>
        $"  Households: {Whole.Show(Appraisal.Households)} in the study area"
        + (account.OutsideStudyArea >= 0.5 ? $", {Whole.Show(account.OutsideStudyArea)} outside it" : "")
        + (account.Unplaced >= 0.5 ? $", {Whole.Show(account.Unplaced)} with no dwelling to be placed in" : "");

    private Table? Corridors() => Table.Of("Properties by distance from the scheme", Appraisal.Corridors, band =>
    [
        new("Distance", Span(band)),
        new("Residential buildings or points", band.Dwellings, Whole),
        new("Households", band.Households, Whole),
        new("Schools, hospitals and care homes", band.SensitiveReceptors, Whole),
    ]).UnlessEmpty()?.WithSums("All");

    private Table Places(HouseholdAccount account) => new Table(
        $"Where every household is, Do-Minimum {Settings.OpeningYear}",
        [new("Place"), new("Households", Whole)],
        [
            ["In the study area", account.InStudyArea],
            ["Outside the study area, and in no result", account.OutsideStudyArea],
            ["In zones with no dwelling to take them, and in no result", account.Unplaced],
        ]).WithSums("All").WithNote($"Source of the households: {Origins(account)}.");

    private static string Origins(HouseholdAccount account)
    {
        (double Count, string Source)[] sources =
        [
            (account.FromZones, "from the zones' totals"),
            (account.FromReceptors, "given for dwellings"),
            (account.Assumed, "assumed, at one a dwelling"),
        ];
        var used = sources.Where(each => each.Count > 0).Select(each => $"{Whole.Show(each.Count)} {each.Source}");
        return string.Join("; ", used.DefaultIfEmpty("none"));
    }
}
