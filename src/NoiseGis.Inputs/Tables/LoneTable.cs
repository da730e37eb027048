using NoiseGis.Inputs.Projects;

namespace NoiseGis.Inputs.Tables;

/// <summary>Reads one table as a layer called <c>table</c>, so that it takes every format and key of a layer.</summary>
internal static class LoneTable
{
    public const string Section = "table";

    /// <param name="overrides">Each is <c>table.KEY=VALUE</c>, as <c>--set</c> takes it.</param>
    /// <param name="read">Records its problems in the layer's findings.</param>
    public static TableResult<List<T>> Read<T>(
        string path, IEnumerable<string> overrides, LayerKind kind, RunContext context, Func<LayerReader, List<T>> read)
    {
        if (!Path.Exists(path))
        {
            throw new InputException($"{path}: there is no such file. Check the path.");
        }

        var document = ProjectDocument.Load(null, overrides.Prepend($"{Section}.source=file"));
        var root = new SettingsTable(document, new TableSetting("", "", ProjectKeys.Of(kind)));
        var table = root.Table(ProjectKeys.Of(kind));
        var source = SourceSettings.Read(table) with { Paths = [Path.GetFullPath(path)] };
        var settings = new LayerSettings(table, Section, source);
        if (root.Finish() is { Count: > 0 } problems)
        {
            throw new InputException(problems);
        }

        // No field varies by scenario, so any year will do.
        var file = ProjectFile.Load(null, "scheme.years=[2030]");
        using var inputs = new InputSet(file.Project, file.Database, context);
        var layer = new LayerReader(inputs, settings, kind);
        var rows = read(layer);
        if (context.Findings.Problems.Count == 0)
        {
            layer.RequireSome(rows.Count, "rows with levels");
        }

        context.Findings.ThrowIfProblems();

        // An id is repeated for each period, so the readers look for duplicates themselves. There are no scenarios.
        var warnings = context.Findings.Warnings.Where(warning =>
            warning.Code != Codes.DuplicateId.Name && warning.Code != Codes.UnusedScenarioColumn.Name);
        return new(rows, inputs.Records, [.. warnings]);
    }
}
