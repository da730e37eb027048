using NetTopologySuite.Algorithm;

namespace NoiseGis.Scoping;

/// <summary>Finds where the ground differs between scenarios, by sampling it block by block.</summary>
internal sealed class MovedGround
{
    private const int BlockCells = 32;
    private const double CellM = CellRun.CellM, BlockM = BlockCells * CellM;

    /// <summary>A home whose ground moves as much is in the way of the works.</summary>
    private const double UnderHomeM = 1;

    private readonly Landform landform;
    private readonly ScenarioSet scenarios;

    /// <summary>Each distinct set of layers, by the first scenario that has it.</summary>
    private readonly List<(int First, ScenarioMask Scenarios)> grounds;

    /// <summary>Each option's ground with its Do-Minimum's, as places in <see cref="grounds"/>.</summary>
    private readonly (int With, int Without)[] pairs;

    private readonly SortedDictionary<(int Row, int Column), Block> blocks = [];

    public MovedGround(Landform landform, ScenarioSet scenarios, RunContext context)
    {
        (this.landform, this.scenarios) = (landform, scenarios);
        grounds = scenarios
            .Forms(ScenarioMask.All, each => string.Concat(landform.Layers.Select(l => l.Present.Has(each.Index))))
            .ConvertAll(form => (scenarios.In(form.Scenarios).First().Index, form.Scenarios));
        pairs =
            [.. scenarios.WithScheme.Select(each => (GroundOf(each), GroundOf(scenarios.Without(each)))).Distinct()];
        var reached =
            from layer in landform.Layers
            from key in KeysIn(layer.Surface.Bounds)
            group layer by key;
        var options =
            new ParallelOptions { MaxDegreeOfParallelism = context.Threads, CancellationToken = context.Cancel };
        Parallel.ForEach(reached, options, layers =>
        {
            if (Sample(layers.Key, layers) is { } block)
            {
                lock (blocks)
                {
                    blocks.Add(layers.Key, block);
                }
            }
        });

        int GroundOf(Scenario scenario) => grounds.FindIndex(ground => ground.Scenarios.Has(scenario.Index));
    }

    /// <summary>Simple shapes around all the ground that differs between an option and its Do-Minimum.</summary>
    public IEnumerable<Geometry> Works => blocks.Values.Select(block => block.Works).OfType<Geometry>();

    /// <summary>Each area of cut or fill, once for all the scenarios in which it is the same.</summary>
    public IReadOnlyList<Earthwork> Earthworks() =>
    [
        .. grounds.SelectMany((ground, i) =>
                CellRun.Joined(blocks.Values.SelectMany(block => block.Runs[i]), ground.Scenarios))
            .GroupBy(
                each => (each.IsCut, each.Shape, each.VolumeM3, string.Join('\n', each.Layers)),
                (_, same) => same.Aggregate((a, b) => a with { Present = new(a.Present.Bits | b.Present.Bits) })),
    ];

    public void WarnOfHomes(IEnumerable<Receptor> receptors, Findings findings)
    {
        foreach (var home in Works.Any() ? receptors.Where(each => each.Use == ReceptorUse.Dwelling) : [])
        {
            if (home.ReadGeometry()?.InteriorPoint is not { IsEmpty: false } at
                || blocks.GetValueOrDefault((IndexOf(at.Y), IndexOf(at.X)))?.Works is null)
            {
                continue;
            }

            double AltitudeM(Scenario scenario) => landform.AltitudeM(new(at.X, at.Y), scenario.Index);
            var moved = scenarios.WithScheme
                .Where(each => home.Present.Has(each.Index)
                    && Math.Abs(AltitudeM(each) - AltitudeM(scenarios.Without(each))) >= UnderHomeM)
                .ToList();
            if (moved.Count > 0)
            {
                // A new home may well be built on new ground.
                var isNew = !moved.Exists(each => home.Present.Has(scenarios.Without(each).Index));
                findings.Warn(
                    Codes.HomeInEarthworks.Unless(harmless: isNew),
                    "receptors: an option moves the ground under dwellings by 1 m or more, and they are assessed "
                    + "standing on the new ground. If it demolishes them, set present to false in that option. "
                    + "Otherwise check the earthworks layer against the design.",
                    home.Id);
            }
        }
    }

    private static int IndexOf(double metres) => (int)Math.Floor(metres / BlockM);

    private static IEnumerable<(int Row, int Column)> KeysIn(Envelope box) => box.IsNull ? [] :
        from row in Enumerable.Sequence(IndexOf(box.MinY), IndexOf(box.MaxY), 1)
        from column in Enumerable.Sequence(IndexOf(box.MinX), IndexOf(box.MaxX), 1)
        select (row, column);

