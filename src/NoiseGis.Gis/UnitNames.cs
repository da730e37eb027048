using System.Collections.Frozen;

namespace NoiseGis.Gis;

/// <summary>The many ways in which people write a unit.</summary>
internal static class UnitNames
{
    private static readonly FrozenDictionary<string, string> Standard = new Dictionary<string, string[]>
    {
        ["%"] = ["%", "percent", "pct"],
        ["dB"] = ["db", "dba"],
        ["km/h"] = ["km/h", "kmh", "kph", "km/hr", "kmph"],
        ["mph"] = ["mph", "mi/h", "miles/h", "milesperhour"],
        ["m/s"] = ["m/s"],
        ["m"] = ["m", "metre", "metres", "meter", "meters"],
        ["km"] = ["km"],
        ["cm"] = ["cm"],
        ["mm"] = ["mm"],
        ["ft"] = ["ft", "feet", "foot"],
        ["miles"] = ["mi", "mile", "miles"],
        ["°"] = ["°", "deg", "degrees"],
        ["veh"] = ["veh", "vehs", "vehicles"],
        ["veh/18h"] = ["veh/18h", "veh/18hr", "vehicles/18h"],
        ["veh/day"] = ["veh/day", "veh/d", "veh/24h", "vehicles/day", "vpd"],
        ["veh/h"] = ["veh/h", "veh/hr", "veh/hour", "vehicles/hour", "vph"],
    }.SelectMany(unit => unit.Value, (unit, spelling) => KeyValuePair.Create(spelling, unit.Key)).ToFrozenDictionary();

    /// <summary>The usual spelling of a unit, such as "km/h" for "[KPH]", or null for an unknown one.</summary>
    public static string? Normalise(string unit) => Standard.GetValueOrDefault(Key(unit));

    public static bool IsKnown(string unit) => Normalise(unit) is not null;

    public static bool Same(string one, string other) =>
        (Normalise(one) ?? Key(one)) == (Normalise(other) ?? Key(other));

    /// <summary>Splits a header such as "Speed (mph)" into its name and its unit, if it ends in a known one.</summary>
    public static (string Name, string? Unit) SplitHeader(string header)
    {
        for (var start = header.Length - 2; start > 0; start--)
        {
            if (header[start] is '(' or '[' && header[^1] is ')' or ']' && Normalise(header[start..]) is { } unit)
            {
                return (header[..start].TrimEnd(), unit);
            }
        }

        return (header, null);
    }

    private static string Key(string unit) =>
        string.Concat(Cells.ColumnKey(unit).Where(letter => letter is not ('(' or ')' or '[' or ']')));
}
