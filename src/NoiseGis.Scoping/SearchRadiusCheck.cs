using static System.FormattableString;

namespace NoiseGis.Scoping;

/// <summary>
/// Warns where a short search radius keeps the scheme, or a much louder source, from homes in the study area. It
/// compares rough levels within that radius and the default one, at a sample of the homes. The limits, and the
/// allowance for buildings, are the product's own conventions.
/// </summary>
internal sealed class SearchRadiusCheck(ScopedStudy study, ISourceLevels method)
{
    private const int MostHomes = 400;

    /// <summary>What the radius must hide of a level, or of a change, for it to matter.</summary>
    private const double LevelDb = 3, ChangeDb = 1;

    /// <summary>Nothing below the appraisal's cut-off matters, but these levels are rough.</summary>
    private const double FloorDb = Decibels.CutOff - 3;

    /// <summary>Sound loses this for each square with a building among the first few on its way from a home.</summary>
    private const double SquareDb = 3, SquareM = 50;

    private const int SquaresCrossed = 5;

    private readonly double radiusM = study.Project.Acoustics.Prediction.SearchRadiusM;
    private readonly double defaultM = study.Project.Acoustics.DefaultRadiusM;
    private readonly HashSet<(int, int)> built = [];

    public void Warn(Findings findings)
    {
        if (study.LevelSource != LevelSource.Predicted || radiusM >= defaultM)
        {
            return;
        }

        var homes = Sample();
        FindBuildings(homes);
        foreach (var link in homes.Count > 0 ? study.Links : [])
        {
            Hear(link, homes);
        }

        var cut = homes.FindAll(IsCutOff);
        findings.WarnOfEach(
            Codes.SearchRadiusShort,
            Invariant($"receptors: acoustics.search_radius is {Wording.Metres(radiusM)}, which keeps the scheme or a ")
            + "much louder road or railway from homes in the study area, so their levels or changes are wrong. "
            + $"Raise it to {Wording.Metres(defaultM)}, or leave it out.",
            cut.Select(home => home.Receptor.Id));
        findings.Weigh(Codes.SearchRadiusShort, cut.Sum(Households), homes.Sum(Households));

        double Households(Home home) => study.Occupancy.At(home.Receptor).Max(residents => residents.Households);
    }

    private static (int, int) SquareOf(double x, double y) =>
        ((int)Math.Floor(x / SquareM), (int)Math.Floor(y / SquareM));

    private static double Db(double energy) => Math.Max(FloorDb, SoundEnergy.ToDb(energy));

    /// <summary>Those whose shapes hash lowest, which are scattered, and the same in any order of features.</summary>
    private List<Home> Sample()
    {
        var kept = new PriorityQueue<Receptor, ulong>();
        foreach (var home in study.Receptors.Where(each => each is { Use: ReceptorUse.Dwelling, InStudyArea: true }))
        {
            var hash = 0UL;
            foreach (var part in home.Given.Wkb!)
            {
                hash = (hash ^ hash >> 29 ^ part) * 0x9E3779B97F4A7C15;
            }

            kept.Enqueue(home, hash);
            if (kept.Count > MostHomes)
            {
                kept.Dequeue();
            }
        }

        var count = study.Scenarios.Count;
        return
        [
            .. kept.UnorderedItems.Select(each => each.Element).Select(home =>
                new Home(home, home.ReadGeometry()!.EnvelopeInternal.Centre, new double[count], new double[count])),
        ];
    }

    private void FindBuildings(List<Home> homes)
    {
        var steps = Enumerable.Range(-SquaresCrossed - 1, 2 * SquaresCrossed + 3).Select(step => step * SquareM);
        var near = homes.SelectMany(home =>
            steps.SelectMany(_ => steps, (east, north) => SquareOf(home.At.X + east, home.At.Y + north))).ToHashSet();
        var corners = study.Scenery.Buildings.SelectMany(building => building.Rings.Take(1)).SelectMany(ring => ring);
        built.UnionWith(corners.Select(corner => SquareOf(corner.X, corner.Y)).Where(near.Contains));
    }

