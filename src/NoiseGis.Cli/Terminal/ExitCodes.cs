namespace NoiseGis.Cli.Terminal;

/// <summary>Schedules and scripts branch on these, so none ever changes.</summary>
internal static class ExitCodes
{
    public const int Done = 0;
    public const int Bug = 1;
    public const int BadInput = 2;
    public const int StorageFailure = 3;

    /// <summary>With <c>--strict</c>: the work was done, but there is a caution or levels failed their check.</summary>
    public const int InDoubt = 4;

    /// <summary>As shells report Ctrl-C.</summary>
    public const int Interrupted = 130;
}
