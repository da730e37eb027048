namespace NoiseGis.Inputs.Banded;

internal enum LabelForm
{
    /// <summary>&lt;45</summary>
    Below,

    /// <summary>45-47.9 or 45-48</summary>
    Range,

    /// <summary>60, to the nearest decibel</summary>
    Whole,

    /// <summary>81+</summary>
    From,

    /// <summary>&gt;81</summary>
    Above,
}

/// <summary>A band as a table names it. Its edges can depend on the other labels: see <see cref="Resolve"/>.</summary>
internal readonly partial record struct BandLabel(LabelForm Form, double Low, double High)
{
    private const double LowestDb = 20;
    private const double HighestDb = 130;

    public static BandLabel? Parse(object? cell)
    {
        if (Cells.Text(cell) is not { Length: < 60 } text
            || Pattern().Match(Padding().Replace(text, "")) is not { Success: true } match)
        {
            return null;
        }

        var first = Number(match.Groups["first"]);
        var upper = Band.UpperEdge(Has("second") ? Number(match.Groups["second"]) : first);
        BandLabel? label = first switch
        {
            0 when Has("second") => new(LabelForm.Below, double.NegativeInfinity, upper),
            _ when Has("second") => new(LabelForm.Range, first, upper),
            _ when Has("below") => new(LabelForm.Below, double.NegativeInfinity, upper),
            _ when Has("from") => new(LabelForm.From, first, double.PositiveInfinity),
            _ when Has("above") => new(LabelForm.Above, upper, double.PositiveInfinity),
            _ => double.IsInteger(first) ? new(LabelForm.Whole, first - 0.5, first + 0.5) : null,
        };
        return label is (_, var low, var high) && low < high && IsPlausible(low) && IsPlausible(high) ? label : null;

        bool Has(string part) => match.Groups[part].Success;
    }

    /// <summary>The band that each of a study's labels stands for.</summary>
    public static Dictionary<BandLabel, Band> Resolve(IReadOnlyCollection<BandLabel> labels)
    {
        // Beside whole decibels, "<45" means 44 and less, and ">81" means 82 and more.
        var margin = labels.Any(label => label.Form == LabelForm.Whole) ? 0.5 : 0;

        // "45-47, 48-50" counts its upper ends in; "45-48, 48-51" does not.
        var ranges = labels.Where(label => label.Form == LabelForm.Range).ToList();
        var inclusive = ranges.Exists(range => ranges.Exists(next => next.Low == range.High + 1))
            && !ranges.Exists(range => ranges.Exists(next => next.Low == range.High));
        return labels.ToDictionary(label => label, label => label.Form switch
        {
            LabelForm.Range when inclusive => new Band(label.Low, label.High + 1),
            LabelForm.Above when inclusive && ranges.Exists(range => range.High == label.Low) =>
                new Band(label.Low + 1, label.High),
            LabelForm.Below => new Band(label.Low, label.High - margin),
            LabelForm.From => new Band(label.Low - margin, label.High),
            LabelForm.Above => new Band(label.Low + margin, label.High),
            _ => new Band(label.Low, label.High),
        });
    }

    private static bool IsPlausible(double edge) => double.IsInfinity(edge) || edge is >= LowestDb and <= HighestDb;

    private static double Number(Group group) =>
        double.Parse(group.Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\s+|dB\s*(\(A\)|A(?!n))?|^'", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Padding();

    [GeneratedRegex(
        @"^(?:(?<below><|under|below|lessthan)|(?<from>>=|≥)|(?<above>>|over|above|morethan))?"
        + @"(?<first>[0-9]+(?:[.,][0-9]+)?)"
        + @"(?:(?:[-–—−]|to)<?(?<second>[0-9]+(?:[.,][0-9]+)?)|(?<from>\+|andover|andabove|ormore))?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Pattern();
}
