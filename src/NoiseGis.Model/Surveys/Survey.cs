using NoiseGis.Model.Projects;
using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Surveys;

/// <summary>A traffic counter.</summary>
/// <param name="Name">As the feature that names it spells it.</param>
/// <param name="Key">The same for every spelling.</param>
/// <param name="Counts">Its records, in time order.</param>
internal sealed record Counter(string Name, string Key, IEnumerable<TrafficSample> Counts);

/// <summary>A road within reach of a logger, as it stood during logging.</summary>
/// <param name="Link">It has conditions in the logged scenario alone: those that were forecast.</param>
/// <param name="Counts">One for each of the survey's periods.</param>
internal sealed record SurveyedRoad(
    RoadLink Link, Counter? Counter, PartialCount[] Counts, Surfacing Surface, int[] Calibrations);

/// <summary>A study's loggers, with the roads around them.</summary>
/// <param name="Periods">Those that traffic was counted for.</param>
internal sealed record Survey(
    IReadOnlyList<Logger> Loggers,
    IReadOnlyList<SurveyedRoad> Roads,
    IReadOnlyList<TrafficPeriod> Periods,
    LoggerIndices Indices);
