namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>The change at each school, hospital and care home (TAG 3.3.2, 3.5.2).</summary>
internal sealed class SensitiveReceptorsTopic(RunResults run) : PlanTopic(run)
{
    private const string Title = "Schools, hospitals and care homes";

    /// <summary>With more than this, the report lists only those that change. The workbook lists all.</summary>
    private const int MostInReport = 20;

    /// <summary>More markers than this would hide the dwellings, so the layer starts switched off.</summary>
    private const int MostOnMap = 50;

    public override bool Applies => base.Applies && HasDwellings;

    public override IEnumerable<Section> Report =>
        Appraisal.Sensitive.Count == 0 ? [] : [new(Title, ForEachOption(option => Notable(Of(option))))];

    public override IEnumerable<Section> Sheets => [new(Title, All(), Tab: "Schools and hospitals")];

    public override StyledLayer Layer()
    {
        var layer = new LayerBuilder<SensitiveResult>(
                "sensitive_receptors", Title, "Each school, hospital and care home, with the change in its noise.")
            .Text("id", "ID", row => row.Receptor.Id)
            .Text("option", "Option", row => row.Option)
            .Text("name", "Name", row => row.Receptor.Name)
            .Text("use", "Use", row => Names.Key(row.Receptor.Use))
            .Text("status", "Status", row => row.Status)
            .Tenths("distance_m", "Distance from the scheme (m)", row => row.Receptor.DistanceM)
            .Flag(
                "within_study_distance",
                $"Within {General.Show(Study.Area.DistanceM)} m of the scheme",
                row => row.WithinStudyDistance)
            .Flag("in_study_area", "In the study area", row => row.Receptor.InStudyArea)
            .Integer("year", "Year", row => row.Year)
            .Tenths("level_dm", "LAeq,18h without the scheme (dB)", row => row.DoMinimumDb)
            .Tenths("level_ds", "LAeq,18h with the scheme (dB)", row => row.DoSomethingDb)
            .Tenths("change_db", "Change (dB)", row => row.ChangeDb)
            .Build(Appraisal.Sensitive, Study.ReceptorKind(), row => row.Receptor.ReadGeometry());
        var style = new GraduatedStyle("change_db", ColourScale.DecibelChange, "No level in one case", Rgb.White)
        {
            AsMarker = true,
            SizeMm = 2.6,
            Edge = Palette.Ink,
            Label = "name",
        };
        var few = Appraisal.Sensitive.Count <= MostOnMap * Options.Count;
        return new(layer, ViewsByOption(new(Title, LayerGroup.Sites, style, Visible: few)));
    }

    private List<Block?> All() => Appraisal.Sensitive.Count == 0
        ? [new Paragraph("No receptor is marked as a school, hospital or care home.")]
        : ForEachOption(option => [List(Of(option))]);

    /// <summary>Greatest change first.</summary>
    private List<SensitiveResult> Of(OptionResult option) =>
    [
        .. Appraisal.Sensitive.Where(row => row.Option == option.Name)
            .OrderByDescending(row => Math.Abs(row.ChangeDb ?? 0))
            .ThenBy(row => row.Receptor.DistanceM ?? double.MaxValue),
    ];

    private static Block?[] Notable(List<SensitiveResult> all)
    {
        var shown = all.Count <= MostInReport
            ? all
            : all.FindAll(row => row.Direction != 0 || row.Status != SensitiveResult.Existing);
        var note = new Paragraph(
            $"Of {Whole.Show(all.Count)} in the inputs, {Whole.Show(shown.Count)} change by more than 1 dB, "
            + "open or close. The workbook lists them all.");
        return [shown.Count < all.Count ? note : null, shown.Count > 0 ? List(shown) : null];
    }

    private static Rgb? FillOf(SensitiveResult row) =>
        row.Direction != 0 && row.ChangeDb is { } change ? ColourScale.DecibelChange.ColourOf(change) : null;

    private static Table List(List<SensitiveResult> rows) =>
        Table.Of($"LAeq,18h in {rows[0].Year}, greatest change first", rows, row =>
        [
            new("ID", row.Receptor.Id),
            new("Name", row.Receptor.Name),
            new("Use", Names.Label(row.Receptor.Use)),
            new("Status", Names.Capitalised(row.Status)),
            new("Distance (m)", row.Receptor.DistanceM, Whole),
            new("Do-Minimum (dB)", row.DoMinimumDb, Tenths),
            new("Do-Something (dB)", row.DoSomethingDb, Tenths),
            new("Change (dB)", new() { Number = row.ChangeDb, Fill = FillOf(row) }, TenthsChange),
        ]).WithNote(
            "Distance is from the scheme's links, and is blank where it is very far or not known. "
            + "A blank level means that the building is absent in that case, or that no source is in range.");
}
