using NoiseGis.Gis.Crs;
using NoiseGis.Inputs.Projects;

namespace NoiseGis.Pipeline.Tests;

/// <summary>Takes a study through some of the stages. Its temporary files go when the results are collected.</summary>
internal static class Runs
{
    public static ScopedStudy Scope(ProjectFile project, RunContext context) =>
        new StudyRun(project, context).ReadAndScope().Study;

    public static RunResults Calculate(ProjectFile project, RunContext? context = null) =>
        WithCrs(project, context ?? new RunContext()).Results;

    public static (RunResults Results, CoordinateReference Crs) WithCrs(ProjectFile project, RunContext context)
    {
        var run = new StudyRun(project, context);
        var (study, crs) = run.ReadAndScope();
        return (run.Calculate(study), crs);
    }
}
