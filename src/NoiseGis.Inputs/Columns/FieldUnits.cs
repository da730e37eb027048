namespace NoiseGis.Inputs.Columns;

/// <summary>The units in which a field may be given, besides its own.</summary>
internal static class FieldUnits
{
    public const string Fraction = "fraction";

    private const double KmInMile = 1.609344;

    private static readonly Dictionary<(string Ours, string Theirs), double> Factors = new()
    {
        [("km/h", "mph")] = KmInMile,
        [("km/h", "m/s")] = 3.6,
        [("m", "ft")] = 0.3048,
        [("m", "km")] = 1000,
        [("m", "cm")] = 0.01,
        [("m", "mm")] = 0.001,
        [("km", "m")] = 0.001,
        [("km", "miles")] = KmInMile,
        [("%", Fraction)] = 100,
    };

    /// <summary>What turns a number in this unit into the field's own, or null if nothing does.</summary>
    /// <param name="unit">Null for a bare number.</param>
    public static double? Factor(NumberField field, string? unit)
    {
        if (unit is null || UnitNames.Same(field.Unit, unit) || HasSuffix(field, unit))
        {
            return 1;
        }

        var isShare = field is { Unit: "", Max: 1 };
        return (UnitNames.Normalise(unit) ?? unit.ToLowerInvariant()) switch
        {
            "%" when isShare => 0.01,
            Fraction when isShare => 1,
            var theirs => Factors.TryGetValue((field.Unit, theirs), out var factor) ? factor : null,
        };
    }

    public static IEnumerable<string> Choices(NumberField field) =>
        Factors.Keys.Where(pair => pair.Ours == field.Unit).Select(pair => pair.Theirs).Prepend(field.Unit)
            .Where(unit => unit.Length > 0);

    /// <summary>Rounded, so that 0.07 as a fraction is exactly the 7 that a percentage would give.</summary>
    public static double Convert(double number, double factor) => factor == 1 ? number : Math.Round(number * factor, 9);

    private static bool HasSuffix(NumberField field, string unit) =>
        field.Suffixes.Any(suffix => UnitNames.Same(suffix, unit));
}
