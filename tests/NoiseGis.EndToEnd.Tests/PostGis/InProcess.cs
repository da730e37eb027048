using NoiseGis.Pipeline.Commands;
using NoiseGis.Testing.Databases;

namespace NoiseGis.EndToEnd.Tests.PostGis;

/// <summary>What <c>noisegis run</c> does, without the seconds that starting a process costs.</summary>
internal static class InProcess
{
    /// <summary>Writes to the folder's <c>out</c>, and returns the summary.</summary>
    public static string Run(
        this TestDatabase db, TempFolder folder, string? project, IEnumerable<string> settings, bool ifChanged = false) =>
        StudyCommands.Run(
            new(project, [$"database.connection={db.Url}", .. settings]), folder.PathOf("out"), ifChanged, new RunContext()).Summary;
}
