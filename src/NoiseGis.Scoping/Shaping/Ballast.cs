using NetTopologySuite.Index.Strtree;

namespace NoiseGis.Scoping.Shaping;

/// <summary>Finds the tracks beside a ballasted one, since the correction is for all but the nearest.</summary>
internal sealed class Ballast(IEnumerable<Link> links)
{
    private const double StepM = 20;

    /// <summary>Tracks are beside each other between these distances, if they run within 45 degrees.</summary>
    private const double NearestM = 1, FurthestM = 300, LeastCosine = 0.7;

    private STRtree<Piece> Pieces => field ??= Index();

    /// <summary>The course, once for each set of neighbours that it has.</summary>
    public IEnumerable<Course> WithGaps(Course course)
    {
        if (!course.Form.Ballast)
        {
            return [course];
        }

        var lines = Array.ConvertAll(course.Lines, line => new Stations(line, StepM));
        var beside = Array.ConvertAll(lines, line => line.Points.Zip(line.Points.Skip(1), Beside).ToArray());
        var masks = beside.SelectMany(line => line).SelectMany(tracks => tracks).Select(track => track.Open);
        return course.Scenarios.PartedBy(masks).Select(group => course with
        {
            Lines = Array.ConvertAll(lines, line => line.Points),
            AltitudesM = course.AltitudesM?.Select((altitudesM, index) => lines[index].Spread(altitudesM)).ToArray(),
            Gaps = Array.ConvertAll(beside, line => Array.ConvertAll(line, tracks =>
                new TrackGaps(GapM(tracks, group, 1), GapM(tracks, group, -1)))),
            Scenarios = group,
        });
    }

    private static float GapM(List<(double LeftM, ScenarioMask Open)> tracks, ScenarioMask group, int side) =>
        (float)tracks.Where(track => track.Open.Has(group.Lowest) && track.LeftM * side > 0)
            .Select(track => track.LeftM * side).DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>Where a line square to the middle of a piece crosses other tracks.</summary>
    private List<(double LeftM, ScenarioMask Open)> Beside(PlanPoint first, PlanPoint last)
    {
        var (middle, lengthM) = (first.Towards(last, 0.5), first.DistanceTo(last));
        var (east, north) = ((last.X - first.X) / lengthM, (last.Y - first.Y) / lengthM);
        (double AlongM, double LeftM) Local(PlanPoint at) => (
            (at.X - middle.X) * east + (at.Y - middle.Y) * north,
            (at.Y - middle.Y) * east - (at.X - middle.X) * north);

        var (x, y) = (north * FurthestM, east * FurthestM);
        return
        [
            .. from piece in Pieces.Query(new Envelope(middle.X - x, middle.X + x, middle.Y - y, middle.Y + y))
               let start = Local(piece.From)
               let end = Local(piece.To)
               where start.AlongM * end.AlongM <= 0
                   && Math.Abs(end.AlongM - start.AlongM) > LeastCosine * piece.From.DistanceTo(piece.To)
               let leftM = double.Lerp(start.LeftM, end.LeftM, start.AlongM / (start.AlongM - end.AlongM))
               where Math.Abs(leftM) is > NearestM and < FurthestM
               select (leftM, piece.Open),
        ];
    }

    private STRtree<Piece> Index()
    {
        var tree = new STRtree<Piece>();
        foreach (var track in links.Where(link => link.IsRailway))
        {
            foreach (var (from, to) in track.Geometry.Lines().SelectMany(line => line.Zip(line.Skip(1))))
            {
                tree.Insert(new Envelope(from.X, to.X, from.Y, to.Y), new Piece(from, to, track.Open));
            }
        }

        return tree;
    }

    private sealed record Piece(PlanPoint From, PlanPoint To, ScenarioMask Open);
}
