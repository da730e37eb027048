using System.Collections.Concurrent;

namespace NoiseGis.Model.Running;

/// <summary>
/// Gathers a run's warnings, and the problems that will stop it, so that all are shown at once. Thread-safe.
/// </summary>
internal sealed class Findings
{
    private const int MostExamples = 5;
    private const int MostProblemsOfAKind = 20;

    /// <summary>A doubt about this much of a study could move its value by as much.</summary>
    private const double CautionShare = 0.1;

    // Short before long puts row numbers in numeric order. Sorting keeps the examples the same in any feature order.
    private static readonly Comparer<string> ExampleOrder =
        Comparer<string>.Create((a, b) => a.Length != b.Length ? a.Length - b.Length : string.CompareOrdinal(a, b));

    private readonly Lock gate = new();
    private readonly Dictionary<(string Code, string Message), Tally> tallies = [];
    private readonly ConcurrentDictionary<string, long> featuresByLayer = [];
    private readonly Dictionary<string, (double Part, double Whole)> weights = [];
    private readonly List<string> problems = [];
    private readonly Dictionary<string, long> problemsByKind = [];

    /// <summary>Ordered by code, so that they are the same for the same inputs.</summary>
    public IReadOnlyList<Warning> Warnings
    {
        get
        {
            lock (gate)
            {
                return
                [
                    .. tallies.Values
                        .OrderBy(tally => tally.Code.Name, StringComparer.Ordinal)
                        .ThenBy(tally => tally.Message, StringComparer.Ordinal)
                        .Select(ToWarning),
                ];
            }
        }
    }

    public IReadOnlyList<string> Problems
    {
        get
        {
            lock (gate)
            {
                var unlisted = problemsByKind.Where(kind => kind.Value > MostProblemsOfAKind)
                    .Select(kind => $"{kind.Key}: {kind.Value - MostProblemsOfAKind} more problems like those above.");
                return [.. problems, .. unlisted];
            }
        }
    }

    /// <summary>Counts one more case of a warning. Calls with the same code and message make one warning.</summary>
    /// <param name="message">Starts with the layer's name and a colon, and names no file, so that it is the same
    /// whatever the source format.</param>
    public void Warn(WarningCode code, string message, string? example = null, long count = 1)
    {
        lock (gate)
        {
            if (!tallies.TryGetValue((code.Name, message), out var tally))
            {
                tallies[(code.Name, message)] = tally = new Tally(code, message);
            }

            tally.Count += count;
            tally.Code = code.Caution > tally.Code.Caution ? code : tally.Code;
            if (example is not null)
            {
                tally.Examples.Add(example);
            }

            if (tally.Examples.Count > MostExamples)
            {
                tally.Examples.Remove(tally.Examples.Max!);
            }
        }
    }

    /// <summary>Counts a case of a warning for each of some ids, if there are any.</summary>
    public void WarnOfEach(WarningCode code, string message, IEnumerable<string?> examples)
    {
        foreach (var example in examples)
        {
            Warn(code, message, example);
        }
    }

    /// <summary>Gives the size that a layer's <see cref="Caution.IfCommon"/> warnings are weighed against.</summary>
    public void CountFeatures(string layer, long features) => featuresByLayer[layer] = features;

    /// <summary>Adds to what is assessed, and to the part that a <see cref="Caution.IfWeighty"/> code is in.</summary>
    public void Weigh(WarningCode code, double part, double whole)
    {
        lock (gate)
        {
            var sum = weights.GetValueOrDefault(code.Name);
            weights[code.Name] = (sum.Part + part, sum.Whole + whole);
        }
    }

    /// <summary>Records bad input.</summary>
    /// <param name="kind">Such as "roads.csv, speed". Only the first few of a kind are listed, so that they hide no
    /// other kind.</param>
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

    public void AddProblems(IEnumerable<string> messages) => messages.ToList().ForEach(message => Problem(message));

    public void Raise(Remark remark, string feature)
    {
        if (remark.Code is null)
        {
            Problem(remark.Message, remark.Kind);
        }
        else
        {
            var code = Codes.Named(remark.Code);
            code = code == Codes.LevelImplausible ? code with { Caution = Caution.IfCommon } : code;
            Warn(code.Unless(harmless: code == Codes.ValueDefaulted), remark.Message, feature);
        }
    }

    private Warning ToWarning(Tally tally)
    {
        var layer = tally.Message.Split(':')[0];
        var (part, whole) = weights.GetValueOrDefault(tally.Code.Name);
        var isCaution = tally.Code.Caution switch
        {
            Caution.IfCommon => featuresByLayer.TryGetValue(layer, out var all) && tally.Count >= CautionShare * all,
            Caution.IfWeighty => part > 0 && part >= CautionShare * whole,
            var caution => caution == Caution.Always,
        };
        return new Warning(tally.Code.Name, tally.Count, tally.Message, [.. tally.Examples], isCaution);
    }

    private sealed class Tally(WarningCode code, string message)
    {
        public WarningCode Code { get; set; } = code;

        public string Message => message;

        public long Count { get; set; }

        public SortedSet<string> Examples { get; } = new(ExampleOrder);
    }
}
