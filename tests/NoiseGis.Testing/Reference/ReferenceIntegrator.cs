using static System.Math;

namespace NoiseGis.Testing.Reference;

/// <param name="RoadDb">LA10,18h, free-field; -∞ with no road in range.</param>
/// <param name="RailDb">LAeq,18h, free-field; -∞ with no railway in range.</param>
internal readonly record struct ReferenceLevels(double RoadDb, double RailDb);

/// <summary>
/// The method of docs/acoustics.md written as plainly as it reads: very short elements, one ray each, every term in
/// decibels. It is slow on purpose and shares only the input records with the engine, which the tests hold to it.
/// </summary>
/// <param name="landform">The ground to read in place of the scene's blocks.</param>
internal sealed class ReferenceIntegrator(Scene scene, int scenario = 0, Landform? landform = null)
{
    /// <summary>No element fills more than about a tenth of a degree.</summary>
    private const double ElementsInDistance = 600;

    private const double StretchM = 10;

    private readonly PredictionSettings settings = scene.Settings;

    public ReferenceLevels At(PlanPoint receptor, double heightM)
    {
        var around = ReferenceSurroundings.Of(scene, scenario, receptor, landform);
        var (road, rail) = (0.0, 0.0);
        foreach (var link in scene.Roads)
        {
            if (link.Scenarios[scenario] is { EighteenHour: { } traffic } conditions)
            {
                var source = new Source(link.Lines, link.AltitudesM, link.HeightM, link.WidthM, FloorM: 7.5, DeckBelowM: 0, null);
                road += LineOffsets(link).Sum(offset => Elements(source, offset, around)
                    .Sum(element => RoadEnergy(link, conditions, traffic, element, heightM)));
            }
        }

        foreach (var link in scene.Railways)
        {
            if (link.Scenarios[scenario] is { } track)
            {
                var source = new Source(link.Lines, link.AltitudesM, link.HeightM, link.WidthM, FloorM: 10, DeckBelowM: 0.5, link.Gaps);
                rail += Elements(source, distance => distance, around)
                    .Sum(element => RailEnergy(track, element, heightM));
            }
        }

        return new ReferenceLevels(10 * Log10(road), 10 * Log10(rail));
    }

    /// <summary>Each source line's distance from the receptor, given the centre line's.</summary>
    private IEnumerable<Func<double, double>> LineOffsets(RoadLink link) => settings.Lanes is null
        ? [distance => Max(0, distance - Max(0, link.WidthM / 2 - 3.5))]
        : Enumerable.Range(0, link.Lanes)
            .Select(lane => (Func<double, double>)(distance => distance + link.WidthM * ((lane + 0.5) / link.Lanes - 0.5)));

