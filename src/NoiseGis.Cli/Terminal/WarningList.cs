namespace NoiseGis.Cli.Terminal;

internal static class WarningList
{
    public static void Show(IEnumerable<Warning> warnings)
    {
        // Cautions come last, where they are seen.
        foreach (var warning in warnings.OrderBy(warning => warning.IsCaution))
        {
            var mark = warning.IsCaution ? "CAUTION: " : "";
            Console.Error.WriteLine($"warning {warning.Code} ({warning.Count:N0}): {mark}{warning.WithExamples(3)}");
        }
    }
}
