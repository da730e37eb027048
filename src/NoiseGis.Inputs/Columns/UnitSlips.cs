namespace NoiseGis.Inputs.Columns;

/// <summary>Watches whole columns of bare numbers for the wrong unit, which no single value would show.</summary>
internal sealed class UnitSlips(string section, Findings findings)
{
    /// <summary>Britain's limits in mph. In km/h they would be 32, 48, 64 and so on.</summary>
    private static readonly double[] SpeedLimits = [20, 30, 40, 50, 60, 70];

    private readonly Dictionary<int, Seen> columns = [];

    public void See(NumberField field, LayerColumn column, double number)
    {
        if (field.FractionsBelow is null && !IsSpeed(field))
        {
            return;
        }

        if (!columns.TryGetValue(column.Index, out var seen))
        {
            columns[column.Index] = seen = new Seen(field, column);
        }

        seen.Largest = Math.Max(seen.Largest, Math.Abs(number));
        seen.HasDecimals |= !double.IsInteger(number);
        if (number != 0 && seen.Numbers.Count <= SpeedLimits.Length)
        {
            seen.Numbers.Add(number);
        }
    }

    /// <param name="inBritain">Elsewhere, round speeds are as likely to be km/h.</param>
    public void Report(bool inBritain)
    {
        foreach (var seen in columns.Values)
        {
            var (field, column) = seen;
            var setUnit = $"Set {section}.units.{field.Name} to";
            if (seen.HasDecimals && seen.Largest <= field.FractionsBelow)
            {
                findings.Problem(
                    $"{column.Source.Name}: no value in the column \"{column.Name}\" is above "
                    + $"{Cells.Text(field.FractionsBelow)}, so they look like fractions, but {field.Name} is a "
                    + $"percentage. {setUnit} \"{FieldUnits.Fraction}\", or to \"%\" if they really are so small.");
            }

            if (inBritain && IsSpeed(field) && seen.Numbers.Count >= 3 && seen.Numbers.IsSubsetOf(SpeedLimits))
            {
                findings.Warn(
                    Codes.SpeedsLikeMph,
                    $"{section}: every speed is a British limit in mph, but they were taken as km/h. "
                    + $"{setUnit} \"mph\", or to \"km/h\" to confirm.",
                    column.Name);
            }
        }
    }

    private static bool IsSpeed(NumberField field) => field.Unit == "km/h";

    private sealed record Seen(NumberField Field, LayerColumn Column)
    {
        public double Largest { get; set; }

        public bool HasDecimals { get; set; }

        /// <summary>The distinct ones besides 0, until there are too many for all to be speed limits.</summary>
        public HashSet<double> Numbers { get; } = [];
    }
}
