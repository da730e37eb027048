using NetTopologySuite.Geometries;

namespace NoiseGis.Pipeline.Studies;

/// <summary>A census or transport model zone.</summary>
/// <param name="Geometry">Null where the zones are a plain table.</param>
/// <param name="ImdQuintile">National; 1 is the most deprived.</param>
/// <param name="Scenarios">By scenario index.</param>
internal sealed record Zone(string Id, string? Name, Geometry? Geometry, int? ImdQuintile, ZoneFigures[] Scenarios);

/// <summary>What a zone gives for one scenario. Null where it gives nothing.</summary>
internal sealed record ZoneFigures
{
    public double? Households { get; init; }

    public double? Population { get; init; }

    public double? PeoplePerKm2 { get; init; }

    /// <summary>Local income, where the UK is 100.</summary>
    public double? Gdhi { get; init; }

    public double? VehicleKm { get; init; }

    public double? NetworkKm { get; init; }

    public double? SpeedKmh { get; init; }

    public double? HeavyPercent { get; init; }
}
