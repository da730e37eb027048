using NoiseGis.Gis.PostGis;

namespace NoiseGis.Pipeline;

/// <summary>What the command line needs to know of a failure.</summary>
internal static class Failures
{
    /// <summary>Null unless the input or the usage was at fault.</summary>
    public static IReadOnlyList<string>? ProblemsOf(Exception failure) => (failure as InputException)?.Problems;

    public static bool IsOfStorage(Exception failure) =>
        failure is StorageException or IOException or UnauthorizedAccessException;

    public static string WithoutPasswords(string message) => Secrets.Hide(message);
}
