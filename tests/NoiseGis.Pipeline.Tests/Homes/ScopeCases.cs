using NoiseGis.Inputs.Projects;

namespace NoiseGis.Pipeline.Tests.Homes;

/// <summary>Runs the small studies in tests/cases/homes, and reads results.</summary>
internal static class ScopeCases
{
    public static string PathOf(string name, string file = "project.toml") =>
        Repository.PathOf($"tests/cases/homes/{name}/{file}");

    public static RunResults Case(string name, params string[] overrides) =>
        Runs.Calculate(ProjectFile.Load(PathOf(name), overrides));

    public static double Pv(this RunResults run, int option = 0) => run.Appraisal.Options[option].PresentValue;

    public static string[] CautionCodes(this RunResults run) =>
        [.. run.Warnings.Where(warning => warning.IsCaution).Select(warning => warning.Code).Distinct()];

    public static string[] Studied(this RunResults run) =>
        [.. run.Study.Receptors.Where(receptor => receptor.InStudyArea).Select(receptor => receptor.Id)];
}
