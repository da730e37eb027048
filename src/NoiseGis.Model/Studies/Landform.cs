using NetTopologySuite.Index.Strtree;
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
    private readonly STRtree<int> index = IndexOf(Layers);

    public IReadOnlyList<GroundLayer> Layers { get; } = Layers;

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
        var laid = scenario is { } own ? LayersIn(box).Where(layer => layer.Present.Has(own)) : [];
        SurfacePart[] parts =
            [.. laid.Select(layer => layer.Surface.In(box)).Prepend(Existing?.In(box)).OfType<SurfacePart>()];
        return point => Laid(parts, point, BeneathM);
    }

    /// <summary>Those whose bounds meet a box, from the lowest up.</summary>
    public IEnumerable<GroundLayer> LayersIn(Envelope box) =>
        Layers.Count == 0 ? [] : index.Query(box).Order().Select(layer => Layers[layer]);

    /// <summary>What the layers have in a small box, from the lowest up.</summary>
    public List<(GroundLayer Layer, SurfacePart Part)> PartsIn(Envelope box) =>
        [.. from layer in LayersIn(box) let part = layer.Surface.In(box) where part is not null select (layer, part)];

    /// <summary>The same, with further layers on top.</summary>
    public Landform With(IEnumerable<GroundLayer> upper) =>
        upper.ToList() is [_, ..] more ? new(Existing, [.. Layers, .. more], IsLevelBeneath) : this;

    /// <summary>The altitude of some parts, laid in turn over ground at another.</summary>
    public static double Laid(ReadOnlySpan<SurfacePart> parts, PlanPoint point, double beneathM)
    {
        foreach (var part in parts)
        {
            beneathM = part.AltitudeM(point, beneathM);
        }

        return beneathM;
    }

    private static STRtree<int> IndexOf(IReadOnlyList<GroundLayer> layers)
    {
        var tree = new STRtree<int>();
        foreach (var (place, layer) in layers.Index())
        {
            tree.Insert(layer.Surface.Bounds, place);
        }

        tree.Build();
        return tree;
    }
}
