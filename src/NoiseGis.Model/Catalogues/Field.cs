namespace NoiseGis.Model.Catalogues;

/// <summary>One of a layer's fields, under our name. Checks, suggestions and the manual come from these.</summary>
internal record Field(string Name, string Meaning)
{
    /// <summary>False for a field, such as an id, that has one value for all scenarios.</summary>
    public bool Varies { get; init; } = true;

    /// <summary>What holds without it, in words, where that is not one value.</summary>
    public string? Otherwise { get; init; }

    /// <summary>A field with one value for all scenarios.</summary>
    public static Field Fixed(string name, string meaning) => new(name, meaning) { Varies = false };
}

/// <summary>A yes-or-no field.</summary>
internal sealed record FlagField(string Name, string Meaning, bool Default = false) : Field(Name, Meaning);

/// <param name="Unit">As a message says it: "km/h". Empty for a plain count.</param>
/// <param name="Min">The least plausible value.</param>
/// <param name="Max">The greatest plausible value.</param>
internal sealed record NumberField(string Name, string Unit, double Min, double Max, string Meaning = "")
    : Field(Name, Meaning)
{
    /// <summary>The unit of a count of traffic.</summary>
    public const string Vehicles = "vehicles";

    public double? Default { get; init; }

    /// <summary>What may follow the number in a cell.</summary>
    public IReadOnlyList<string> Suffixes { get; init; } = Unit.Length > 0 ? [Unit] : [];

    public bool Whole { get; init; }

    /// <summary>For a percentage: a column with nothing above this is taken to hold fractions by mistake.</summary>
    public double? FractionsBelow { get; init; }

    /// <summary>Words that stand for standard values.</summary>
    public IReadOnlyDictionary<string, double>? Names { get; init; }

    public bool CountsVehicles => Unit == Vehicles;

    public static NumberField Level(string name, string meaning = "") => new(name, "dB", 1, 130, meaning);

    /// <summary>The same kind of number under another name.</summary>
    public NumberField As(string name, string meaning) => this with { Name = name, Meaning = meaning };

    /// <summary>The same, with one value for all scenarios and no default.</summary>
    public NumberField Once() => this with { Varies = false, Default = null };
}

/// <summary>One feature's fields, for a profile to read its own. A getter gives null for an empty or bad one.</summary>
internal interface IFeatureFields
{
    ScenarioSet Scenarios { get; }

    string? Text(Field field, Scenario? scenario = null);

    double? Number(NumberField field, Scenario? scenario = null);

    double Required(NumberField field, Scenario? scenario = null);

    bool Flag(FlagField field, Scenario? scenario = null);

    void Problem(string fieldName, string text);

    void Warn(WarningCode code, string text);
}
