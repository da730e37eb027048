using NoiseGis.Inputs.Places;
using NoiseGis.Inputs.Projects;

namespace NoiseGis.Inputs;

/// <summary>Checks that a project's sections make a study together.</summary>
internal static class StudyChecks
{
    public static void Run(ProjectFile file, Study study, Dictionary<LayerKind, LayerReader> layers, Findings findings)
    {
        string?[] problems = [LackingRailways(file), LackingSubject(file), .. LevelProblems(study, layers)];
        findings.AddProblems(problems.OfType<string>());

        var links = layers.GetValueOrDefault(LayerKind.Roads) ?? layers.GetValueOrDefault(LayerKind.Railways);
        if (study.LevelSource == LevelSource.Predicted && findings.Problems.Count == 0)
        {
            links?.RequireSome(study.Links.Count);
        }

        var hasScenery = file.Terrain is not null
            || ObstacleReader.Kinds.Append(LayerKind.Earthworks).Any(layers.ContainsKey);
        if (study.LevelSource == LevelSource.Supplied && hasScenery)
        {
            // They still count at loggers.
            var earthworks = layers.ContainsKey(LayerKind.Earthworks) ? ", earthworks" : "";
            findings.Warn(
                Codes.LayerUnused.Unless(harmless: study.Survey is not null),
                "The receptors' levels are supplied, so buildings, barriers, ground"
                + $"{earthworks} and terrain do not change them.");
        }
    }

    private static string? LackingRailways(ProjectFile file) =>
        file.Layers.TryGetValue(LayerKind.Trains, out var trains) && !file.Project.Has(LayerKind.Railways)
            ? $"{trains.Source.Where} gives trains, but there is no [railways] section for them to run on. Add one."
            : null;

    private static string? LackingSubject(ProjectFile file) => file.Project.Scheme.Method switch
    {
        StudyMethod.Plan when file.Tables.Count == 0
            && !file.Project.Has(LayerKind.Receptors) && !file.Project.Has(LayerKind.Loggers) =>
            "The project has nothing to appraise. Add a [receptors] section with a source, or [[tables]].",
        StudyMethod.Strategy when !file.Project.Has(LayerKind.Zones) =>
            "A strategy is appraised zone by zone. Add a [zones] section with a source.",
        StudyMethod.Screening when !file.Project.HasLinks =>
            "Screening measures from the scheme's links. Add a [roads] or [railways] section with a source.",
        _ => null,
    };

    private static IEnumerable<string> LevelProblems(Study study, Dictionary<LayerKind, LayerReader> layers)
    {
        var project = study.Project;
        var predicted = study.LevelSource == LevelSource.Predicted;
        if (predicted && !project.HasLinks)
        {
            yield return $"{layers[LayerKind.Receptors].Source.Name} has no level columns, such as "
                + $"level_{project.Scenarios.All[0].Suffix}, and the project has no [roads] or [railways] to predict "
                + "from. Name your level columns in receptors.fields, or add the links.";
        }
        else if (predicted && !layers[LayerKind.Receptors].HasGeometry)
        {
            yield return $"{layers[LayerKind.Receptors].Source.Name} has no geometry, so levels cannot be predicted. "
                + "Add x and y columns, or name yours in receptors.fields.";
        }

        if (project.Output.Contours is not null && !predicted)
        {
            yield return "output.contours needs a plan whose receptors' levels are predicted from [roads] or "
                + "[railways]. Set it to false.";
        }

        var adjusts = project.Validation.Calibrations.Count > 0 || project.Acoustics.RiskAllowanceDb != 0;
        var atLoggersAlone = study.LevelSource == LevelSource.None && project.Has(LayerKind.Loggers);
        if (adjusts && !(project.Has(LayerKind.Roads) && (predicted || atLoggersAlone)))
        {
            yield return "[[calibration]] and acoustics.risk_allowance change the levels that NoiseGis predicts from "
                + "roads, and this study's levels do not come from there. "
                + "Remove them, and apply them in the software that made the levels.";
        }
    }
}
