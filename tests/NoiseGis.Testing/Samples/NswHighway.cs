using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using static System.FormattableString;

namespace NoiseGis.Testing.Samples;

/// <summary>
/// Generates the layers of <c>data-samples/nsw-highway</c>. The township, its traffic and its loggers are all invented.
/// It is laid out along the x axis, which is the highway, and then turned onto the map grid.
/// </summary>
internal sealed class NswHighway
{
    /// <summary>What the synthetic loggers hear beyond the standard model by night, for the sample's calibration to find.</summary>
    public const double PlantedNightDb = 1.5;

    private const int Mga2020Zone56 = 7856;

    private static readonly AffineTransformation OntoGrid = AffineTransformation.RotationInstance(0.2).Translate(402_000, 6_416_000);
    private static readonly StraightRoad Existing = new(Lanes: 2, WidthM: 7, SurfaceDb: 4, Ground: 0.75);
    private static readonly DateTime FirstDay = new(2026, 3, 16);

    /// <summary>Each hour's share of the day's vehicles, from midnight, in percent.</summary>
    private static readonly double[] Profile =
        [1.1, 0.9, 0.9, 1.0, 1.4, 2.6, 4.4, 6.2, 7.0, 6.2, 5.9, 5.9, 5.9, 6.0, 6.4, 7.2, 7.5, 6.9, 5.0, 3.5, 2.7, 2.3, 1.8, 1.4];

    /// <summary>Each stands in open paddock, and has an error of its own as real loggers do.</summary>
    private static readonly (double X, double Y, double OwnDb)[] Loggers =
        [(-1000, 19, 0.3), (-880, -42, -0.6), (-1090, 85, 0.8), (-960, -170, -0.3),
            (930, -24, -0.4), (1080, 55, 0.6), (860, -115, -0.9), (1010, 230, 0.4)];

    private readonly Random random = new(2026);

    /// <summary>Each file's text, by name.</summary>
    public static Dictionary<string, string> Generate()
    {
        var sample = new NswHighway();
        var hours = sample.Hours();
        return new Dictionary<string, string>
        {
            ["houses.geojson"] = Layer(sample.Houses()),
            ["roads.geojson"] = Layer(Roads()),
            ["traffic.csv"] = Traffic(),
            ["barriers.geojson"] = Layer([(Line(-470, 17, 190, 17), new { id = "Northern noise wall", height = 3.5, present_dm = false })]),
            ["ground.geojson"] = Layer(
            [
                (Box(0, 175, 860, 310), new { name = "North side", absorbent = "residential" }),
                (Box(120, -110, 620, 180), new { name = "South side", absorbent = "residential" }),
                (new Point(-380, -150).Buffer(70, 4), new { name = "Lagoon", absorbent = "water" }),
            ]),
            ["loggers.geojson"] = Layer(Loggers.Select((logger, index) => ((Geometry)new Point(logger.X, logger.Y), (object)new
            {
                id = $"SYN{index + 1}",
                height = 1.5,
                note = "Synthetic, not measured",
            }))),
            ["synthetic-readings.csv"] = Table(
                "logger,date,start,laeq,la10", Loggers.SelectMany((_, logger) => hours.Select(hour => sample.Reading(logger, hour)))),
            ["synthetic-counts.csv"] = Table(
                "counter,date,start,light,heavy,speed",
                hours.Select(hour => Invariant($"C1,{hour.Start:dd/MM/yyyy,HH:mm},{hour.Light},{hour.Heavy},{hour.Kmh:0.0}"))),
        };
    }

    private static string Layer(IEnumerable<(Geometry Shape, object Fields)> features) =>
        GeoJsonText.Collection(Mga2020Zone56, features.Select(feature => ((Geometry?)OntoGrid.Transform(feature.Shape), feature.Fields)));

    private static string Table(string header, IEnumerable<string> rows) => string.Join('\n', rows.Prepend(header)) + "\n";

    private static LineString Line(double fromX, double fromY, double toX, double toY) => new([new(fromX, fromY), new(toX, toY)]);

    private static Polygon Box(double x, double y, double length, double depth) =>
        TownPlan.Rectangle(new Coordinate(x, y), 0, length, depth);

    private static IEnumerable<(Geometry, object)> Roads() =>
    [
        (Line(-1800, 0, -700, 0), Highway("HW1", upgraded: false)),
        (Line(-700, 0, 700, 0), Highway("HW2", upgraded: true)),
        (Line(700, 0, 1800, 0), Highway("HW3", upgraded: false)),
        (Line(220, 9, 220, 700), new
        {
            id = "ST1", name = "Station Street", lanes_dm = 2, lanes_ds = 2, width_dm = 7, width_ds = 7,
            surface_dm = "dense_graded_asphalt", surface_ds = "dense_graded_asphalt", scheme = false,
        }),
    ];

