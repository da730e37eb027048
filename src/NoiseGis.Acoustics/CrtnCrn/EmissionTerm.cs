namespace NoiseGis.Acoustics.CrtnCrn;

/// <summary>The subtotals that are kept apart at a point, because each converts to its own index.</summary>
internal enum Channel
{
    Road18Hour,
    Motorway18Hour,
    RoadDay,
    RoadNight,
    Rail18Hour,
    RailNight,
}

/// <summary>What one link emits in one scenario, into one channel, from one height.</summary>
/// <param name="Layer">The index of the height in <see cref="SourceLayers"/>.</param>
/// <param name="Energy">At the reference distance, of one of the link's source lines.</param>
/// <param name="LowFlowExponent">See <see cref="Crtn.LowFlowExponent"/>.</param>
/// <param name="FollowsTerrain">The energy is that of a level road, and the gradient is still to be added.</param>
/// <param name="Loudness">Turns the energy into the LAeq that ranks links; 0 if it plays no part.</param>
internal readonly record struct EmissionTerm(
    int Scenario,
    Channel Channel,
    int Layer,
    double Energy,
    double LowFlowExponent,
    bool FollowsTerrain,
    double Loudness);

/// <summary>The heights of sources above the road surface or railhead.</summary>
internal static class SourceLayers
{
    public const int Most = 3;

    public const int Wheels = 0, FullPower = 1;

    /// <summary>All traffic; or with lanes, cars and heavies' tyres, then their engines, then their exhausts.</summary>
    public static ReadOnlySpan<float> RoadHeightsM => [0.5f, 1.5f, 3.6f];

    /// <summary>Wheels, then diesels at full power.</summary>
    public static ReadOnlySpan<float> RailHeightsM => [0, 4];
}
