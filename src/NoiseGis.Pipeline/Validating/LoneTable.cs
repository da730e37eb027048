using NoiseGis.Gis;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;

namespace NoiseGis.Pipeline.Validating;

/// <summary>What was made of a table that was read outside any study.</summary>
internal sealed record TableResult<T>(T Result, IReadOnlyList<InputRecord> Inputs, IReadOnlyList<Warning> Warnings);

/// <summary>Reads one table as a layer called <c>table</c>, so that it takes every format and key that a study's layers do.</summary>
internal static class LoneTable
{
    public const string Section = "table";

    /// <param name="overrides">Each is <c>table.KEY=VALUE</c>, as <c>--set</c> takes it.</param>
    /// <param name="read">Records its problems in the layer's findings.</param>
    public static TableResult<List<T>> Read<T>(
        string path, IEnumerable<string> overrides, IReadOnlyList<Field> fields, RunContext context, Func<LayerReader, List<T>> read)
    {
        if (!Path.Exists(path))
        {
            throw new InputException($"{path}: there is no such file. Check the path.");
        }

        var document = ProjectDocument.Load(null, overrides.Prepend($"{Section}.source=file"));
        var root = new SettingsTable(document);
        var settings = LayerSettings.Read(root.Table(Section), Section);
        if (root.Finish() is { Count: > 0 } problems)
        {
            throw new InputException(problems);
        }

        // No field varies by scenario, so any year will do.
        using var inputs = new InputSet(Project.Load(null, "scheme.years=[2030]"), context);
        var layer = new LayerReader(
            inputs, settings with { Source = settings.Source with { Paths = [Path.GetFullPath(path)] } }, new LayerSchema([], fields));
        var rows = read(layer);
        context.Findings.ThrowIfProblems();
        if (rows.Count == 0)
        {
            throw new InputException(
                $"{layer.Source.Name} has no rows with levels. Check that it is the right file, and that it was exported whole.");
        }

        // An id is repeated for each period, so the readers look for duplicates themselves. There are no scenarios.
        var warnings = context.Findings.Warnings.Where(warning => warning.Code is not ("duplicate_id" or "unused_scenario_column"));
        return new(rows, inputs.Records, [.. warnings]);
    }
}
