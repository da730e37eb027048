using NoiseGis.Gis;

namespace NoiseGis.Pipeline.Running;

/// <summary>Something repaired, defaulted, unplaced or left out, with how often and a few ids.</summary>
internal sealed record Warning(string Code, long Count, string Message, IReadOnlyList<string> Examples);

/// <summary>Gathers a run's warnings, and the problems that will stop it, so that all are shown at once. Thread-safe.</summary>
internal sealed class Findings
{
    private const int MostExamples = 5;
    private const int MostProblemsOfAKind = 20;

    // Short before long puts row numbers in numeric order. Sorting keeps the examples the same in any feature order.
    private static readonly Comparer<string> ExampleOrder =
        Comparer<string>.Create((a, b) => a.Length != b.Length ? a.Length - b.Length : string.CompareOrdinal(a, b));

    private readonly Lock gate = new();
    private readonly Dictionary<(string Code, string Message), Tally> warnings = [];
    private readonly List<string> problems = [];
    private readonly Dictionary<string, long> problemsByKind = [];

    /// <summary>Ordered by code, so that they are the same for the same inputs.</summary>
    public IReadOnlyList<Warning> Warnings
    {
        get
        {
            lock (gate)
            {
                return [.. warnings.Select(pair => new Warning(pair.Key.Code, pair.Value.Count, pair.Key.Message, [.. pair.Value.Examples]))
                    .OrderBy(warning => warning.Code, StringComparer.Ordinal).ThenBy(warning => warning.Message, StringComparer.Ordinal)];
            }
        }
    }

    /// <summary>Counts one more case of a warning. Calls with the same code and message make one warning.</summary>
    /// <param name="message">Names the layer, not the file, so that it is the same whatever the source format.</param>
    public void Warn(string code, string message, string? example = null, long count = 1)
    {
        lock (gate)
        {
            if (!warnings.TryGetValue((code, message), out var tally))
            {
                warnings[(code, message)] = tally = new Tally();
            }

            tally.Count += count;
            if (example is not null && tally.Examples.Add(example) && tally.Examples.Count > MostExamples)
            {
                tally.Examples.Remove(tally.Examples.Max!);
            }
        }
    }

    /// <summary>Records bad input.</summary>
    /// <param name="kind">Such as "roads.csv, speed". Only the first few of a kind are listed, so that they hide no other kind.</param>
    public void Problem(string message, string? kind = null)
    {
        lock (gate)
        {
            if (kind is null || problemsByKind.GetValueOrDefault(kind) < MostProblemsOfAKind)
            {
                if (problems.Contains(message))
                {
                    return;
                }

                problems.Add(message);
            }

            if (kind is not null)
            {
                problemsByKind[kind] = problemsByKind.GetValueOrDefault(kind) + 1;
            }
        }
    }

    /// <summary>Runs a step whose bad input should not hide the next step's.</summary>
    public T? Attempt<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException failure)
        {
            foreach (var problem in failure.Problems)
            {
                Problem(problem);
            }

            return default;
        }
    }

    public void ThrowIfProblems()
    {
        lock (gate)
        {
            if (problems.Count > 0)
            {
                throw new InputException([.. problems, .. problemsByKind.Where(kind => kind.Value > MostProblemsOfAKind)
                    .Select(kind => $"{kind.Key}: {kind.Value - MostProblemsOfAKind} more problems like those above.")]);
            }
        }
    }

    private sealed class Tally
    {
        public long Count { get; set; }

        public SortedSet<string> Examples { get; } = new(ExampleOrder);
    }
}
