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

/// <summary>Every scenario of a study: year by year, Do-Minimum and then each option.</summary>
internal sealed class ScenarioSet
{
    public const string DoMinimum = "dm";

    public ScenarioSet(IReadOnlyList<int> years, IReadOnlyList<string> options)
    {
        (Years, Options) = (years, options);
        All = [.. years.SelectMany(year => options.Prepend(DoMinimum).Select(name => (name, year)))
            .Select((pair, index) => new Scenario(index, pair.name, pair.year))];
    }

    /// <summary>Rising. The first is the opening year.</summary>
    public IReadOnlyList<int> Years { get; }

    public IReadOnlyList<string> Options { get; }

    public IReadOnlyList<Scenario> All { get; }

    public int Count => All.Count;

    /// <summary>Where a field that is needed only once, such as a deprivation quintile, is read.</summary>
    public Scenario LastDoMinimum => Without(All[^1]);

    public Scenario Of(string caseName, int year) => All.First(scenario => scenario.Case == caseName && scenario.Year == year);

    /// <summary>Do-Minimum in the same year.</summary>
    public Scenario Without(Scenario scenario) => All[scenario.Index - scenario.Index % (Options.Count + 1)];

    /// <summary>Every scenario but the Do-Minimum's.</summary>
    public IEnumerable<Scenario> WithScheme => All.Where(scenario => !scenario.IsDoMinimum);

    public IEnumerable<Scenario> In(ScenarioMask mask) => All.Where(scenario => mask.Has(scenario.Index));

    /// <summary>An array by scenario.</summary>
    public T[] Map<T>(Func<Scenario, T> value)
    {
        var values = new T[Count];
        for (var index = 0; index < values.Length; index++)
        {
            values[index] = value(All[index]);
        }

        return values;
    }

    public ScenarioMask Where(Func<Scenario, bool> test)
    {
        var mask = default(ScenarioMask);
        for (var index = 0; index < Count; index++)
        {
            mask = test(All[index]) ? mask.With(index) : mask;
        }

        return mask;
    }

    /// <summary>The distinct forms that a feature takes in the scenarios where it is present, each with its scenarios.</summary>
    public List<(T Form, ScenarioMask Scenarios)> Forms<T>(ScenarioMask present, Func<Scenario, T> formIn)
    {
        var forms = new List<(T Form, ScenarioMask Scenarios)>(1);
        foreach (var scenario in In(present))
        {
            var form = formIn(scenario);
            var index = forms.FindIndex(known => EqualityComparer<T>.Default.Equals(known.Form, form));
            if (index < 0)
            {
                forms.Add((form, default(ScenarioMask).With(scenario.Index)));
            }
            else
            {
                forms[index] = (form, forms[index].Scenarios.With(scenario.Index));
            }
        }

        return forms;
    }
}
