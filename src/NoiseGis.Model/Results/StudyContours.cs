namespace NoiseGis.Model.Results;

/// <summary>One scenario's levels, or their change from the Do-Minimum of the same year.</summary>
internal sealed record ContourMap(LevelIndex Index, Scenario Scenario, bool IsChange)
{
    /// <summary>Where the bands meet: TAG's 3 dB steps, or 5 dB steps that fall on the NSW criteria.</summary>
    public IReadOnlyList<double> EdgesDb =>
        IsChange ? [-5, -3, -1, 1, 3, 5] : [.. Bands.Skip(1).Select(band => band.Low)];

    private IReadOnlyList<Band> Bands => (Index == LevelIndex.Level ? BandSet.ThreeDb : BandSet.FiveDb).Bands;
}

/// <summary>The part of a map that lies in one band.</summary>
/// <param name="Band">How many of the map's edges lie below it.</param>
internal sealed record ContourBand(ContourMap Map, int Band, Geometry Shape)
{
    /// <summary>Null for the open band at the bottom.</summary>
    public double? FromDb => Band > 0 ? Map.EdgesDb[Band - 1] : null;

    /// <summary>Null for the open band at the top.</summary>
    public double? ToDb => Band < Map.EdgesDb.Count ? Map.EdgesDb[Band] : null;
}

/// <param name="Bands">Lazy and repeatable.</param>
internal sealed record StudyContours(IReadOnlyList<ContourMap> Maps, IEnumerable<ContourBand> Bands);
