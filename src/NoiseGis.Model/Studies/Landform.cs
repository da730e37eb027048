using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Studies;

/// <summary>Ground heights from one source: grids, triangles, or a link's own earthworks. Thread-safe.</summary>
internal interface ISurface
{
    /// <summary>A box around all of its data, in the study's CRS.</summary>
    Envelope Bounds { get; }

    /// <summary>The nodes of its finest grid. Null for triangles, or for a grid in another CRS.</summary>
    Lattice? Lattice { get; }

    /// <summary>What lies in a box up to some 100 m across. Null, and quickly, where it has nothing.</summary>
    SurfacePart? In(Envelope box);
}

/// <summary>A square grid's nodes, one of which is at the origin.</summary>
internal sealed record Lattice(PlanPoint Origin, double SpacingM);

/// <summary>A surface's altitude at a point, which is the same whatever box was asked for.</summary>
/// <param name="beneathM">That of the ground that it is laid over. It is given back where there is no data.</param>
internal delegate double LaidOver(PlanPoint point, double beneathM);

/// <summary>A small part of a surface, for one thread to read.</summary>
/// <param name="SpacingM">Of the finest grid here. For triangles, the spacing at which no crease is lost.</param>
/// <param name="Node">A node of that grid. Null for triangles, or for a grid in another CRS.</param>
internal sealed record SurfacePart(double SpacingM, PlanPoint? Node, LaidOver AltitudeM);

/// <summary>A surface that is laid over the existing ground in some scenarios.</summary>
/// <param name="Name">For messages and outputs: a project key, or the id of a link or earthwork.</param>
internal sealed record GroundLayer(string Name, ISurface Surface, ScenarioMask Present);

/// <summary>The shape of the ground in every scenario. Thread-safe.</summary>
/// <param name="Existing">Beneath all else. Null where there is none.</param>
/// <param name="Layers">From the lowest layer up.</param>
/// <param name="IsLevelBeneath">With no <c>[terrain]</c>, the ground is level at 0 m. Otherwise it is unknown.</param>
internal sealed record Landform(ISurface? Existing, IReadOnlyList<GroundLayer> Layers, bool IsLevelBeneath)
{
    public static Landform Flat { get; } = new(null, [], IsLevelBeneath: true);

    public bool IsFlat => Existing is null && Layers.Count == 0;

    /// <summary>The altitude where no surface has data.</summary>
    public double BeneathM => IsLevelBeneath ? 0 : double.NaN;

    /// <summary>NaN where it is not known.</summary>
    /// <param name="scenario">Null for the existing ground alone.</param>
    public double AltitudeM(PlanPoint point, int? scenario) =>
        In(new Envelope(point.X, point.X, point.Y, point.Y), scenario)(point);

    /// <summary>As <see cref="AltitudeM"/>, for one thread to read many points in a small box.</summary>
    public Func<PlanPoint, double> In(Envelope box, int? scenario)
    {
        var laid = Layers.Where(each => scenario is { } index && each.Present.Has(index))
            .Select(each => each.Surface);
        SurfacePart[] parts =
        [
            .. laid.Prepend(Existing).OfType<ISurface>()
                .Where(surface => surface.Bounds.Intersects(box))
                .Select(surface => surface.In(box))
                .OfType<SurfacePart>(),
        ];
        return point => AltitudeM(parts, point);
    }

    /// <param name="parts">From the lowest layer up.</param>
    public double AltitudeM(ReadOnlySpan<SurfacePart> parts, PlanPoint point)
    {
        var altitudeM = BeneathM;
        foreach (var part in parts)
        {
            altitudeM = part.AltitudeM(point, altitudeM);
        }

        return altitudeM;
    }
}