    /// <summary>Null where no ground moves.</summary>
    private Block? Sample((int Row, int Column) key, IEnumerable<GroundLayer> layers)
    {
        var (west, south) = (key.Column * BlockM, key.Row * BlockM);
        var box = new Envelope(west, west + BlockM, south, south + BlockM);
        var laid = (from layer in layers let part = layer.Surface.In(box) where part is not null select (layer, part))
            .ToList();
        if (laid.Count == 0)
        {
            return null;
        }

        var existing = landform.Existing?.Bounds.Intersects(box) == true ? landform.Existing.In(box) : null;
        var probe = new Probe(
            landform.BeneathM,
            existing,
            [.. grounds.Select(ground => laid.Where(each => each.layer.Present.Has(ground.First))
                .Select(each => (each.layer.Name, each.part.AltitudeM)).ToArray())]);

        // Coarse grids hide nothing between their nodes, so a few samples show that they agree.
        var finestM = Math.Min(laid.Min(each => each.part.SpacingM), existing?.SpacingM ?? BlockM);
        var across = (int)Math.Ceiling(2 * BlockM / finestM);
        return across < BlockCells && !probe.FindsChange(box, across) ? null : Scan(key, probe);
    }

    private Block? Scan((int Row, int Column) key, Probe probe)
    {
        var runs = grounds.ConvertAll(_ => new List<CellRun>());
        var corners = new List<Coordinate>();
        for (var row = key.Row * BlockCells; row < (key.Row + 1) * BlockCells; row++)
        {
            var (first, last) = (int.MaxValue, int.MinValue);
            for (var column = key.Column * BlockCells; column < (key.Column + 1) * BlockCells; column++)
            {
                probe.MoveTo(new((column + 0.5) * CellM, (row + 0.5) * CellM));
                for (var ground = 0; ground < runs.Count; ground++)
                {
                    if (probe.RiseM(ground) is var riseM && Math.Abs(riseM) >= Earthwork.LeastM)
                    {
                        probe.NameMakers(ground, CellRun.Extend(runs[ground], row, column, riseM).Layers);
                    }
                }

                foreach (var (with, without) in pairs)
                {
                    if (Math.Abs(probe.AltitudesM[with] - probe.AltitudesM[without]) >= Earthwork.LeastM)
                    {
                        (first, last) = (Math.Min(first, column), column);
                    }
                }
            }

            if (first <= last)
            {
                var (west, east, south, north) = (first * CellM, (last + 1) * CellM, row * CellM, (row + 1) * CellM);
                corners.AddRange([new(west, south), new(east, south), new(west, north), new(east, north)]);
            }
        }

        var works = corners.Count > 0 ? new ConvexHull([.. corners], GeometryFactory.Default).GetConvexHull() : null;
        return works is not null || runs.Exists(each => each.Count > 0) ? new Block(runs, works) : null;
    }

    /// <param name="Runs">By ground.</param>
    private sealed record Block(List<List<CellRun>> Runs, Geometry? Works);

    /// <summary>Reads every ground at one point after another.</summary>
    /// <param name="layers">By ground, from the lowest up. The first ground is the first Do-Minimum's.</param>
    private sealed class Probe(double beneathM, SurfacePart? existing, (string Name, LaidOver AltitudeM)[][] layers)
    {
        private PlanPoint at;
        private double existingM;

        public double[] AltitudesM { get; } = new double[layers.Length];

        public void MoveTo(PlanPoint point)
        {
            (at, existingM) = (point, existing?.AltitudeM(point, beneathM) ?? beneathM);
            for (var ground = 0; ground < layers.Length; ground++)
            {
                AltitudesM[ground] = AltitudeM(ground, makers: null);
            }
        }

        /// <summary>Above the existing ground or, where there is none, the first Do-Minimum's.</summary>
        public double RiseM(int ground) => AltitudesM[ground] - (double.IsNaN(existingM) ? AltitudesM[0] : existingM);

        public void NameMakers(int ground, HashSet<string> names)
        {
            if (!double.IsNaN(existingM))
            {
                AltitudeM(ground, names);
                return;
            }

            // What both have makes no difference. With nothing of its own, it differs by what it lacks.
            HashSet<string> own = [], before = [];
            AltitudeM(ground, own);
            AltitudeM(0, before);
            names.UnionWith(own.IsSubsetOf(before) ? before.Except(own) : own.Except(before));
        }

        /// <summary>Samples at half a grid's spacing catch over half of a peak at any of its nodes.</summary>
        public bool FindsChange(Envelope box, int across)
        {
            for (var i = 0; i < (across + 1) * (across + 1); i++)
            {
                var (north, east) = Math.DivRem(i, across + 1);
                MoveTo(new(box.MinX + box.Width * east / across, box.MinY + box.Height * north / across));
                var (lowM, highM) = (existingM, existingM);
                foreach (var altitudeM in AltitudesM)
                {
                    (lowM, highM) = (double.MinNumber(lowM, altitudeM), double.MaxNumber(highM, altitudeM));
                }

                if (highM - lowM >= Earthwork.LeastM / 2)
                {
                    return true;
                }
            }

            return false;
        }

        /// <param name="makers">Gains the name of each layer that moves the ground here.</param>
        private double AltitudeM(int ground, HashSet<string>? makers)
        {
            var altitudeM = existingM;
            foreach (var (name, laidOver) in layers[ground])
            {
                var underM = altitudeM;
                altitudeM = laidOver(at, underM);
                if (makers is not null && !double.IsNaN(altitudeM) && !(Math.Abs(altitudeM - underM) < 0.01))
                {
                    makers.Add(name);
                }
            }

            return altitudeM;
        }
    }
}
