using System.Text.RegularExpressions;

namespace NoiseGis.EndToEnd.Tests.Compatibility;

public sealed partial class StoredCommandTests
{
    public static TheoryData<string> Releases => [.. StoredRelease.Names];

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_command_and_flag_is_still_offered(string release)
    {
        // Each line is a command, as "noisegis db runs", or a command and one flag.
        var promised = File.ReadAllLines(new StoredRelease(release).Recorded("commands.txt"));
        var commands = promised.Where(line => !line.Contains(" -", StringComparison.Ordinal));

        Promise.AssertKept(promised, commands.SelectMany(Offered));
    }

    private static IEnumerable<string> Offered(string command)
    {
        var help = Tool.Run([.. command.Split(' ').Skip(1), "--help"]).Output;

        // An unknown command gets its parent's help, so the name is taken from the usage line.
        var described = Usage().Match(help).Groups["command"].Value;
        var flags = Flags().Matches(help).SelectMany(line => line.Groups["flag"].Captures);
        return flags.Select(flag => $"{described} {flag.Value}").Append(described);
    }

    [GeneratedRegex(@"^  (?<command>noisegis( [a-z][a-z-]*)*) [<\[]", RegexOptions.Multiline)]
    private static partial Regex Usage();

    [GeneratedRegex(@"^  (?<flag>-[^\s,]+)(, (?<flag>-[^\s,]+))*", RegexOptions.Multiline)]
    private static partial Regex Flags();
}