    private void Hear(Link link, List<Home> homes)
    {
        var reach = link.Geometry.EnvelopeInternal.Copy();
        reach.ExpandBy(defaultM);
        var energies = study.Scenarios.Map(scenario => link.Emits(scenario)
            ? PeriodLevels.Of(link, scenario, method).OfType<double>().Take(1).Sum(SoundEnergy.FromDb)
            : 0);
        var (lines, referenceM) = (link.Geometry.Lines(), link.IsRailway ? 25 : 13.5);
        foreach (var home in homes.Where(home => reach.Contains(home.At)))
        {
            var (near, far) = (0.0, 0.0);
            foreach (var (from, to) in lines.SelectMany(line => line.Zip(line.Skip(1))))
            {
                var (inside, beyond) = Shares(home.At, from, to, referenceM);
                (near, far) = (near + inside, far + beyond);
            }

            for (var scenario = 0; scenario < energies.Length; scenario++)
            {
                home.Heard[scenario] += energies[scenario] * near;
                home.Whole[scenario] += energies[scenario] * (near + far);
            }
        }
    }

    /// <summary>The share of a straight piece's emission that arrives from within the radius, and beyond.</summary>
    private (double Inside, double Beyond) Shares(Coordinate home, PlanPoint from, PlanPoint to, double referenceM)
    {
        var length = double.Hypot(to.X - from.X, to.Y - from.Y);
        if (length == 0)
        {
            return default;
        }

        // Distances along the piece are from the foot of the perpendicular.
        var (east, north) = ((to.X - from.X) / length, (to.Y - from.Y) / length);
        var start = (from.X - home.X) * east + (from.Y - home.Y) * north;
        var side = (from.Y - home.Y) * east - (from.X - home.X) * north;
        var acrossM = Math.Max(Math.Abs(side), referenceM / 2);
        var (inner, outer) = (HalfChord(radiusM), HalfChord(defaultM));
        return (Between(-inner, inner), Between(-outer, -inner) + Between(inner, outer));

        double HalfChord(double reachM) => Math.Sqrt(Math.Max(0, reachM * reachM - side * side));

        double Between(double first, double last)
        {
            (first, last) = (Math.Max(first, start), Math.Min(last, start + length));
            if (last <= first)
            {
                return 0;
            }

            var nearest = Math.Clamp(0, first, last);
            var view = (Math.Atan(last / acrossM) - Math.Atan(first / acrossM)) / Math.PI;
            return view * referenceM / acrossM
                * Passed(home, nearest * east - side * north, nearest * north + side * east);
        }
    }

    /// <summary>The share of sound that gets past the ground or the buildings, whichever takes more.</summary>
    private double Passed(Coordinate home, double east, double north)
    {
        var (distanceM, screeningDb) = (double.Hypot(east, north), 0.0);
        for (var step = 1; step <= SquaresCrossed && (step + 1) * SquareM < distanceM; step++)
        {
            var share = (step + 0.5) * SquareM / distanceM;
            screeningDb += built.Contains(SquareOf(home.X + share * east, home.Y + share * north)) ? SquareDb : 0;
        }

        // CRTN's ground term, for a path about 2.5 m up.
        var soft = study.Project.Acoustics.Prediction.AbsorbentShare;
        return SoundEnergy.FromDb(-Math.Max(screeningDb, 5.2 * soft * Math.Log10(Math.Max(1, distanceM / 13.5))));
    }

    private bool IsCutOff(Home home) =>
        (home.Receptor.DistanceM > radiusM && home.Receptor.DistanceM <= study.Area.DistanceM)
        || study.Scenarios.In(home.Receptor.Present).Any(scenario =>
        {
            var (hidden, without) = (home.HiddenDb(scenario), study.Scenarios.Without(scenario));
            return hidden >= LevelDb || Math.Abs(hidden - home.HiddenDb(without)) >= ChangeDb;
        });

    /// <param name="Heard">By scenario, the energy from within the radius.</param>
    /// <param name="Whole">The same from within the default radius.</param>
    private sealed record Home(Receptor Receptor, Coordinate At, double[] Heard, double[] Whole)
    {
        public double HiddenDb(Scenario scenario) => Db(Whole[scenario.Index]) - Db(Heard[scenario.Index]);
    }
}
