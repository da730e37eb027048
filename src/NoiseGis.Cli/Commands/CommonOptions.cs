using System.CommandLine;

namespace NoiseGis.Cli.Commands;

/// <summary>Options that mean the same in several commands.</summary>
internal static class CommonOptions
{
    public static Option<bool> Quiet() =>
        new("--quiet") { Description = "Show no progress and no summary. Warnings and errors are still shown." };

    public static Option<int> Threads() => new("--threads")
    {
        Description = "How many threads to calculate with. Results do not depend on it.",
        HelpName = "N",
        DefaultValueFactory = _ => Environment.ProcessorCount,
        CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, out var count) || count is < 1 or > 1024)
            {
                result.AddError("--threads must be a whole number from 1 to 1024.");
            }

            return count;
        },
    };
}
