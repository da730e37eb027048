namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>Households by noise band without and with the scheme, as the TAG spreadsheet takes them (TAG 3.3.2, 2.4.2).</summary>
internal sealed class BandsTopic(RunResults run) : Topic(run)
{
    private const string Reading = "Rows are bands of LAeq,18h without the scheme, and columns are bands with it. Households in blue "
        + "move to a quieter band, those in red to a louder one, and those on the grey diagonal stay where they are.";

    private const string Pasting = "Copy the cells between the band labels and the totals, and paste them as values into the TAG noise "
        + "spreadsheet.";

    public override bool Applies => Appraisal.Options.Count > 0;

    public override IEnumerable<Section> Report =>
        [new("Households by noise band", [new Paragraph(Reading), .. ForEachOption(HeatMaps)])];

    public override IEnumerable<Section> Sheets => Appraisal.Options.Select(option =>
    {
        // Households that were spread over dwellings come in fractions, which a reader adding up the cells should see.
        var whole = option.CrossTabulations.All(table => table.Households.All(row => row.All(double.IsInteger)));
        var tables = option.CrossTabulations.Select(table => Matrix(table, whole ? NumberFormat.Whole : NumberFormat.Tenths));
        return new Section(
            Titled("Households by noise band", option.Name), [new Paragraph($"{Reading} {Pasting}", Tone.Note), .. tables])
        {
            Tab = Titled("Bands", option.Name),
        };
    });

    private static IEnumerable<Block> HeatMaps(OptionResult option) =>
        option.CrossTabulations.Select(table => Matrix(table, NumberFormat.Whole));

    private static Table Matrix(CrossTabulation table, NumberFormat format)
    {
        var most = table.Households.SelectMany((row, from) => row.Where((_, to) => to != from)).DefaultIfEmpty(0).Max();
        var rows = table.Households.Select(Cell[] (row, from) =>
        [
            new() { Text = table.Bands.Bands[from].Label, Bold = true },
            .. row.Select((households, to) => new Cell { Number = households, Fill = Heat(households, to - from, most) }),
            Cell.Calculated(row.Sum(), "SUM({left})") with { Bold = true },
        ]);
        TableColumn[] columns =
        [
            new("Do-Minimum (dB)"), .. table.Bands.Bands.Select(band => new TableColumn(band.Label, format)), new("Total", format),
        ];
        return new Table($"Households in {table.Year}", columns, [.. rows]) { Across = "Do-Something (dB)" }.WithSums("Total");
    }

    /// <summary>By the square root, so that a few households still show beside thousands.</summary>
    private static Rgb? Heat(double households, int bandsLouder, double most)
    {
        var hue = bandsLouder > 0 ? Palette.Worse : Palette.Better;
        return bandsLouder == 0 ? Palette.Backdrop
            : households > 0 ? Rgb.White.Towards(hue, 0.14 + 0.86 * Math.Sqrt(households / most))
            : null;
    }
}
