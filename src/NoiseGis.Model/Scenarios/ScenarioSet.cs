using System.Globalization;

namespace NoiseGis.Model.Scenarios;

/// <summary>A case and a year.</summary>
/// <param name="Index">Its place in every array that is "by scenario".</param>
internal sealed record Scenario(int Index, string Case, int Year)
{
    public bool IsDoMinimum => Case == ScenarioSet.DoMinimum;

    /// <summary>As columns end: <c>dm_2027</c>.</summary>
    public string Suffix => string.Create(CultureInfo.InvariantCulture, $"{Case}_{Year}");

    /// <summary>The names that a field is looked up under, most specific first.</summary>
    public string[] NamesFor(string field) =>
        [$"{field}_{Suffix}", $"{field}_{Case}", string.Create(CultureInfo.InvariantCulture, $"{field}_{Year}"), field];
}

/// <summary>The indexes of two scenarios that are compared.</summary>
internal readonly record struct ScenarioPair(int Without, int With);

/// <summary>Every scenario of a study: year by year, Do-Minimum and then each option.</summary>
internal sealed class ScenarioSet(IReadOnlyList<int> years, IReadOnlyList<string> options)
{
    public const string DoMinimum = "dm";

    /// <summary>Rising. The first is the opening year.</summary>
    public IReadOnlyList<int> Years => years;

    public IReadOnlyList<string> Options => options;

    public IReadOnlyList<Scenario> All { get; } =
    [
        .. years.SelectMany(year => options.Prepend(DoMinimum).Select(name => (name, year)))
            .Select((pair, index) => new Scenario(index, pair.name, pair.year)),
    ];

    public int Count => All.Count;

    /// <summary>Where a field that is needed only once, such as a deprivation quintile, is read.</summary>
    public Scenario LastDoMinimum => Without(All[^1]);

    public Scenario Of(string caseName, int year) =>
        All.First(scenario => scenario.Case == caseName && scenario.Year == year);

    public ScenarioPair Pair(string option, int year) => new(Of(DoMinimum, year).Index, Of(option, year).Index);

    /// <summary>Do-Minimum in the same year.</summary>
    public Scenario Without(Scenario scenario) => All[scenario.Index - scenario.Index % (Options.Count + 1)];

    /// <summary>What it grows out of: an option from Do-Minimum, and that from its previous year, if any.</summary>
    public Scenario? Before(Scenario scenario) =>
        scenario.IsDoMinimum ? All.ElementAtOrDefault(scenario.Index - Options.Count - 1) : Without(scenario);

    /// <summary>Whether something, by scenario index, differs between an option and its Do-Minimum.</summary>
    public bool Differ<T>(Func<int, T> valueIn) =>
        WithScheme.Any(with => !EqualityComparer<T>.Default.Equals(valueIn(with.Index), valueIn(Without(with).Index)));

    /// <summary>Every scenario but the Do-Minimum's.</summary>
    public IEnumerable<Scenario> WithScheme => All.Where(scenario => !scenario.IsDoMinimum);

    public IEnumerable<Scenario> In(ScenarioMask mask) => All.Where(scenario => mask.Has(scenario.Index));

    /// <summary>An array by scenario.</summary>
    public T[] Map<T>(Func<Scenario, T> value) => [.. All.Select(value)];

    public ScenarioMask Where(Func<Scenario, bool> test) => MaskOf(All.Where(test));

    /// <summary>The distinct forms that a feature takes where it is present, each with its scenarios.</summary>
    public List<(T Form, ScenarioMask Scenarios)> Forms<T>(ScenarioMask present, Func<Scenario, T> formIn) =>
        [.. In(present).GroupBy(formIn, (form, scenarios) => (form, MaskOf(scenarios)))];

    private static ScenarioMask MaskOf(IEnumerable<Scenario> scenarios) =>
        ScenarioMask.Of(scenarios.Select(scenario => scenario.Index));
}
