namespace NoiseGis.Gis;

/// <summary>Bad input or usage (exit code 2). Each problem is one message: where, what, and how to mend it.</summary>
internal sealed class InputException(IReadOnlyList<string> problems, Exception? cause = null)
    : Exception(string.Join(Environment.NewLine, problems), cause)
{
    public InputException(string problem, Exception? cause = null)
        : this([problem], cause)
    {
    }

    public IReadOnlyList<string> Problems { get; } = problems;
}
