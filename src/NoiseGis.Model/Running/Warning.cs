namespace NoiseGis.Model.Running;

/// <summary>Something repaired, defaulted, unplaced or left out, with how often and a few ids.</summary>
/// <param name="IsCaution">It could change the answer.</param>
internal sealed record Warning(string Code, long Count, string Message, IReadOnlyList<string> Examples, bool IsCaution)
{
    public string WithExamples(int most) =>
        Examples.Count == 0 ? Message : $"{Message} For example: {string.Join(", ", Examples.Take(most))}.";
}

/// <summary>A warning or problem about one feature, held back until it is known whether the field is used.</summary>
/// <param name="Code">Null for a problem.</param>
/// <param name="Kind">What a problem is grouped by.</param>
[MemoryPackable]
internal sealed partial record Remark(string Message, string? Code, string? Kind);
