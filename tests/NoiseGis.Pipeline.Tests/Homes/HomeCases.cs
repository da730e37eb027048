using NoiseGis.Inputs.Projects;

namespace NoiseGis.Pipeline.Tests.Homes;

/// <summary>Runs the small studies in tests/cases/homes, and reads results.</summary>
internal static class HomeCases
{
    public static string PathOf(string name, string file = "project.toml") =>
        Repository.PathOf($"tests/cases/homes/{name}/{file}");

    public static RunResults Case(string name, params string[] overrides) =>
        Runs.Calculate(ProjectFile.Load(PathOf(name), overrides));

    public static RunResults Twin(string name) => Runs.Calculate(ProjectFile.Load(PathOf(name, "twin.toml"), []));

    public static string Box(double west, double south, double east, double north) => FormattableString.Invariant(
        $"\"POLYGON(({west} {south},{east} {south},{east} {north},{west} {north},{west} {south}))\"");

    /// <summary>Each receptor's, in the first scenario.</summary>
    public static double[] La10(RunResults run) =>
        [.. run.Receptors.Select(home => Decibels.Round(home.LevelsIn(0).RoadLa10!.Value.Db))];

    public static double Pv(this RunResults run, int option = 0) => run.Appraisal.Options[option].PresentValue;

    public static string[] CautionCodes(this RunResults run) =>
        [.. run.Warnings.Where(warning => warning.IsCaution).Select(warning => warning.Code).Distinct()];

    public static string[] Studied(this RunResults run) =>
        [.. run.Study.Receptors.Where(receptor => receptor.InStudyArea).Select(receptor => receptor.Id)];
}
