using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace NoiseGis.Inputs.Checks;

/// <summary>Eight-byte stand-ins for ids, shapes and rows, so that millions can be remembered.</summary>
internal static class Digests
{
    public static ulong Of(string text, ulong seed = 0) =>
        XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()), (long)seed);

    /// <summary>The same wherever a ring starts, and whichever way a line or ring runs.</summary>
    public static ulong Of(Geometry geometry)
    {
        var (points, sum) = (geometry.Coordinates, 0UL);
        for (var index = geometry.Dimension == Dimension.Surface ? 1 : 0; index < points.Length; index++)
        {
            sum += Of(points[index]);
        }

        return sum;
    }

    public static ulong Of(Coordinate point) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes<double>([point.X, point.Y]));

    public static ulong Of(IEnumerable<object?> cells, ulong seed) =>
        cells.Aggregate(seed, (digest, cell) => cell switch
        {
            double number => Of(number, digest),
            long whole and > -(1L << 53) and < 1L << 53 => Of(whole, digest),
            _ => Of(Cells.Text(cell) ?? "", digest),
        });

    private static ulong Of(double number, ulong seed) =>
        XxHash3.HashToUInt64(MemoryMarshal.AsBytes<double>([number]), (long)seed);
}
