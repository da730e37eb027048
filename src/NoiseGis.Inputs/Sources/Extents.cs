namespace NoiseGis.Inputs.Sources;

/// <summary>Says where a layer lies, for messages.</summary>
internal static class Extents
{
    public static string Describe(Envelope box) =>
        FormattableString.Invariant($"x {Short(box.MinX)} to {Short(box.MaxX)}, y {Short(box.MinY)} to {Short(box.MaxY)}");

    private static double Short(double coordinate) => Math.Round(coordinate, Math.Abs(coordinate) < 360 ? 3 : 0);
}
