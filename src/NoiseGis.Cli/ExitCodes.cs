namespace NoiseGis.Cli;

/// <summary>Schedules and scripts branch on these, so none ever changes.</summary>
internal static class ExitCodes
{
    public const int Done = 0;
    public const int Bug = 1;
    public const int BadInput = 2;
    public const int StorageFailure = 3;

    /// <summary>As shells report Ctrl-C.</summary>
    public const int Interrupted = 130;
}
