using NoiseGis.Model.Packing;

namespace NoiseGis.Model.Scenes;

/// <summary>One kind of train on one track.</summary>
/// <param name="Trains">From 06:00 to 24:00.</param>
/// <param name="NightTrains">From 00:00 to 06:00; null where not given.</param>
/// <param name="FullPowerDb">Given only for a diesel at full power.</param>
[MemoryPackable]
internal sealed partial record TrainService(
    double VehicleDb,
    double Vehicles,
    double SpeedKmh,
    double Trains,
    [property: Sparse<double?>] double? NightTrains,
    [property: Sparse<double?>] double? FullPowerDb);

/// <summary>What a track carries in one scenario.</summary>
[MemoryPackable]
internal sealed partial record RailConditions(double TrackDb, TrainService[] Services)
{
    public bool CountsNights() => Services.Any(service => service.NightTrains is not null);
}

/// <param name="HeightM">Of the railhead above ground.</param>
/// <param name="Scenarios">By scenario index; null where the track is absent or in a tunnel.</param>
[MemoryPackable]
internal sealed partial record RailLink(string Id, PlanPoint[][] Lines, double HeightM, RailConditions?[] Scenarios)
{
    /// <inheritdoc cref="RoadLink.AltitudesM"/>
    public double[][]? AltitudesM { get; init; }

    /// <summary>Of its deck.</summary>
    public double WidthM { get; init; }

    /// <summary>By line and piece. Null unless it is ballasted.</summary>
    public TrackGaps[][]? Gaps { get; init; }
}
