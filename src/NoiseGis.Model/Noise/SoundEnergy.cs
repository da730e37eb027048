namespace NoiseGis.Model.Noise;

/// <summary>Levels add as energies.</summary>
internal static class SoundEnergy
{
    public static double FromDb(double db) => Math.Pow(10, db / 10);

    public static double ToDb(double energy) => 10 * Math.Log10(energy);

    /// <summary>The energy sum of the levels that exist; null if neither does.</summary>
    public static double? SumDb(double? first, double? second) =>
        first is { } a && second is { } b ? ToDb(FromDb(a) + FromDb(b)) : first ?? second;
}
