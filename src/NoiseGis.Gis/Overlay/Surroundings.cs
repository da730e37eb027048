namespace NoiseGis.Gis.Overlay;

/// <summary>The land within reach of several sets of shapes, each with its own distance. Thread-safe.</summary>
internal sealed class Surroundings(IEnumerable<(IReadOnlyList<Geometry> Shapes, double DistanceM)> parts)
{
    private readonly (DistanceIndex Index, double DistanceM)[] indexes =
        [.. parts.Select(part => (new DistanceIndex(part.Shapes), part.DistanceM))];

    /// <summary>Whether any part of a shape is in it, or within a margin of it.</summary>
    public bool Meets(Geometry shape, double marginM = 0) =>
        Array.Exists(indexes, part => part.Index.Distance(shape, part.DistanceM + marginM) is not null);
}
