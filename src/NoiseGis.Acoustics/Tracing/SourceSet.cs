using NoiseGis.Acoustics.Emission;

namespace NoiseGis.Acoustics.Tracing;

/// <summary>A straight piece of a link's centre line.</summary>
/// <param name="AlongX">With <paramref name="AlongY"/>, the unit vector from its start to its end.</param>
internal readonly record struct SourcePiece(PlanPoint Start, double AlongX, double AlongY, double LengthM, int Link);

/// <summary>A scene's roads, then its railways, as straight pieces. Immutable, so threads share it.</summary>
internal sealed class SourceSet
{
    private readonly int roadLayers, railLayers;

    public SourceSet(Scene scene)
    {
        Links =
        [
            .. scene.Roads.Select(road => new SourceLink(road, scene))
                .Concat(scene.Railways.Select(rail => new SourceLink(rail, scene)))
                .Where(link => link.Terms.Length > 0),
        ];
        var pieces = new List<SourcePiece>();
        var ends = new List<ArraySegment<PlanPoint>>();
        for (var link = 0; link < Links.Length; link++)
        {
            foreach (var line in Links[link].Lines)
            {
                for (var i = 1; i < line.Length; i++)
                {
                    var (start, end) = (line[i - 1], line[i]);
                    if (start.DistanceTo(end) is > 0 and var length)
                    {
                        pieces.Add(new SourcePiece(start, (end.X - start.X) / length, (end.Y - start.Y) / length, length, link));
                        ends.Add(new ArraySegment<PlanPoint>(line, i - 1, 2));
                    }
                }
            }
        }

        Pieces = [.. pieces];
        Discs = new Discs(ends);
        roadLayers = Links.Where(link => link.Rail is null).Select(link => link.Layers).DefaultIfEmpty(1).Max();
        railLayers = Links.Where(link => link.Rail is not null).Select(link => link.Layers).DefaultIfEmpty(1).Max();
        OverhangM = Links.Select(link => link.NearsideShiftM + link.LaneWidthM * link.LineCount / 2).DefaultIfEmpty(0).Max();
    }

    public SourceLink[] Links { get; }

    public SourcePiece[] Pieces { get; }

    public Discs Discs { get; }

    /// <summary>The furthest that any source line lies from its centre line.</summary>
    public double OverhangM { get; }

    /// <summary>The most source heights that any railway, or any road, uses.</summary>
    public int Layers(bool rail) => rail ? railLayers : roadLayers;
}
