namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>Households by band without and with the scheme, for the TAG spreadsheet (TAG 3.3.2, 2.4.2).</summary>
internal sealed class BandsTopic(RunResults run) : PlanTopic(run)
{
    private const string Title = "Households by noise band";

    private const string Reading = "Rows are bands of LAeq,18h without the scheme, and columns are bands with it. "
        + "Households in blue move to a quieter band, those in red to a louder one, "
        + "and those on the grey diagonal stay where they are.";

    private const string Pasting = "Copy the cells between the band labels and the totals, "
        + "and paste them as values into the TAG noise spreadsheet.";

    public override IEnumerable<Section> Report =>
        [new(Title, [new Paragraph(Reading), .. ForEachOption(option => Matrices(option, Whole))])];

    public override IEnumerable<Section> Sheets => Options.Select(option =>
    {
        // Households that were spread over dwellings come in fractions, which a reader adding up the cells should see.
        var whole = option.CrossTabulations.All(table => table.Households.All(row => row.All(double.IsInteger)));
        return new Section(
            Titled(Title, option.Name),
            [new Paragraph($"{Reading} {Pasting}", Tone.Note), .. Matrices(option, whole ? Whole : Tenths)],
            Tab: Titled("Bands", option.Name));
    });

    private static IEnumerable<Table> Matrices(OptionResult option, NumberFormat format) =>
        option.CrossTabulations.Select(table => Matrix(table, format) with { Across = "Do-Something (dB)" });

    private static Table Matrix(CrossTabulation table, NumberFormat format)
    {
        var bands = table.Bands.Bands;
        var most = table.Households.SelectMany((row, from) => row.Where((_, to) => to != from)).DefaultIfEmpty().Max();
        return Table.Of($"Households in {table.Year}", Enumerable.Range(0, bands.Count), from =>
        [
            new("Do-Minimum (dB)", new() { Text = bands[from].Label, Bold = true }),
            .. table.Households[from].Select((households, to) => new HeadedCell(
                bands[to].Label, new() { Number = households, Fill = Heat(households, to - from, most) }, format)),
            new("Total", Cell.Calculated(table.Households[from].Sum(), "SUM({left})") with { Bold = true }, format),
        ]).WithSums("Total");
    }

    /// <summary>By the square root, so that a few households still show beside thousands.</summary>
    private static Rgb? Heat(double households, int bandsLouder, double most)
    {
        if (bandsLouder == 0)
        {
            return Palette.Backdrop;
        }

        var hue = bandsLouder > 0 ? Palette.Worse : Palette.Better;
        return households > 0 ? Rgb.White.Towards(hue, 0.14 + 0.86 * Math.Sqrt(households / most)) : null;
    }
}
