namespace NoiseGis.Model.Scenarios;

/// <summary>A set of scenarios, by their index in the scene.</summary>
internal readonly record struct ScenarioMask(ulong Bits)
{
    public const int Capacity = 64;

    public static ScenarioMask All { get; } = new(ulong.MaxValue);

    /// <summary>Scenarios 0 to count - 1.</summary>
    public static ScenarioMask First(int count) => new(count == Capacity ? ulong.MaxValue : (1UL << count) - 1);

    public static ScenarioMask Of(IEnumerable<int> scenarios) =>
        scenarios.Aggregate(default(ScenarioMask), (mask, scenario) => mask.With(scenario));

    public bool Has(int scenario) => (Bits >> scenario & 1) != 0;

    public ScenarioMask With(int scenario) => new(Bits | 1UL << scenario);

    /// <summary>The first of them.</summary>
    public int Lowest => System.Numerics.BitOperations.TrailingZeroCount(Bits);

    public ScenarioMask And(ScenarioMask other) => new(Bits & other.Bits);

    public ScenarioMask Or(ScenarioMask other) => new(Bits | other.Bits);

    /// <summary>These scenarios in groups, each wholly in or wholly out of every one of some other sets.</summary>
    public List<ScenarioMask> PartedBy(IEnumerable<ScenarioMask> others) => others.Distinct().Aggregate(
        new List<ScenarioMask> { this },
        (groups, other) =>
        [
            .. groups.SelectMany(group => new[] { group.And(other), new(group.Bits & ~other.Bits) })
                .Where(part => part != default),
        ]);

    /// <summary>A copy of an array by scenario, with null in the other scenarios.</summary>
    public T?[] Keep<T>(T?[] byScenario)
        where T : class
    {
        var mask = this;
        return [.. byScenario.Select((value, scenario) => mask.Has(scenario) ? value : null)];
    }
}
