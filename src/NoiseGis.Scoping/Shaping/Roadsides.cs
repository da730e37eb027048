using NetTopologySuite.Index.Strtree;

namespace NoiseGis.Scoping.Shaping;

/// <summary>The nearest part of a link to some point.</summary>
/// <param name="GapM">From its edge.</param>
/// <param name="AltitudeM">NaN where it is not known.</param>
/// <param name="HeightM">Above the ground beneath it.</param>
/// <param name="IsRaised">It is on a deck or an embankment.</param>
/// <param name="Open">The scenarios that have the link, at any level.</param>
internal sealed record Roadside(double GapM, double AltitudeM, double HeightM, bool IsRaised, ScenarioMask Open);

/// <summary>Finds the roads and railways that run beside barriers.</summary>
internal sealed class Roadsides
{
    /// <summary>How far from a link's edge a barrier can be and still take its level.</summary>
    public const double ReachM = 30;

    /// <summary>A barrier runs beside a link if it is within about 45 degrees of it.</summary>
    private const double LeastCosine = 0.7;

    private readonly STRtree<Piece> pieces = new();
    private readonly Landform landform;

    /// <param name="barriers">Only the links near to these are kept.</param>
    public Roadsides(IEnumerable<Link> links, IEnumerable<GivenBarrier> barriers, Landform landform)
    {
        this.landform = landform;
        var wanted = new STRtree<GivenBarrier>();
        foreach (var barrier in barriers)
        {
            wanted.Insert(barrier.Lines.Bounds(), barrier);
        }

        var all =
            from link in wanted.IsEmpty ? [] : links
            from course in link.Laid
            from line in course.Lines.Index()
            from end in Enumerable.Range(1, line.Item.Length - 1)
            select new Piece(course, line.Index, end, link.Open);
        foreach (var piece in all.Where(piece => wanted.Query(piece.Box).Count > 0))
        {
            pieces.Insert(piece.Box, piece);
        }
    }

    /// <summary>The sets of scenarios in which the links around a box differ.</summary>
    public IEnumerable<ScenarioMask> MasksIn(Envelope box) => pieces.Query(box).Select(piece => piece.Course.Scenarios);

    /// <summary>The links that run beside one station of a line, each at its nearest.</summary>
    public List<Roadside> Beside(Stations line, int station, int scenario)
    {
        var point = line.Points[station];
        var (behind, ahead) = (line.Points[line.Step(station, -1)], line.Points[line.Step(station, 1)]);
        var near =
            from piece in pieces.Query(new Envelope(point.X, point.X, point.Y, point.Y))
            where piece.Course.Scenarios.Has(scenario) && piece.RunsWith(behind, ahead)
            group (Piece: piece, Foot: point.NearestOn(piece.From, piece.To)) by piece.Course into own
            select own.MinBy(each => each.Foot.DistanceTo(point));
        return [.. near.Select(each => Of(each.Piece, each.Foot, point, scenario)).Where(side => side.GapM <= ReachM)];
    }

    private Roadside Of(Piece piece, PlanPoint foot, PlanPoint point, int scenario)
    {
        var (form, groundM) = (piece.Course.Form, landform.AltitudeM(foot, scenario));
        var ownM = piece.Course.AltitudesM?[piece.Line] is { } altitudesM
            ? double.Lerp(altitudesM[piece.End - 1], altitudesM[piece.End], piece.ShareTo(foot))
            : double.NaN;
        var heightM = double.IsNaN(ownM - groundM) ? form.HeightM : ownM - groundM;
        var isRaised = heightM >= Decks.LowestM || groundM + heightM - landform.AltitudeM(foot, null) >= Decks.LowestM;
        var gapM = Math.Max(0, foot.DistanceTo(point) - form.WidthM / 2);
        return new(gapM, groundM + heightM, heightM, isRaised, piece.Open);
    }

    private sealed record Piece(Course Course, int Line, int End, ScenarioMask Open)
    {
        public PlanPoint From => Course.Lines[Line][End - 1];

        public PlanPoint To => Course.Lines[Line][End];

        public Envelope Box => new Envelope(From.X, To.X, From.Y, To.Y).Grown(Course.Form.WidthM / 2 + ReachM);

        public double ShareTo(PlanPoint foot) => From.DistanceTo(foot) / From.DistanceTo(To);

        public bool RunsWith(PlanPoint behind, PlanPoint ahead) =>
            Math.Abs((To.X - From.X) * (ahead.X - behind.X) + (To.Y - From.Y) * (ahead.Y - behind.Y))
            > LeastCosine * From.DistanceTo(To) * behind.DistanceTo(ahead);
    }
}
