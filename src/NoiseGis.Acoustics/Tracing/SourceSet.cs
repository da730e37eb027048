namespace NoiseGis.Acoustics.Tracing;

/// <summary>A straight piece of a link's centre line.</summary>
/// <param name="AlongX">With <paramref name="AlongY"/>, the unit vector from its start to its end.</param>
internal readonly record struct SourcePiece(PlanPoint Start, double AlongX, double AlongY, double LengthM, int Link)
{
    /// <summary>Null where it is its link's height above the ground.</summary>
    public PieceLevel? Level { get; init; }

    /// <summary>Null unless it is a ballasted track.</summary>
    public TrackGaps? Gaps { get; init; }

    /// <summary>Whether it is ballasted, and a track beside it is nearer to a receptor.</summary>
    [MethodImpl(Floats.Inline)]
    public bool HasNearerTrack(PlanPoint receptor) => Gaps is { } gaps
        && (receptor.Y - Start.Y) * AlongX - (receptor.X - Start.X) * AlongY is var leftM
        && (leftM > 0 ? gaps.LeftM : gaps.RightM) < 2 * Math.Abs(leftM);

    /// <summary>The part within a circle, as distances from its start. There is none unless they rise.</summary>
    [MethodImpl(Floats.Inline)]
    public (double From, double To) Within(PlanPoint centre, double radiusM)
    {
        var (x, y) = (centre.X - Start.X, centre.Y - Start.Y);
        var (foot, across) = (x * AlongX + y * AlongY, x * AlongY - y * AlongX);
        var half = Math.Sqrt(double.MaxNative(radiusM * radiusM - across * across, 0));
        return (double.MaxNative(foot - half, 0), double.MinNative(foot + half, LengthM));
    }
}

/// <summary>The altitudes of a piece's ends, and the gradient around it, which is positive where it rises.</summary>
internal sealed record PieceLevel(double StartM, double EndM, double Percent);

/// <summary>Where a method takes a link's sound to come from: one or more parallel lines.</summary>
/// <param name="HeightM">Of the road surface or railhead above the ground.</param>
/// <param name="Strength">The root of its LAeq energy, to a power of 2. Distant links are cut finer by it.</param>
/// <param name="NearestM">A receptor closer than this to a line is taken to be this far from it.</param>
/// <param name="NearsideShiftM">How far the lines lie from the centre line, towards the receptor.</param>
internal sealed record SourceShape(
    PlanPoint[][] Lines,
    float HeightM,
    bool IsRail,
    double NearestM,
    ScenarioMask Heard = default,
    double Strength = 1,
    int LineCount = 1,
    double LaneWidthM = 0,
    double NearsideShiftM = 0)
{
    /// <summary>That of 72 dB, as on a trunk road. No link is given more.</summary>
    public const double MostStrength = 4096;

    /// <inheritdoc cref="RoadLink.AltitudesM"/>
    public double[][]? AltitudesM { get; init; }

    /// <inheritdoc cref="RailLink.Gaps"/>
    public TrackGaps[][]? Gaps { get; init; }

    public Way Direction { get; init; }

    /// <summary>From the centre line to the edge of the road or of the track's deck.</summary>
    public double HalfWidthM { get; init; }

    /// <summary>How far a deck is below the road surface or railhead.</summary>
    public float DeckBelowM => IsRail ? Decks.BelowRailM : 0;

    /// <summary>It is so loud that it may be all that is heard from far off.</summary>
    public bool IsStrong => Strength >= MostStrength;

    /// <summary>The furthest that any of its lines lies from the centre line.</summary>
    public double OverhangM => NearsideShiftM + LaneWidthM * LineCount / 2;
}

/// <summary>A scene's roads, then its railways, as straight pieces. Immutable, so threads share it.</summary>
internal sealed class SourceSet
{
    public SourceSet(SourceShape[] links)
    {
        Links = links;
        var pieces = new List<SourcePiece>();
        var ends = new List<ArraySegment<PlanPoint>>();
        for (var link = 0; link < Links.Length; link++)
        {
            var shape = Links[link];
            foreach (var (part, line) in shape.Lines.Index())
            {
                for (var i = 1; i < line.Length; i++)
                {
                    var (start, end) = (line[i - 1], line[i]);
                    var length = start.DistanceTo(end);
                    if (length > 0)
                    {
                        pieces.Add(new(start, (end.X - start.X) / length, (end.Y - start.Y) / length, length, link)
                        {
                            Level = shape.AltitudesM is { } altitudesM ? LevelOf(line, altitudesM[part], i) : null,
                            Gaps = shape.Gaps?[part][i - 1],
                        });
                        ends.Add(new ArraySegment<PlanPoint>(line, i - 1, 2));
                    }
                }
            }
        }

        Pieces = [.. pieces];
        Discs = new Discs(ends);
        OverhangM = Links.Select(link => link.OverhangM).DefaultIfEmpty(0).Max();
    }

    public SourceShape[] Links { get; }

    public SourcePiece[] Pieces { get; }

    public Discs Discs { get; }

    /// <summary>The furthest that any source line lies from its centre line.</summary>
    public double OverhangM { get; }

    /// <summary>Every link lies on the ground, and none is ballasted.</summary>
    public bool ArePlain =>
        Array.TrueForAll(Links, link => link is { HeightM: < Decks.LowestM, AltitudesM: null, Gaps: null });

    /// <summary>A short piece borrows from its neighbours, lest rounded altitudes make it steep.</summary>
    private static PieceLevel? LevelOf(PlanPoint[] line, double[] altitudesM, int end)
    {
        if (double.IsNaN(altitudesM[end - 1] + altitudesM[end]))
        {
            return null;
        }

        var lengthM = line[end - 1].DistanceTo(line[end]);
        var (ahead, behind) = (Beyond(end, 1), Beyond(end - 1, -1));
        var percent = 100 * (ahead.AltitudeM - behind.AltitudeM) / (lengthM + ahead.RunM + behind.RunM);
        return new(altitudesM[end - 1], altitudesM[end], percent);

        (double AltitudeM, double RunM) Beyond(int vertex, int step)
        {
            var (altitudeM, runM, wantedM) = (altitudesM[vertex], 0.0, (Gradients.RunM - lengthM) / 2);
            for (var next = vertex + step; runM < wantedM && (uint)next < line.Length; next += step)
            {
                var sideM = double.IsNaN(altitudesM[next]) ? 0 : line[next].DistanceTo(line[next - step]);
                var takenM = Math.Min(sideM, wantedM - runM);
                altitudeM = takenM > 0 ? double.Lerp(altitudeM, altitudesM[next], takenM / sideM) : altitudeM;
                (runM, wantedM) = (runM + takenM, double.IsNaN(altitudesM[next]) ? 0 : wantedM);
            }

            return (altitudeM, runM);
        }
    }
}
