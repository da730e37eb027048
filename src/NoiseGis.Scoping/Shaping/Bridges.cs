using NetTopologySuite.Index.Strtree;
using NetTopologySuite.LinearReferencing;
using NetTopologySuite.Operation.Linemerge;

namespace NoiseGis.Scoping.Shaping;

/// <summary>Carries links straight over dips: where they say that they are bridges, and where they must be.</summary>
internal sealed class Bridges
{
    /// <summary>No link falls and then climbs this steeply, this deep, and within this length.</summary>
    private const double DipSlope = 0.2, DipDepthM = 2, LongestDipM = 250;

    /// <summary>Ends this near to each other are joined.</summary>
    private const double JoinM = 3;

    private const double ShoulderM = Gradients.RunM / 2;

    private readonly STRtree<LineString> spans = new();
    private readonly Dictionary<PlanPoint, List<(ScenarioMask Scenarios, double AltitudeM)>> approaches = [];
    private readonly STRtree<PlanPoint> ends = new();

    /// <summary>The ends of bridges, by the scenarios that have them.</summary>
    private readonly STRtree<ScenarioMask> abutments = new();

    /// <param name="bridges">Those that meet end to end are one, since exports cut a bridge at every change.</param>
    public Bridges(IEnumerable<Geometry> bridges)
    {
        var merger = new LineMerger();
        merger.Add(bridges.Distinct());
        foreach (var span in merger.GetMergedLineStrings().Cast<LineString>())
        {
            spans.Insert(span.EnvelopeInternal, span);
            foreach (var end in new[] { span.StartPoint, span.EndPoint })
            {
                ends.Insert(end.EnvelopeInternal.Grown(JoinM), new PlanPoint(end.X, end.Y));
            }
        }
    }

    /// <summary>Spans each dip that a link on the ground could not follow. False if there is none.</summary>
    public static bool SpanDips(Stations line, double[] groundM, double[] levelsM)
    {
        bool IsSteep(int from, int way) => line.Step(from, ShoulderM) is var to && to > from
            && way * (groundM[to] - groundM[from]) >= DipSlope * Math.Max(line.AlongM[to] - line.AlongM[from], 2);

        var (found, lastClimb) = (false, double.NegativeInfinity);
        for (var i = 0; i < line.Count; i++)
        {
            // The far side of a bank is no dip.
            lastClimb = IsSteep(i, 1) ? line.AlongM[i] : lastClimb;
            if (!IsSteep(i, -1) || line.AlongM[i] - lastClimb < 5 * ShoulderM)
            {
                continue;
            }

            var first = line.Step(i, -ShoulderM / 2);
            var last = Enumerable.Range(i + 1, line.Step(i, LongestDipM) - i)
                .Where(each => IsSteep(each - 1, 1) && !IsSteep(each, 1))
                .Select(each => line.Step(each, ShoulderM))
                .FirstOrDefault(each => Math.Abs(groundM[each] - groundM[first])
                    < Math.Max(1, DipSlope / 3 * (line.AlongM[each] - line.AlongM[first])));
            var within = Enumerable.Range(first, Math.Max(0, last - first)).ToList();
            if (within.Exists(each => line.Between(groundM, first, last, each) - groundM[each] >= DipDepthM))
            {
                Pin(line, groundM, levelsM, first, -1);
                Pin(line, groundM, levelsM, last, 1);
                within.ForEach(at => levelsM[at] = Math.Max(groundM[at], line.Between(groundM, first, last, at)));
                (found, i) = (true, last);
            }
        }

        return found;
    }

    /// <summary>The scenarios of each bridge that ends at a point.</summary>
    public IEnumerable<ScenarioMask> AbutmentsAt(PlanPoint point) => abutments.Query(BoxOf(point));

    /// <summary>Notes the end of a bridge. All must be noted before any is asked for.</summary>
    public void NoteAbutment(PlanPoint point, ScenarioMask scenarios) =>
        abutments.Insert(BoxOf(point).Grown(JoinM), scenarios);

    /// <summary>Notes the level at which some other link ends, in case a bridge starts there.</summary>
    public void NoteEnd(PlanPoint point, ScenarioMask scenarios, double altitudeM)
    {
        foreach (var end in double.IsNaN(altitudeM) ? [] : ends.Query(BoxOf(point)))
        {
            approaches.TryAdd(end, []);
            approaches[end].Add((scenarios, altitudeM));
        }
    }

    /// <summary>By station: straight between the bridge's ends.</summary>
    /// <param name="ownEndM">The altitude that the link's own height gives to an end.</param>
    public double[] Straight(Stations line, int scenario, Func<PlanPoint, double> ownEndM)
    {
        var middle = line.Points[0].Towards(line.Points[1], 0.5);
        var inside = new Point(middle.X, middle.Y);
        var span = spans.Query(inside.EnvelopeInternal.Grown(JoinM)).MinBy(inside.Distance)!;
        var (along, lengthM) = (new LengthIndexedLine(span), span.Length);
        var (startM, endM) = (EndM(span.StartPoint), EndM(span.EndPoint));
        return [.. line.Points.Select(at => double.Lerp(startM, endM, along.Project(new(at.X, at.Y)) / lengthM))];

        double EndM(Point end) => approaches.GetValueOrDefault(new(end.X, end.Y), [])
            .Where(each => each.Scenarios.Has(scenario))
            .Select(each => each.AltitudeM)
            .DefaultIfEmpty(ownEndM(new(end.X, end.Y)))
            .Max();
    }

    /// <summary>Keeps a link that ends at a bridge from taking its gradient from the dip beyond.</summary>
    public void PinApproaches(Stations line, double[] groundM, double[] levelsM, int scenario)
    {
        foreach (var (end, way) in new[] { (0, 1), (line.Count - 1, -1) })
        {
            if (AbutmentsAt(line.Points[end]).Any(scenarios => scenarios.Has(scenario)))
            {
                Pin(line, groundM, levelsM, end, way);
            }
        }
    }

    /// <summary>Gives the ground's altitudes as its own to all that would read a gradient past here.</summary>
    public static void Pin(Stations line, double[] groundM, double[] levelsM, int from, int way)
    {
        for (var (i, to) = (from, line.Step(from, way * 1.5 * ShoulderM)); i != to + way; i += way)
        {
            levelsM[i] = double.IsNaN(levelsM[i]) ? groundM[i] : levelsM[i];
        }
    }

    private static Envelope BoxOf(PlanPoint point) => new(point.X, point.X, point.Y, point.Y);
}
