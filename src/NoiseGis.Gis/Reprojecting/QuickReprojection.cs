using System.Collections.Concurrent;

namespace NoiseGis.Gis.Reprojecting;

/// <summary>
/// Moves many points from a CRS in metres, to within a few millimetres, by interpolating between the corners of fixed
/// squares. Thread-safe.
/// </summary>
internal sealed class QuickReprojection(Reprojection exact)
{
    private const double SideM = 256;

    private readonly ConcurrentDictionary<(double, double), Square> squares = [];

    /// <param name="last">The caller's own, to save looking for the square again.</param>
    public (double X, double Y) Apply(double x, double y, ref Square? last)
    {
        var (column, row) = (Math.Floor(x / SideM), Math.Floor(y / SideM));
        if (last is null || last.Column != column || last.Row != row)
        {
            last = squares.GetOrAdd((column, row), SquareAt, exact);
        }

        var (east, north, at) = (x / SideM - column, y / SideM - row, last.Corners);
        return (
            double.Lerp(double.Lerp(at[0].X, at[1].X, east), double.Lerp(at[2].X, at[3].X, east), north),
            double.Lerp(double.Lerp(at[0].Y, at[1].Y, east), double.Lerp(at[2].Y, at[3].Y, east), north));
    }

    /// <summary>A box around where a small one goes.</summary>
    public Envelope Apply(Envelope box)
    {
        var (moved, last) = (new Envelope(), (Square?)null);
        for (var corner = 0; corner < 4; corner++)
        {
            var (x, y) = Apply(corner % 2 == 0 ? box.MinX : box.MaxX, corner < 2 ? box.MinY : box.MaxY, ref last);
            moved.ExpandToInclude(x, y);
        }

        // Its sides bend a little.
        moved.ExpandBy(moved.MaxExtent / 100);
        return moved;
    }

    private static Square SquareAt((double Column, double Row) at, Reprojection exact) => new(
        at.Column,
        at.Row,
        [.. Enumerable.Range(0, 4).Select(i => exact.Apply((at.Column + i % 2) * SideM, (at.Row + i / 2) * SideM))]);

    internal sealed record Square(double Column, double Row, (double X, double Y)[] Corners);
}
