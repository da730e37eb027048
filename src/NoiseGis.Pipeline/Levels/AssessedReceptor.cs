using NoiseGis.Acoustics;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Pipeline.Levels;

/// <summary>Why a receptor has, or lacks, a level.</summary>
internal enum ReceptorStatus
{
    /// <summary>It has a level in every scenario.</summary>
    Ok,

    /// <summary>Left out of totals. Only schools, hospitals and care homes have levels there.</summary>
    OutsideStudyArea,

    /// <summary>It does not exist in some scenarios, and has no level in those.</summary>
    Absent,

    /// <summary>In some scenario nothing that emits is within the search radius, so it counts as below 45 dB there.</summary>
    NoSourceInRange,

    /// <summary>It cannot be placed, so it is left out of totals.</summary>
    NoGeometry,

    /// <summary>The method calculates no levels, or none was supplied for a building that is not a dwelling.</summary>
    NoLevel,
}

/// <summary>A receptor's unrounded levels in one scenario, whether supplied or predicted. Null where there is none.</summary>
/// <param name="Road">LAeq,18h.</param>
/// <param name="Rail">LAeq,18h.</param>
/// <param name="Indices">Every other index. Supplied Lden and Lnight are under the road's members, whatever the mode.</param>
internal readonly record struct ReceptorLevels(Laeq? Road, Laeq? Rail, ScenarioLevels Indices)
{
    /// <summary>The energy sum of road and rail. Null where a road is heard but has no 18-hour traffic.</summary>
    public Laeq? Total =>
        (Road is not null || Indices.RoadDay is null) && SoundEnergy.SumDb(Road?.Db, Rail?.Db) is { } db ? new Laeq(db) : null;
}

/// <summary>A receptor with its residents and levels, both by scenario index.</summary>
internal sealed record AssessedReceptor(
    Receptor Receptor, Residents[] Residents, ReceptorLevels[] Levels, ReceptorStatus Status, SiteNotes Notes);
