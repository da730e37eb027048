using NetTopologySuite.Densify;
using NoiseGis.Gis.Rasters;
using NoiseGis.Gis.Reprojecting;

namespace NoiseGis.Inputs.Landforms;

/// <summary>Elevation files in another CRS. Each point is moved to theirs, so no height is resampled twice.</summary>
internal sealed class MovedGridSurface : ISurface
{
    private readonly ElevationMosaic mosaic;
    private readonly QuickReprojection toOwn;

    /// <summary>The length on the ground of a unit of their CRS, eastwards and northwards.</summary>
    private readonly double eastM, northM;

    /// <param name="near">A point of the study, at which the cells are measured.</param>
    public MovedGridSurface(ElevationMosaic mosaic, Reprojection toOwn, Reprojection toStudy, Coordinate near)
    {
        (this.mosaic, this.toOwn) = (mosaic, new(toOwn));
        var ((x, y), step) = (toOwn.Apply(near.X, near.Y), mosaic.Spacing);
        var from = toStudy.Apply(x, y);
        (eastM, northM) = (Apart(toStudy.Apply(x + step, y)) / step, Apart(toStudy.Apply(x, y + step)) / step);

        // A grid of a continent may reach beyond where the study's projection holds.
        var own = mosaic.Bounds.Grown(step).Intersection(new Envelope(x, x, y, y).Grown(1_000_000 / northM));
        Bounds = Moved(own.IsNull ? mosaic.Bounds : own, toStudy);
        Bounds.ExpandBy(Bounds.MaxExtent / 100);

        double Apart((double X, double Y) to) => double.Hypot(to.X - from.X, to.Y - from.Y);
    }

    public Envelope Bounds { get; }

    public Lattice? Lattice => null;

    /// <summary>The box around where another goes, less any of it that has no place there.</summary>
    public static Envelope Moved(Envelope box, Reprojection route)
    {
        var outline = GeometryFactory.Floating.ToGeometry(box);
        outline = box.Area > 0 ? Densifier.Densify(outline, box.MaxExtent / 32) : outline;
        return new Envelope(route.Apply(outline).Coordinates.Where(point => point.IsValid));
    }

    public SurfacePart? In(Envelope box)
    {
        if (!Bounds.Intersects(box) || mosaic.In(toOwn.Apply(box)) is not { } part)
        {
            return null;
        }

        QuickReprojection.Square? last = null;
        var spacingM = Math.Min(part.Finest.SpacingX * eastM, part.Finest.SpacingY * northM);
        return new SurfacePart(Math.Round(spacingM, 2), null, (point, beneathM) =>
        {
            var (x, y) = toOwn.Apply(point.X, point.Y, ref last);
            return part.HeightAt(x, y) is not double.NaN and var own ? own : beneathM;
        });
    }
}
