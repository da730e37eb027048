namespace NoiseGis.Inputs.Columns;

/// <summary>Watches whole columns of bare numbers for the wrong unit, which no single value would show.</summary>
internal sealed class UnitSlips(string section, Findings findings)
{
    /// <summary>Britain's limits in mph. In km/h they would be 32, 48, 64 and so on.</summary>
    private static readonly double[] SpeedLimits = [20, 30, 40, 50, 60, 70];

    private readonly Dictionary<int, Seen> columns = [];

    public void See(NumberField field, LayerColumn column, double number)
    {
        if (field.FractionsBelow is null && field.Unit != "km/h")
        {
            return;
        }

        if (!columns.TryGetValue(column.Index, out var seen))
        {
            columns[column.Index] = seen = new Seen(field, column);
        }

        seen.Largest = Math.Max(seen.Largest, Math.Abs(number));
        seen.HasDecimals |= !double.IsInteger(number);
        seen.Limits |= number == 0 ? 0 : 1 << (Array.IndexOf(SpeedLimits, number) + 1);
    }

    /// <param name="inBritain">Elsewhere, round speeds are as likely to be km/h.</param>
    public void Report(bool inBritain)
    {
        foreach (var (field, column) in columns.Values.Where(seen => seen.HasDecimals && seen.Largest <= seen.Field.FractionsBelow))
        {
            findings.Problem(FormattableString.Invariant(
                $"{column.Source.Name}: no value in the column \"{column.Name}\" is above {field.FractionsBelow}, so they look like fractions, but ")
                + $"{field.Name} is a percentage. Set {section}.units.{field.Name} to \"{FieldUnits.Fraction}\", "
                + "or to \"%\" if they really are so small.");
        }

        foreach (var (field, column) in columns.Values.Where(seen =>
            inBritain && seen.Field.Unit == "km/h" && seen.Limits % 2 == 0 && int.PopCount(seen.Limits) > 2))
        {
            findings.Warn(Codes.SpeedsLikeMph, $"{section}: every speed is a British limit in mph, but they were taken as km/h. Set "
                + $"{section}.units.{field.Name} to \"mph\", or to \"km/h\" to confirm.", column.Name);
        }
    }

    private sealed record Seen(NumberField Field, LayerColumn Column)
    {
        public double Largest { get; set; }

        public bool HasDecimals { get; set; }

        /// <summary>A bit for each limit that was seen, above one for any other speed.</summary>
        public int Limits { get; set; }
    }
}
