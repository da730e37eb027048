using NetTopologySuite.Geometries;

namespace NoiseGis.Pipeline.Input;

/// <summary>One of a layer's fields, under our name.</summary>
internal record Field(string Name)
{
    /// <summary>False for a field, such as an id, that has one value for all scenarios.</summary>
    public bool Varies { get; init; } = true;

    /// <summary>For a yes-or-no field: what an empty cell means.</summary>
    public bool? WhenEmpty { get; init; }
}

/// <param name="Unit">As a message says it: "km/h". Empty for a plain count.</param>
/// <param name="Min">The least plausible value.</param>
/// <param name="Max">The greatest plausible value.</param>
internal sealed record NumberField(string Name, string Unit, double Min, double Max) : Field(Name)
{
    /// <summary>The unit of a count of traffic.</summary>
    public const string Vehicles = "vehicles";

    /// <summary>What may follow the number in a cell.</summary>
    public IReadOnlyList<string> Suffixes { get; init; } = Unit.Length > 0 ? [Unit] : [];

    public bool Whole { get; init; }

    public bool CountsVehicles => Unit == Vehicles;

    /// <summary>For a percentage: a column with nothing above this is taken to hold fractions by mistake.</summary>
    public double? FractionsBelow { get; init; }

    /// <summary>Words that stand for standard values.</summary>
    public IReadOnlyDictionary<string, double>? Names { get; init; }
}

/// <summary>Fields that several layers have.</summary>
internal static class CommonFields
{
    public static readonly Field Id = new("id") { Varies = false };
    public static readonly Field Name = new("name") { Varies = false };
    public static readonly Field Present = new("present") { WhenEmpty = true };
    public static readonly Field Tunnel = new("tunnel") { WhenEmpty = false };
    public static readonly Field Scheme = new("scheme") { WhenEmpty = false };
    public static readonly NumberField Speed = new("speed", "km/h", 0, 160);
    public static readonly NumberField HeavyPct = new("heavy_pct", "%", 0, 100) { FractionsBelow = 1 };
    public static readonly NumberField Households = new("households", "", 0, 1e8);
    public static readonly NumberField Population = new("population", "", 0, 1e9);
    public static readonly NumberField ImdQuintile = new("imd_quintile", "", 1, 5) { Whole = true };

    /// <summary>Up to a little over the tallest building in Britain or Australia.</summary>
    public static readonly NumberField Height = new("height", "m", 0, 400);

    public static NumberField Level(string name) => new(name, "dB", 1, 130);
}

/// <summary>What a kind of layer holds.</summary>
/// <param name="Dimensions">The geometry that it takes, most wanted first. Empty for a plain table.</param>
internal sealed record LayerSchema(IReadOnlyList<Dimension> Dimensions, IReadOnlyList<Field> Fields)
{
    /// <summary>The layer is of use even as a plain table.</summary>
    public bool GeometryOptional { get; init; }

    /// <summary>Its polygons are buildings, which should not overlap.</summary>
    public bool HasFootprints { get; init; }
}
