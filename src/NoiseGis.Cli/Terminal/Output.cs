namespace NoiseGis.Cli.Terminal;

/// <summary>Results go to standard output, and warnings to standard error.</summary>
internal static class Output
{
    public static void Print(params IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Console.WriteLine(line);
        }
    }

    public static void Warn(IEnumerable<Warning> warnings)
    {
        // Cautions come last, where they are seen.
        foreach (var warning in warnings.OrderBy(warning => warning.IsCaution))
        {
            var mark = warning.IsCaution ? "CAUTION: " : "";
            Console.Error.WriteLine($"warning {warning.Code} ({warning.Count:N0}): {mark}{warning.WithExamples(3)}");
        }
    }
}