    private IEnumerable<Element> Elements(Source source, Func<double, double> offset, ReferenceSurroundings around)
    {
        var receptor = around.Receptor;
        var pieces = source.Lines.SelectMany((line, part) => line.Zip(line.Skip(1)).Select((ends, index) => (ends.First, ends.Second, part, index)));
        foreach (var (a, b, part, index) in pieces.Where(piece => piece.First != piece.Second))
        {
            var length = double.Hypot(b.X - a.X, b.Y - a.Y);
            var (ex, ey) = ((b.X - a.X) / length, (b.Y - a.Y) / length);
            var start = (a.X - receptor.X) * ex + (a.Y - receptor.Y) * ey;
            var left = (a.Y - receptor.Y) * ex - (a.X - receptor.X) * ey;
            var distance = offset(Abs(left)) * (left < 0 ? -1 : 1);
            var reach = Sqrt(Max(0, Pow(settings.SearchRadiusM, 2) - distance * distance));
            var s = Max(source.FloorM, Abs(distance));
            var (first, last) = source.AltitudesM?[part] is { } levels ? (levels[index], levels[index + 1]) : (double.NaN, double.NaN);
            double? ownSlope = double.IsNaN(first + last) ? null : SlopeAround(source.Lines[part], source.AltitudesM![part], index);
            var toEdgeM = source.WidthM / 2 + offset(1000) - 1000;
            var isBehindTrack = source.Gaps?[part][index] is { } gaps && Abs(Abs(left) - (left < 0 ? gaps.LeftM : gaps.RightM)) < Abs(left);
            PlanPoint PointAt(double u) => new(receptor.X + u * ex - distance * ey, receptor.Y + u * ey + distance * ex);

            for (var (from, end) = (Max(start, -reach), Min(start + length, reach)); from < end; from += StretchM)
            {
                var to = Min(from + StretchM, end);
                var nearby = around.Towards(PointAt(from), PointAt(to)).Along(PointAt(from), PointAt(to));
                var count = Ceiling((to - from) * ElementsInDistance / double.Hypot(s, (from + to) / 2));
                for (var i = 0; i < count; i++)
                {
                    var (u1, u2) = (from + (to - from) * i / count, from + (to - from) * (i + 1) / count);
                    var u = (u1 + u2) / 2;
                    var slope = ownSlope ?? (around.GroundAt(PointAt(u + 10)) - around.GroundAt(PointAt(u - 10))) / 20;
                    var ownM = double.Lerp(first, last, (u - start) / length) - around.GroundAt(PointAt(u));
                    var surfaceM = double.IsNaN(ownM) ? source.HeightM : Max(0, ownM);
                    var path = nearby.PathTo(PointAt(u), s, surfaceM);
                    var (at, deckM) = (Max(0.01, 1 - toEdgeM / s), path.SurfaceM - source.DeckBelowM);
                    path = surfaceM >= 1 ? path with { Deck = (at, deckM) } : path;
                    yield return new Element(Atan(u1 / s), Atan(u2 / s), double.IsNaN(slope) ? 0 : 100 * slope, isBehindTrack, path);
                }
            }
        }
    }

    /// <summary>Over the piece, or the 20 m about its middle, as far as the line has altitudes.</summary>
    private static double SlopeAround(PlanPoint[] line, double[] altitudesM, int piece)
    {
        var (first, last) = (piece, piece + 1);
        for (; first > 0 && !double.IsNaN(altitudesM[first - 1]) && piece - first < 50; first--) { }
        for (; last + 1 < line.Length && !double.IsNaN(altitudesM[last + 1]) && last - piece < 50; last++) { }
        var alongM = 0.0;
        var chain = Enumerable.Range(first, last + 1 - first)
            .Select(i => (AlongM: alongM += i > first ? line[i].DistanceTo(line[i - 1]) : 0, AltitudeM: altitudesM[i])).ToList();
        var (startM, endM) = (chain[piece - first].AlongM, chain[piece + 1 - first].AlongM);
        var (fromM, toM) = (Max(0, Min(startM, (startM + endM) / 2 - 10)), Min(alongM, Max(endM, (startM + endM) / 2 + 10)));
        double At(double atM) => chain.Zip(chain.Skip(1)).Where(side => side.Second.AlongM >= atM && side.Second.AlongM > side.First.AlongM)
            .Select(side => double.Lerp(side.First.AltitudeM, side.Second.AltitudeM, (atM - side.First.AlongM) / (side.Second.AlongM - side.First.AlongM)))
            .First();
        return (At(toM) - At(fromM)) / (toM - fromM);
    }

