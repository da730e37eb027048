using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Road;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Contours;

/// <summary>The level that a map shows. Each is named as its columns in the receptors layer are.</summary>
internal enum ContourMetric
{
    /// <summary>LAeq,18h of road and rail together.</summary>
    Level,
    Day,
    Night,
}

/// <summary>One scenario's levels, or their change from the Do-Minimum of the same year.</summary>
internal sealed record ContourMap(ContourMetric Metric, Scenario Scenario, bool IsChange)
{
    /// <summary>Where the bands meet: TAG's 3 dB steps, or 5 dB steps that fall on the NSW criteria.</summary>
    public IReadOnlyList<double> EdgesDb => IsChange ? [-5, -3, -1, 1, 3, 5]
        : [.. Metric == ContourMetric.Level ? Enumerable.Sequence(45.0, 81, 3) : Enumerable.Sequence(45.0, 80, 5)];

    public static IEnumerable<ContourMap> AllOf(Project project) =>
        from metric in project.Acoustics.IsNsw ? [ContourMetric.Day, ContourMetric.Night] : new[] { ContourMetric.Level }
        from isChange in (bool[])[false, true]
        from scenario in project.Scenarios.All
        where !(isChange && scenario.IsDoMinimum)
        select new ContourMap(metric, scenario, isChange);

    public double? LevelDb(SiteLevels site) => (Metric, site.Scenarios[Scenario.Index]) switch
    {
        (ContourMetric.Day, var levels) => levels.RoadDay?.Db,
        (ContourMetric.Night, var levels) => levels.RoadNight?.Db,
        var (_, levels) => SoundEnergy.SumDb(levels.Road18Hour is { } la10 ? Crtn.ToLaeq18Hour(la10).Db : null, levels.Rail18Hour?.Db),
    };
}
