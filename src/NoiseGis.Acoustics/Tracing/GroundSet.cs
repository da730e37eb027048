namespace NoiseGis.Acoustics.Tracing;

/// <summary>The outlines of a scene's ground patches, in short stretches. Immutable, so threads share it.</summary>
internal sealed class GroundSet
{
    private const int SidesInStretch = 6;

    public GroundSet(Scene scene)
    {
        Stretches =
        [
            .. from patch in Enumerable.Range(0, scene.Ground.Count)
               from ring in scene.Ground[patch].Rings
               from stretch in Enumerable.Range(0, (ring.Length + SidesInStretch - 2) / SidesInStretch)
               let first = stretch * SidesInStretch
               let count = Math.Min(SidesInStretch + 1, ring.Length - first)
               select (patch, new ArraySegment<PlanPoint>(ring, first, count)),
        ];
        StretchDiscs = new Discs([.. Stretches.Select(stretch => stretch.Points)]);
        PatchDiscs = new Discs(
            [.. scene.Ground.Select(patch => patch.Rings.SelectMany(ring => ring).DefaultIfEmpty().ToArray())]);
    }

    public (int Patch, ArraySegment<PlanPoint> Points)[] Stretches { get; }

    public Discs StretchDiscs { get; }

    public Discs PatchDiscs { get; }
}