    private double RoadEnergy(RoadLink link, RoadConditions conditions, Traffic traffic, Element element, double heightM)
    {
        var gradient = conditions.GradientPercent ?? Min(15, link.Direction switch
        {
            Way.AsDrawn => Max(0, element.GradientPercent),
            Way.Reversed => Max(0, -element.GradientPercent),
            _ => Abs(element.GradientPercent),
        });
        if (settings.Lanes is not { } split)
        {
            return From(traffic.Vehicles, traffic.HeavyPercent, conditions.SurfaceDb, 0.5);
        }

        var heavies = traffic.Vehicles * traffic.HeavyPercent / 100;
        return (From(traffic.Vehicles - heavies, 0, conditions.SurfaceDb, 0.5) + From(heavies, 100, conditions.SurfaceDb + split.TyresDb, 0.5)
            + From(heavies, 100, split.EngineDb, 1.5) + From(heavies, 100, split.ExhaustDb, 3.6)) / link.Lanes;

        double From(double flow, double p, double extraDb, double sourceM)
        {
            var section = new ReferenceSection(element.Path, heightM, sourceM);
            var (s, slant, share) = (element.Path.WidthM, section.SlantM, element.Path.AbsorbentShare);
            var v = Max(20, traffic.SpeedKmh - (settings.EstimatedSpeeds ? (0.73 + (2.3 - 1.15 * p / 100) * p / 100) * gradient : 0));
            var emission = 29.1 + 10 * Log10(flow) + 33 * Log10(v + 40 + 500 / v) + 10 * Log10(1 + 5 * p / v) - 68.8 + 0.3 * gradient;
            var c = Max(0.25, traffic.Vehicles / 4000);
            var lowFlow = slant < 30 && c < 1 ? -16.6 * Log10(30 / slant) * Pow(Log10(c), 2) : 0;
            var i = settings.ShareIsGroundFactor ? share : share switch { < 0.1 => 0, < 0.4 => 0.25, < 0.6 => 0.5, < 0.9 => 0.75, _ => 1 };
            var h = Max(0.75, section.MeanHeightM);
            var ground = h >= (s + 1.5) / 6 ? 0 : 5.2 * i * Log10((6 * h - 1.5) / s);
            var view = 10 * Log10((element.ToAngle - element.FromAngle) / PI);
            return Energy(emission + extraDb + conditions.DayOffsetDb + lowFlow - 10 * Log10(slant / 13.5) + view
                + Min(ground, section.RoadScreeningDb()) + (element.Path.Backed ? 1.5 : 0));
        }
    }

    private static double RailEnergy(RailConditions track, Element element, double heightM)
    {
        var beta = element.ToAngle - element.FromAngle;
        var alpha = PI / 2 - (element.ToAngle + element.FromAngle) / 2;
        return track.Services.Sum(train =>
            From(train, 31.2 + 20 * Log10(train.SpeedKmh) + train.VehicleDb + 10 * Log10(train.Vehicles) + track.TrackDb
                + 10 * Log10(beta - Cos(2 * alpha) * Sin(beta)) - 5, 0)
            + (train.FullPowerDb is { } db ? From(
                train, 112.6 - 10 * Log10(train.SpeedKmh) + db + 10 * Log10(Sin(alpha) * Sin(beta / 2)), 4) : 0));

        double From(TrainService train, double selDb, double sourceM)
        {
            var section = new ReferenceSection(element.Path, heightM, sourceM);
            var (s, slant) = (element.Path.WidthM, section.SlantM);
            var ground = s < 25 ? 0 : -0.6 * element.Path.AbsorbentShare * (6 - Clamp(section.MeanHeightM, 1, 6)) * Log10(s / 25);
            return Energy(selDb - 48.1 + 10 * Log10(train.Trains) - 10 * Log10(slant / 25) + 0.2 - 0.008 * slant
                + Min(ground, section.RailScreeningDb()) + (element.Path.Backed ? 1.5 : 0) - (element.IsBehindTrack ? 1.5 : 0));
        }
    }

    private static double Energy(double db) => Pow(10, db / 10);

    private sealed record Element(double FromAngle, double ToAngle, double GradientPercent, bool IsBehindTrack, ReferencePath Path);

    private sealed record Source(
        PlanPoint[][] Lines, double[][]? AltitudesM, double HeightM, double WidthM, double FloorM, double DeckBelowM, TrackGaps[][]? Gaps);
}
