using NoiseGis.Pipeline.Running;

namespace NoiseGis.Cli.Terminal;

internal static class WarningList
{
    public static void Show(IEnumerable<Warning> warnings)
    {
        foreach (var warning in warnings)
        {
            var examples = warning.Examples.Count == 0 ? "" : $" For example: {string.Join(", ", warning.Examples.Take(3))}.";
            Console.Error.WriteLine($"warning {warning.Code} ({warning.Count:N0}): {warning.Message}{examples}");
        }
    }
}
