namespace NoiseGis.Testing.Reference;

/// <summary>
/// A seeded town of quiet streets, 1.8 km square, that mostly hears a motorway across the fields to its south. The
/// scheme loads the motorway, screens a kilometre of it, and relieves the high street.
/// </summary>
internal static class MotorwayTown
{
    private const double EstateM = 450, StreetSpacingM = 64;

    public static Scene Of(int seed)
    {
        var random = new Random(seed);
        var (roads, buildings) = (new List<RoadLink>(), new List<Building>());
        static PlanPoint OnMotorway(double x) => new(x, -250 - x * x / 12_000);
        for (var x = -3000; x < 3000; x += 1000)
        {
            PlanPoint[] line = [.. Enumerable.Range(0, 11).Select(i => OnMotorway(x + 100 * i))];
            roads.Add(new($"m{x}", [line], 30, 6, 0, true, [Flow(80_000, 108, 14), Flow(104_000, 108, 14)]));
        }

        roads.Add(new("high street", [[new(0, -200), new(0, 1800)]], 9, 2, 0, false, [Flow(14_000, 48, 6), Flow(8000, 48, 4)]));
        foreach (var (column, row) in Enumerable.Range(0, 16).Select(i => (i % 4, i / 4)))
        {
            AddEstate(new PlanPoint((column - 1.5) * EstateM, (row + 0.5) * EstateM), random, roads, buildings);
        }

        PlanPoint[] fence = [.. Enumerable.Range(-8, 11).Select(i => OnMotorway(100 * i)).Select(at => at with { Y = at.Y + 20 })];
        return new Scene(2, new PredictionSettings())
        {
            Roads = roads,
            Buildings = buildings,
            Barriers = [new NoiseBarrier("fence", [fence], 3, false, default(ScenarioMask).With(1))],
        };
    }

    private static RoadConditions Flow(double vehicles, double kmh, double heavyPercent) =>
        new(new Traffic(vehicles, kmh, heavyPercent));

    /// <summary>Parallel streets at an angle of their own, lined with houses and the odd block of flats.</summary>
    private static void AddEstate(PlanPoint centre, Random random, List<RoadLink> roads, List<Building> buildings)
    {
        var (sin, cos) = Math.SinCos(random.NextDouble() * Math.PI);
        PlanPoint At(double along, double across) =>
            new(centre.X + along * cos - across * sin, centre.Y + along * sin + across * cos);
        for (var across = -3 * StreetSpacingM; across <= 3 * StreetSpacingM; across += StreetSpacingM)
        {
            var halfM = Math.Sqrt(215 * 215 - across * across);
            var traffic = Flow(100 + random.Next(900), 32, 1);
            roads.Add(new($"s{roads.Count}", [[At(-halfM, across), At(halfM, across)]], 6, 2, 0, false, [traffic, traffic]));
            foreach (var side in new[] { across - 19, across + 11 })
            {
                for (var along = -halfM; along < halfM - 30; along += 3 + random.Next(4))
                {
                    var (widthM, heightM) = random.Next(60) == 0 ? (28, 12 + random.Next(34)) : (12, 5 + random.Next(5));
                    PlanPoint[] ring =
                        [At(along, side), At(along + widthM, side), At(along + widthM, side + 8), At(along, side + 8), At(along, side)];
                    buildings.Add(new($"b{buildings.Count}", [ring], heightM, ScenarioMask.All));
                    along += widthM;
                }
            }
        }
    }
}
