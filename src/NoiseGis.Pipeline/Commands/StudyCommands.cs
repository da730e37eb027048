using NoiseGis.Reporting.Explaining;
using NoiseGis.Reporting.Topics;

namespace NoiseGis.Pipeline.Commands;

/// <summary>What <c>run</c>, <c>check</c> and <c>explain</c> do.</summary>
internal static class StudyCommands
{
    private const string TileFolderName = ".noisegis-tiles";

    /// <param name="outFolder">By default <c>out</c>, beside the project file.</param>
    public static RunOutcome Run(ProjectRequest request, string? outFolder, bool ifChanged, RunContext context)
    {
        var file = request.Load();
        var folder = Path.GetFullPath(
            outFolder is { Length: > 0 } ? outFolder : Path.Combine(file.Document.Folder, "out"));
        using var run = new StudyRun(file, context with { TileFolder = Path.Combine(folder, TileFolderName) });
        return run.Execute(folder, ifChanged);
    }

    public static (IReadOnlyList<InputRecord> Inputs, string Crs) Check(ProjectRequest request, RunContext context)
    {
        using var run = new StudyRun(request.LoadToCheck(out var badKeys), context);
        context.Findings.AddProblems(badKeys);
        var (study, crs) = run.ReadAndScope();
        return (study.Given.Inputs, crs.ToString());
    }

    /// <param name="sectionFile">Where to draw the cross-section. Null for nowhere.</param>
    public static string Explain(ProjectRequest request, string id, bool json, string? sectionFile, RunContext context)
    {
        var draw = sectionFile is null ? null : SectionDrawing.For(sectionFile);
        using var run = new StudyRun(request.Load(), context);
        var explained = run.Explain(id);
        if (draw?.Invoke(explained) is { } drawing)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(sectionFile!))!);
            File.WriteAllText(sectionFile!, drawing);
        }

        return json
            ? ExplanationJson.Of(explained).ToJsonString(SummaryJson.Readable)
            : string.Join(Environment.NewLine, new ExplanationText(explained).Printed(sectionFile));
    }
}
