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

    /// <summary>A copy of an array by scenario, with null in the other scenarios.</summary>
    public T?[] Keep<T>(T?[] byScenario)
        where T : class
    {
        var mask = this;
        return [.. byScenario.Select((value, scenario) => mask.Has(scenario) ? value : null)];
    }
}
