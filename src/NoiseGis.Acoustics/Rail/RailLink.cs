namespace NoiseGis.Acoustics.Rail;

/// <summary>One kind of train on one track.</summary>
/// <param name="Trains">From 06:00 to 24:00.</param>
/// <param name="NightTrains">From 00:00 to 06:00; null where not given.</param>
/// <param name="FullPowerDb">Given only for a diesel at full power.</param>
internal sealed record TrainService(
    double VehicleDb, double Vehicles, double SpeedKmh, double Trains, double? NightTrains, double? FullPowerDb);

/// <summary>What a track carries in one scenario.</summary>
internal sealed record RailConditions(double TrackDb, TrainService[] Services);

/// <param name="HeightM">Of the railhead above ground.</param>
/// <param name="Scenarios">By scenario index; null where the track is absent or in a tunnel.</param>
internal sealed record RailLink(string Id, PlanPoint[][] Lines, double HeightM, RailConditions?[] Scenarios);
