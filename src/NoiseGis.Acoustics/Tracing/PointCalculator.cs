using System.Numerics;
using System.Runtime.CompilerServices;
using NoiseGis.Acoustics.Emission;
using NoiseGis.Acoustics.Explaining;

namespace NoiseGis.Acoustics.Tracing;

/// <param name="Energies">By height, then scenario.</param>
internal sealed record PointResult(PointEnergy[] Energies, bool TerrainMissing);

internal interface IPointCalculator
{
    /// <param name="heightsM">Above ground. They share one trace of the plan geometry.</param>
    PointResult Calculate(PlanPoint position, ReadOnlySpan<double> heightsM);

    /// <summary>Calculates a point in just the same way, and gives what each link added to it in one scenario.</summary>
    List<Contribution> Explain(PlanPoint position, double heightM, int scenario, bool facade);
}

/// <summary>
/// The engine, from top to bottom: cut the sources into elements, trace each packet of paths once in plan, work out its
/// section for every height and group of scenarios, then weigh what arrives by each scenario's traffic. Not thread-safe.
/// </summary>
internal sealed class PointCalculator<T>(PreparedScene prepared) : IPointCalculator
    where T : struct, IFloats<T>
{
    private readonly PredictionSettings settings = prepared.Scene.Settings;
    private readonly SourceRuns sources = new(prepared.Sources, prepared.Scene.Settings.SearchRadiusM);
    private readonly PathFan<T> fan = new();
    private readonly ObstacleTracer<T> obstacles = new(prepared.Obstacles, prepared.Scene);
    private readonly TerrainTracer<T>? landform = prepared.Scene.Terrain is { } terrain ? new(terrain) : null;
    private readonly GroundTracer<T>? groundCover = prepared.Scene.Ground.Count > 0 ? new(prepared.Ground, prepared.Scene) : null;
    private readonly ScenarioGroups groups = new(prepared.Scene.ScenarioCount);
    private readonly Transfers transfers = new(prepared);
    private readonly Packet<T> packet = new();
    private readonly Section<T> section = new();
    private Ledger? openLedger;

    [MethodImpl(Floats.Hot)]
    public PointResult Calculate(PlanPoint position, ReadOnlySpan<double> heightsM)
    {
        groups.Reset();
        landform?.MoveTo(position);
        sources.Find<T>(position);
        fan.Build(sources);
        if (fan.Paths > 0)
        {
            obstacles.MoveTo(position, landform?.GroundM ?? 0, groups);
            groundCover?.MoveTo(position, groups);
        }

        transfers.Reset(sources.All.Length, groups.Count, heightsM.Length);
        for (var first = 0; first < fan.Paths; first += packet.Count)
        {
            fan.Fill(packet, sources.All, first);
            landform?.Trace(packet, sources.All);
            obstacles.Trace(packet, groups);
            Propagate(heightsM);
        }

        return new PointResult(transfers.Weigh(sources.All, groups), landform?.Missing ?? false);
    }

    public List<Contribution> Explain(PlanPoint position, double heightM, int scenario, bool facade)
    {
        var ledger = openLedger = new Ledger(prepared, scenario);
        Calculate(position, [heightM]);
        openLedger = null;
        return transfers.Itemise(sources.All, ledger, facade);
    }

    [MethodImpl(Floats.Hot)]
    private void Propagate(ReadOnlySpan<double> heightsM)
    {
        var layersM = (packet.IsRail ? SourceLayers.RailHeightsM : SourceLayers.RoadHeightsM)[..prepared.Sources.Layers(packet.IsRail)];
        var runs = packet.Runs.AsSpan(0, packet.Count);

        // Most packets meet nothing that differs between scenarios, and are worked out once for all of them.
        var alike = packet.Varies || groundCover is { Varies: true } || openLedger is not null ? 1 : groups.Count;
        for (var group = 0; group < groups.Count; group += alike)
        {
            groundCover?.Forget();
            for (var height = 0; height < heightsM.Length; height++)
            {
                for (var layer = 0; layer < layersM.Length; layer++)
                {
                    section.Set(packet, (float)heightsM[height], layersM[layer]);
                    section.FindEdges(packet, groups[group]);
                    var transfer = Transfer(layer, group);
                    var nearness = Attenuation<T>.LowFlowNearness(section);
                    for (var same = group; same < group + alike; same++)
                    {
                        transfers.Add(transfers.Of(same, height, layer), runs, transfer, nearness, packet.GradientGain);
                    }
                }
            }
        }
    }

    /// <summary>The share of the source's energy that arrives by each path.</summary>
    [MethodImpl(Floats.Hot)]
    private T Transfer(int layer, int group)
    {
        var rail = packet.IsRail;
        var view = Attenuation<T>.View(packet, layer);
        var distance = Attenuation<T>.Distance(section, rail);
        var air = rail ? Attenuation<T>.RailAir(section) : 1f;
        var screening = rail ? Attenuation<T>.RailScreening(section) : Attenuation<T>.RoadScreening(section);
        var ground = Ground(screening, group);
        var reflection = T.Select(packet.Backed[group], Attenuation<T>.OppositeFacade, 1f);
        if (openLedger is not null && new ScenarioMask(groups[group]).Has(openLedger.Scenario))
        {
            Record(openLedger, layer, group, view, distance, air, ground, screening, reflection);
        }

        return view * distance * air * T.Min(screening, ground) * reflection;
    }

    private void Record(Ledger ledger, int layer, int group, T view, T distance, T air, T ground, T screening, T reflection)
    {
        Span<int> features = stackalloc int[T.Count];
        features.Fill(-1);
        foreach (ref var crossing in packet.Crossings.AsSpan(0, packet.CrossingCount))
        {
            var isBest = (crossing.Absent & groups[group]) == 0 ? T.Bits(section.Edge(in crossing, out _) >= section.BestM) : 0;
            for (; isBest != 0; isBest &= isBest - 1)
            {
                features[BitOperations.TrailingZeroCount(isBest)] = obstacles.FeatureOf(in crossing);
            }
        }

        for (var i = 0; i < packet.Count; i++)
        {
            var path = new PathFactors(view[i], distance[i], air[i], ground[i], screening[i], reflection[i], features[i], section.BestM[i]);
            ledger.Add(sources.All[packet.Runs[i]].Link, layer, path);
        }
    }

    /// <summary>The ground factor, right on each path where it is below the screening factor.</summary>
    [MethodImpl(Floats.Hot)]
    private T Ground(T screening, int group)
    {
        if (groundCover is null && settings.AbsorbentShare == 0)
        {
            return 1f;
        }

        var softDb = Attenuation<T>.SoftGroundDb(section, packet.IsRail);
        T share = (float)settings.AbsorbentShare;
        if (groundCover is not null)
        {
            var matters = Floats.Energy(softDb) < screening;
            share = matters & groundCover.Shares(packet, T.Bits(matters), groups[group]);
        }

        return Floats.Energy(softDb * (packet.IsRail || settings.ShareIsGroundFactor ? share : Attenuation<T>.GroundSteps(share)));
    }
}
