namespace NoiseGis.Gis.PostGis;

/// <summary>Finds a password in text that was not meant to hold one, such as a query or a misplaced argument.</summary>
internal static partial class Secrets
{
    public const string Mask = "***";

    public static string Hide(string text) => Password().Replace(text, Mask);

    [GeneratedRegex("""(?<=postgres(ql)?://[^:/@\s]*:)\S+(?=@)|(?<=\b(password|pwd)\s*=\s*)('[^']*'|[^\s;&']+)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Password();
}
