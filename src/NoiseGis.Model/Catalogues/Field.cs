namespace NoiseGis.Model.Catalogues;

/// <summary>One of a layer's fields, under our name. Checks, suggestions and the manual come from these.</summary>
/// <param name="Varies">False for a field, such as an id, that has one value for all scenarios.</param>
/// <param name="Otherwise">What holds without it, in words, where that is not one value.</param>
internal record Field(string Name, string Meaning, bool Varies = true, string? Otherwise = null)
{
    /// <summary>A field with one value for all scenarios.</summary>
    public static Field Fixed(string name, string meaning) => new(name, meaning, Varies: false);
}

/// <summary>A yes-or-no field.</summary>
internal sealed record FlagField(string Name, string Meaning, bool Default = false) : Field(Name, Meaning);

/// <param name="Unit">As a message says it: "km/h". Empty for a plain count.</param>
/// <param name="Min">The least plausible value.</param>
/// <param name="Max">The greatest plausible value.</param>
/// <param name="FractionsBelow">For a percentage: a column with nothing above it holds fractions by mistake.</param>
/// <param name="Names">Words that stand for standard values.</param>
internal sealed record NumberField(
    string Name,
    string Unit,
    double Min,
    double Max,
    string Meaning = "",
    double? Default = null,
    bool Whole = false,
    double? FractionsBelow = null,
    IReadOnlyDictionary<string, double>? Names = null)
    : Field(Name, Meaning)
{
    /// <summary>The unit of a count of traffic.</summary>
    public const string Vehicles = "vehicles";

    /// <summary>What may follow the number in a cell.</summary>
    public IReadOnlyList<string> Suffixes { get; init; } = Unit.Length > 0 ? [Unit] : [];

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
