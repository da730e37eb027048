namespace NoiseGis.Reporting.Documents;

/// <summary>Values above the class before, up to and including <paramref name="Upper"/>.</summary>
internal sealed record ColourClass(double Upper, string Label, Rgb Colour);

/// <summary>Classes in rising order, shared by QGIS styles and the report's maps.</summary>
internal sealed record ColourScale(IReadOnlyList<ColourClass> Classes)
{
    /// <summary>Stands for "no bound", where QGIS needs a number.</summary>
    public const double Unbounded = 1e15;

    /// <summary>Values are written to 0.1 dB, so an edge halfway between two of them is never met exactly.</summary>
    private const double HalfStepDb = 0.05;

    /// <summary>Levels in TAG's 3 dB bands.</summary>
    public static ColourScale Levels { get; } =
        LevelsFrom([.. Enumerable.Range(0, 13).Select(band => 45.0 + 3 * band)]);

    /// <summary>A change of level, where a fall is better. Within 1 dB counts as no change.</summary>
    public static ColourScale DecibelChange { get; } = new(
    [
        new(-5 + HalfStepDb, "5 dB or more quieter", Palette.BetterBy(1)),
        new(-3 + HalfStepDb, "3 to 4.9 dB quieter", Palette.BetterBy(0.5)),
        new(-1 - HalfStepDb, "1.1 to 2.9 dB quieter", Palette.BetterBy(0)),
        new(1 + HalfStepDb, "Within 1 dB", Palette.Neutral),
        new(3 - HalfStepDb, "1.1 to 2.9 dB louder", Palette.WorseBy(0)),
        new(5 - HalfStepDb, "3 to 4.9 dB louder", Palette.WorseBy(0.5)),
        new(Unbounded, "5 dB or more louder", Palette.WorseBy(1)),
    ]);

    /// <summary>The level scale cut at other edges, each the lowest level of its class.</summary>
    public static ColourScale LevelsFrom(IReadOnlyList<double> edgesDb)
    {
        var show = NumberFormat.General.Show;
        return new(
        [
            new(edgesDb[0] - HalfStepDb, $"Below {show(edgesDb[0])} dB", Palette.Level(edgesDb[0] - 1.5)),
            .. edgesDb.Zip(edgesDb.Skip(1), (from, to) => new ColourClass(
                to - HalfStepDb, $"{show(from)} to {show(to - 0.1)} dB", Palette.Level((from + to) / 2))),
            new(Unbounded, $"{show(edgesDb[^1])} dB or more", Palette.Level(edgesDb[^1] + 1.5)),
        ]);
    }

    /// <summary>A scale centred on zero, with the same edges on each side.</summary>
    /// <param name="edges">Rising and positive. The first bounds the neutral class.</param>
    /// <param name="below">What a negative value is, as in "£100 to £1,000 loss".</param>
    public static ColourScale Diverging(
        IReadOnlyList<double> edges, NumberFormat format, string below, string above, bool aboveIsBetter)
    {
        var steps = Enumerable.Range(0, edges.Count).ToList();
        return new(
        [
            .. steps.Select(i => new ColourClass(-edges[i], $"{Span(i)} {below}", Shade(!aboveIsBetter, i))).Reverse(),
            new(edges[0], $"Within {format.Show(edges[0])}", Palette.Neutral),
            .. steps.Select(i => new ColourClass(Outer(i), $"{Span(i)} {above}", Shade(aboveIsBetter, i))),
        ]);

        double Outer(int i) => i + 1 < edges.Count ? edges[i + 1] : Unbounded;

        string Span(int i) => i + 1 < edges.Count
            ? $"{format.Show(edges[i])} to {format.Show(edges[i + 1])}"
            : $"Over {format.Show(edges[i])}";

        double Strength(int i) => i / Math.Max(1.0, edges.Count - 1);

        Rgb Shade(bool better, int i) => better ? Palette.BetterBy(Strength(i)) : Palette.WorseBy(Strength(i));
    }

    /// <summary>Three round edges, the last at most half the largest magnitude, and none under the least.</summary>
    public static double[] EdgesFor(IEnumerable<double> values, double least)
    {
        var largest = values.Select(Math.Abs).DefaultIfEmpty().Max();
        var top = Math.Max(RoundNumbers.AtMost(Math.Max(largest, least) / 2), least * 20);
        return [RoundNumbers.AtMost(top / 20), RoundNumbers.AtMost(top / 4), top];
    }

    public int IndexOf(double value)
    {
        var index = 0;
        while (index < Classes.Count - 1 && value > Classes[index].Upper)
        {
            index++;
        }

        return index;
    }

    public Rgb ColourOf(double value) => Classes[IndexOf(value)].Colour;
}
