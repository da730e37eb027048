namespace NoiseGis.Cli.Commands;

/// <summary>Options that mean the same in several commands.</summary>
internal static class CommonOptions
{
    public static Option<bool> Quiet() =>
        new("--quiet") { Description = "Show no progress and no summary. Warnings and errors are still shown." };

    public static Option<int> Threads() => Count(
        "--threads", "How many threads to calculate with. Results do not depend on it.", Environment.ProcessorCount, 1024);

    public static Option<int> Count(string name, string description, int standard, int most) => new(name)
    {
        Description = description,
        HelpName = "N",
        DefaultValueFactory = _ => standard,
        CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, out var count) || count < 1 || count > most)
            {
                result.AddError($"{name} must be a whole number from 1 to {most}.");
            }

            return count;
        },
    };
}
