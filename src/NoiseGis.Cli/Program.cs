using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;
using NoiseGis.Cli.Commands;
using NoiseGis.Pipeline;

WarmUp.Start();

// Messages, like results, are the same in every locale.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

var root = new RootCommand(
    "Transport noise appraisal: links, buildings and zones in; valued layers, a workbook and a report out.")
{
    new RunCommand(),
    new CheckCommand(),
    new ExplainCommand(),
    new InitCommand(),
    new DbCommand(),
    new ValidateCommand(),
    new ComplyCommand(),
    new WorkerCommand(),
};
var help = root.Options.OfType<HelpOption>().Single();
help.Action = new HelpExamples(
    (HelpAction)help.Action!, "noisegis init study", "noisegis run study/project.toml", "noisegis run --help");

// A value may start with @, so it never names a response file.
var parsed = root.Parse(
    args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
{
    foreach (var error in parsed.Errors)
    {
        Console.Error.WriteLine($"error: {Failures.WithoutPasswords(error.Message)}");
    }

    var command = parsed.CommandResult.Parent is CommandResult ? $" {args[0]}" : "";
    Console.Error.WriteLine($"See \"noisegis{command} --help\".");
    return ExitCodes.BadInput;
}

return parsed.Invoke(
    new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
