using NoiseGis.Gis.Crs;
using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;
using Datum = NoiseGis.Gis.Crs.Datum;
using Projection = NoiseGis.Gis.Crs.Projection;
using Step = System.Func<double, double, (double X, double Y)>;

namespace NoiseGis.Gis.Reprojecting;

/// <summary>
/// Moves coordinates between CRSs: off the first projection, across the datums, and on to the second. ProjNet does
/// each step, but is never left to choose them, since it assumes no shift where it is told of none. Thread-safe.
/// </summary>
internal sealed class Reprojection
{
    private const double WebMercatorRadiusM = 6378137;

    private readonly Step[] steps;

    private Reprojection(IEnumerable<Step?> steps, string? caveat) =>
        (this.steps, Caveat) = ([.. steps.OfType<Step>()], caveat);

    public bool IsIdentity => steps.Length == 0;

    /// <summary>A warning of the error to expect, where it is a metre or more.</summary>
    public string? Caveat { get; }

    /// <param name="grid">OSTN15, used between OSGB36 and any other datum.</param>
    /// <exception cref="InputException">There is no safe way between the two.</exception>
    public static Reprojection Between(CoordinateReference from, CoordinateReference to, DatumGrid? grid = null)
    {
        if (from.SameAs(to))
        {
            return new([], null);
        }

        var (source, target) = (Usable(from), Usable(to));
        var sameDatum = source.Datum.Matches(target.Datum);
        var unknown = Array.Find([source.Datum, target.Datum], datum => datum.ToWgs84 is null);
        if (!sameDatum && unknown is not null)
        {
            throw Refusal($"the shift of the datum {unknown.Name} is not known");
        }

        var (shifts, caveat) = sameDatum ? ([], null) : DatumShift(source.Datum, target.Datum, grid);
        return new([Project(source, inverse: true), .. shifts, Project(target, inverse: false)], caveat);

        CrsDefinition Usable(CoordinateReference crs) => crs.Definition switch
        {
            null when crs.IsLocal => throw Refusal("a local grid has no place on the Earth"),
            null => throw Refusal($"there is no built-in definition of {crs}"),
            { IsConventional: false } => throw Refusal($"{crs} has unusual axes or an unusual prime meridian"),
            { Projection: { CanTransform: false } other } =>
                throw Refusal($"the {other.Method} projection is not supported"),
            var definition => definition,
        };

        InputException Refusal(string cause) => new(
            $"Coordinates cannot be moved from {from} to {to}, as {cause}. "
            + "Save all the layers in one projected CRS in metres, or set crs for a layer whose own is wrong.");
    }

    /// <summary>To longitude and latitude on the CRS's own datum: near enough to tell where a layer lies.</summary>
    public static Reprojection ToDegrees(CoordinateReference from) => Between(from, from.Definition is { } own
        ? new CoordinateReference("longitude and latitude", null, "", new CrsDefinition(own.Datum))
        : CoordinateReference.Wgs84);

    /// <summary>Grid over ground distance, eastwards from a point of a projected CRS. NaN beyond its reach.</summary>
    public static double ScaleAt(CoordinateReference crs, double x, double y)
    {
        const double StepM = 100, MetresInDegree = 111_400;
        var toDegrees = ToDegrees(crs);
        var (start, end) = (toDegrees.Apply(x, y), toDegrees.Apply(x + StepM, y));
        var degrees = double.Hypot((end.X - start.X) * double.CosPi(start.Y / 180), end.Y - start.Y);
        return StepM / (MetresInDegree * degrees);
    }

    /// <summary>Gives NaN for a point that lies beyond the reach of either CRS.</summary>
    public (double X, double Y) Apply(double x, double y)
    {
        try
        {
            foreach (var step in steps)
            {
                (x, y) = step(x, y);
            }

            return (x, y);
        }
        catch (Exception failure) when (failure is ArgumentException or ArithmeticException)
        {
            return (double.NaN, double.NaN);
        }
    }

    /// <summary>Returns a moved copy, or the geometry itself if nothing moves.</summary>
    public Geometry Apply(Geometry geometry)
    {
        if (IsIdentity)
        {
            return geometry;
        }

        var copy = geometry.Copy();
        copy.Apply(new Filter(this));
        return copy;
    }

