namespace NoiseGis.Cli.Terminal;

/// <summary>A command. Its help lists its options in the order that they are added, and ends with examples.</summary>
internal abstract class Verb(string name, string description, params string[] examples) : Command(name, description)
{
    public string[] Examples => examples;

    public Argument<T> AddArgument<T>(string name, string description)
    {
        var argument = new Argument<T>(name) { Description = description };
        Add(argument);
        return argument;
    }

    /// <param name="valueName">What the help calls the option's value.</param>
    public Option<T> AddOption<T>(string name, string? valueName, string description)
    {
        var option = new Option<T>(name) { Description = description, HelpName = valueName };
        Add(option);
        return option;
    }

    public Option<bool> AddFlag(string name, string description) => AddOption<bool>(name, null, description);

    public Option<bool> AddQuiet() =>
        AddFlag("--quiet", "Show no progress and no summary. Warnings and errors are still shown.");

    public Option<int> AddThreads() => AddCount(
        "--threads",
        "How many threads to calculate with. Results do not depend on it.",
        standard: Environment.ProcessorCount,
        most: 1024);

    public Option<int> AddCount(string name, string description, int standard, int most)
    {
        var option = AddOption<int>(name, "N", description);
        option.DefaultValueFactory = _ => standard;
        option.CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, out var count) || count < 1 || count > most)
            {
                result.AddError($"{name} must be a whole number from 1 to {most}.");
            }

            return count;
        };
        return option;
    }

    /// <param name="work">Returns the exit code.</param>
    protected void Does(Func<ParseResult, CancellationToken, int> work) =>
        SetAction(parsed => CommandGuard.Run(cancel => work(parsed, cancel)));
}
