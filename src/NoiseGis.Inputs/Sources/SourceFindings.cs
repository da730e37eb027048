using System.Text.Json;

namespace NoiseGis.Inputs.Sources;

/// <summary>Turns what sources throw and note into a run's findings.</summary>
internal static class SourceFindings
{
    /// <summary>Runs a step whose bad input should not hide the next step's.</summary>
    public static T? Attempt<T>(this Findings findings, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException failure)
        {
            findings.AddProblems(failure.Problems);
            return default;
        }
    }

    public static void ThrowIfProblems(this Findings findings)
    {
        if (findings.Problems is { Count: > 0 } problems)
        {
            throw new InputException(problems);
        }
    }

    public static void WarnOfNotes(this Findings findings, string section, IFeatureSource source)
    {
        foreach (var note in source.Notes)
        {
            findings.Warn(CodeOf(note.Kind), $"{section}: {note.Message}", note.Example, note.Count);
        }
    }

    public static WarningCode CodeOf(NoteKind kind) =>
        Codes.Named(JsonNamingPolicy.SnakeCaseLower.ConvertName($"{kind}"));

    public static string Place(this IFeatureSource source, Feature feature)
    {
        var (name, number) = source is CombinedSource files ? files.Origin(feature) : (source.Name, feature.Number);
        return feature.Row is { } row ? $"{name}, row {row}" : $"{name}, feature {number}";
    }
}