    private static (Step?[] Steps, string? Caveat) DatumShift(Datum from, Datum to, DatumGrid? grid)
    {
        if ((from, to) == (Datum.Gda94, Datum.Gda2020) || (from, to) == (Datum.Gda2020, Datum.Gda94))
        {
            return ([Helmert(Datum.Gda94 with { ToWgs84 = Datum.Gda94ToGda2020 }, inverse: to == Datum.Gda94)], null);
        }

        if (from.HasShift && from.ToWgs84 == to.ToWgs84 && from.Ellipsoid == to.Ellipsoid)
        {
            return ([], null);
        }

        var errorM = new[] { to, from }.Max(datum => UsesGrid(datum) ? 0 : datum.ErrorM);
        var remedy = grid is null && (from == Datum.Osgb36 || to == Datum.Osgb36)
            ? "To remove it, set scheme.datum_grid to the OSTN15 file that PROJ and QGIS use "
                + "(uk_os_OSTN15_NTv2_OSGBtoETRS.tif)."
            : "To avoid it, supply all the layers on one datum.";
        var caveat = $"Moving between the datums {from.Name.Replace('_', ' ')} and {to.Name.Replace('_', ' ')} "
            + FormattableString.Invariant($"brings an error of about {errorM} m. {remedy}");
        Step?[] steps =
        [
            UsesGrid(from) ? grid!.ToEtrs89 : Helmert(from, inverse: false),
            UsesGrid(to) ? grid!.ToOsgb36 : Helmert(to, inverse: true),
        ];
        return (steps, errorM == 0 ? null : caveat);

        bool UsesGrid(Datum datum) => datum == Datum.Osgb36 && grid is not null;
    }

    private static Step? Helmert(Datum datum, bool inverse) =>
        datum.HasShift ? Transform(new CrsDefinition(datum), new CrsDefinition(Datum.Wgs84), inverse) : null;

    private static Step? Project(CrsDefinition crs, bool inverse)
    {
        if (crs.Projection is null)
        {
            return inverse ? CheckDegrees : null;
        }

        if (crs.Projection.Method == Projection.WebMercator)
        {
            return inverse ? FromWebMercator : ToWebMercator;
        }

        var plain = crs.Datum with { ToWgs84 = null };
        var inMetres = Transform(new CrsDefinition(plain), new CrsDefinition(plain, crs.Projection), inverse);
        return inverse ? (x, y) => inMetres(x * crs.UnitM, y * crs.UnitM) : (x, y) => InUnits(inMetres(x, y));

        (double, double) InUnits((double X, double Y) metres) => (metres.X / crs.UnitM, metres.Y / crs.UnitM);
    }

    private static (double, double) CheckDegrees(double x, double y) =>
        Math.Abs(x) <= 360 && Math.Abs(y) <= 90 ? (x, y) : (double.NaN, double.NaN);

    private static (double, double) FromWebMercator(double x, double y) => (
        double.RadiansToDegrees(x / WebMercatorRadiusM),
        double.RadiansToDegrees(Math.Atan(Math.Sinh(y / WebMercatorRadiusM))));

    private static (double, double) ToWebMercator(double longitude, double latitude) => (
        double.DegreesToRadians(longitude) * WebMercatorRadiusM,
        Math.Asinh(Math.Tan(double.DegreesToRadians(latitude))) * WebMercatorRadiusM);

    private static Step Transform(CrsDefinition from, CrsDefinition to, bool inverse)
    {
        try
        {
            var factory = new CoordinateSystemFactory();
            var source = factory.CreateFromWkt(CrsWkt.Write("from", null, from));
            var target = factory.CreateFromWkt(CrsWkt.Write("to", null, to));
            var transform = new CoordinateTransformationFactory()
                .CreateFromCoordinateSystems(inverse ? target : source, inverse ? source : target).MathTransform;
            return (x, y) => transform.Transform(x, y);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException or FormatException)
        {
            throw new InputException(
                $"A CRS on the datum {from.Datum.Name} is incomplete ({failure.Message}). Set crs to its EPSG code.",
                failure);
        }
    }

    private sealed class Filter(Reprojection reprojection) : ICoordinateSequenceFilter
    {
        public bool Done => false;

        public bool GeometryChanged => true;

        void ICoordinateSequenceFilter.Filter(CoordinateSequence seq, int i)
        {
            var (x, y) = reprojection.Apply(seq.GetX(i), seq.GetY(i));
            seq.SetX(i, x);
            seq.SetY(i, y);
        }
    }
}
