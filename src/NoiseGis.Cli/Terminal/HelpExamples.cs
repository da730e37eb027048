using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace NoiseGis.Cli.Terminal;

/// <summary>Adds examples to the end of a command's help.</summary>
/// <param name="forRoot">Every other command is a <see cref="Verb"/>, and has its own.</param>
internal sealed class HelpExamples(HelpAction plain, params string[] forRoot) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var code = plain.Invoke(parseResult);
        var examples = parseResult.CommandResult.Command is Verb verb ? verb.Examples : forRoot;
        parseResult.InvocationConfiguration.Output.WriteLine(
            string.Join(Environment.NewLine + "  ", examples.Prepend("Examples:")));
        return code;
    }
}