    /// <summary>The whole highway has a temporary chip seal, which the upgrade replaces through the township only.</summary>
    private static object Highway(string id, bool upgraded) => new
    {
        id,
        name = "Highway",
        lanes_dm = 2,
        lanes_ds = upgraded ? 4 : 2,
        width_dm = 7,
        width_ds = upgraded ? 16 : 7,
        surface_dm = "dense_graded_asphalt",
        surface_ds = upgraded ? "concrete" : "dense_graded_asphalt",
        existing_surface = "chip_seal_14",
        counter = "C1",
        scheme = upgraded,
    };

    private static string Traffic()
    {
        static string Row(string id, double day, double night, double induced, string rest) => string.Join(
            ',', new[] { day, night }.SelectMany(flow => new[] { 1, induced, 1.18, 1.18 * induced }.Select(factor =>
                Invariant($"{flow * factor:0}"))).Prepend(id).Append(rest));
        string[] scenarios = ["dm_2027", "ds_2027", "dm_2037", "ds_2037"];
        return Table(
            string.Join(',',
                scenarios.Select(each => $"day_flow_{each}").Concat(scenarios.Select(each => $"night_flow_{each}")).Prepend("link"))
                + ",day_heavy_pct,night_heavy_pct,speed_dm,speed_ds",
            [
                Row("HW1", 14_000, 2_600, 1.06, "14,32,90,90"), Row("HW2", 14_000, 2_600, 1.06, "14,32,90,100"),
                Row("HW3", 14_000, 2_600, 1.06, "14,32,90,90"), Row("ST1", 2_400, 460, 1, "4,3,50,50"),
            ]);
    }

    private List<(Geometry, object)> Houses()
    {
        var houses = new List<(Geometry, object)>();
        foreach (var (y, from,
            to) in new[] { (48, -410, 410), (100, -410, 410), (150, -380, 380), (202, -380, 350),
            (252, -300, 330), (304, -210, 300), (-52, -170, 410), (-104, -140, 380), (-156, -60, 330) })
        {
            for (var x = (double)from; x < to; x += 24 + random.Next(9))
            {
                var (storeys, shape) =
                    (random.NextDouble() < 0.25 ? 2 : 1, Box(x, y + random.Next(-4, 5), 13 + random.Next(5), 9 + random.Next(4)));
                if ((y < 0 || Math.Abs(x - 220) > 22) && !(y == 100 && Math.Abs(x - 60) < 55))
                {
                    houses.Add((shape, new { id = $"R{houses.Count + 1}", use = "dwelling", storeys, height = 1.5 + 3 * storeys }));
                }
            }
        }

        houses.Add((Box(60, 100, 64, 18), new { id = "School", use = "school", storeys = 1, height = 5 }));
        return houses;
    }

    private List<Hour> Hours() =>
    [
        .. Enumerable.Range(0, 7 * 24).Select(index =>
        {
            var start = FirstDay.AddHours(index);
            var vehicles = 160 * Profile[start.Hour] * (start.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday
                ? 0.85
                : 1.04) * (0.92 + 0.16 * random.NextDouble());
            var heavy = (int)(vehicles * (IsNight(start) ? 0.31 : 0.14) * (0.9 + 0.2 * random.NextDouble()));
            return new Hour(start, (int)vehicles - heavy, heavy, 87 + 5 * random.NextDouble());
        }),
    ];

    private static bool IsNight(DateTime time) => time.Hour is < 7 or >= 22;

    private string Reading(int logger, Hour hour)
    {
        var (vehicles, day) = (hour.Light + hour.Heavy, (hour.Start - FirstDay).Days);
        var rain = day == 2 && hour.Start.Hour is >= 13 and < 19 ? 7 : 0;
        var mower = logger == 5 && day == 5 && hour.Start.Hour is 9 or 10 ? 14 : 0;
        var road = Existing with { ToEndsM = [1800 + Loggers[logger].X, 1800 - Loggers[logger].X] };
        var laeq = road.LaeqDb(vehicles, 100.0 * hour.Heavy / vehicles, hour.Kmh, Math.Abs(Loggers[logger].Y))
            + Loggers[logger].OwnDb + (IsNight(hour.Start) ? PlantedNightDb : 0) + rain + mower + 2 * random.NextDouble() - 1;
        return Invariant($"SYN{logger + 1},{hour.Start:dd/MM/yyyy,HH:mm},{laeq:0.0},{laeq + 2.5 + random.NextDouble():0.0}");
    }

    private sealed record Hour(DateTime Start, int Light, int Heavy, double Kmh);
}
