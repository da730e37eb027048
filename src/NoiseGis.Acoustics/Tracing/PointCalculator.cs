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
    private readonly PredictionSettings _settings = prepared.Scene.Settings;
    private readonly SourceRuns _runs = new(prepared.Sources, prepared.Scene.Settings.SearchRadiusM);
    private readonly PathFan<T> _fan = new();
    private readonly ObstacleTracer<T> _obstacles = new(prepared.Obstacles, prepared.Scene);
    private readonly TerrainTracer<T>? _terrain = prepared.Scene.Terrain is { } terrain ? new(terrain) : null;
    private readonly GroundTracer<T>? _ground = prepared.Scene.Ground.Count > 0 ? new(prepared.Ground, prepared.Scene) : null;
    private readonly ScenarioGroups _groups = new(prepared.Scene.ScenarioCount);
    private readonly Transfers _transfers = new(prepared);
    private readonly Packet<T> _packet = new();
    private readonly Section<T> _section = new();
    private Ledger? _ledger;

    [MethodImpl(Floats.Hot)]
    public PointResult Calculate(PlanPoint position, ReadOnlySpan<double> heightsM)
    {
        _groups.Reset();
        _terrain?.MoveTo(position);
        _runs.Find<T>(position);
        _fan.Build(_runs);
        if (_fan.Paths > 0)
        {
            _obstacles.MoveTo(position, _terrain?.GroundM ?? 0, _groups);
            _ground?.MoveTo(position, _groups);
        }

        _transfers.Reset(_runs.All.Length, _groups.Count, heightsM.Length);
        for (var first = 0; first < _fan.Paths; first += _packet.Count)
        {
            _fan.Fill(_packet, _runs.All, first);
            _terrain?.Trace(_packet, _runs.All);
            _obstacles.Trace(_packet, _groups);
            Propagate(heightsM);
        }

        return new PointResult(_transfers.Weigh(_runs.All, _groups), _terrain?.Missing ?? false);
    }

    public List<Contribution> Explain(PlanPoint position, double heightM, int scenario, bool facade)
    {
        var ledger = _ledger = new Ledger(prepared, scenario);
        Calculate(position, [heightM]);
        _ledger = null;
        return _transfers.Itemise(_runs.All, ledger, facade);
    }

    [MethodImpl(Floats.Hot)]
    private void Propagate(ReadOnlySpan<double> heightsM)
    {
        var packet = _packet;
        var layersM = (packet.IsRail ? SourceLayers.RailHeightsM : SourceLayers.RoadHeightsM)[..prepared.Sources.Layers(packet.IsRail)];
        var runs = packet.Runs.AsSpan(0, packet.Count);

        // Most packets meet nothing that differs between scenarios, and are worked out once for all of them.
        var alike = packet.Varies || _ground is { Varies: true } || _ledger is not null ? 1 : _groups.Count;
        for (var group = 0; group < _groups.Count; group += alike)
        {
            _ground?.Forget();
            for (var height = 0; height < heightsM.Length; height++)
            {
                for (var layer = 0; layer < layersM.Length; layer++)
                {
                    _section.Set(packet, (float)heightsM[height], layersM[layer]);
                    _section.FindEdges(packet, _groups[group]);
                    var transfer = Transfer(layer, group);
                    var nearness = Attenuation<T>.LowFlowNearness(_section);
                    for (var same = group; same < group + alike; same++)
                    {
                        _transfers.Add(_transfers.Of(same, height, layer), runs, transfer, nearness, packet.GradientGain);
                    }
                }
            }
        }
    }

    /// <summary>The share of the source's energy that arrives by each path.</summary>
    [MethodImpl(Floats.Hot)]
    private T Transfer(int layer, int group)
    {
        var rail = _packet.IsRail;
        var view = Attenuation<T>.View(_packet, layer);
        var distance = Attenuation<T>.Distance(_section, rail);
        var air = rail ? Attenuation<T>.RailAir(_section) : 1f;
        var screening = rail ? Attenuation<T>.RailScreening(_section) : Attenuation<T>.RoadScreening(_section);
        var ground = Ground(screening, group);
        var reflection = T.Select(_packet.Backed[group], Attenuation<T>.OppositeFacade, 1f);
        if (_ledger is not null && new ScenarioMask(_groups[group]).Has(_ledger.Scenario))
        {
            Record(_ledger, layer, group, view, distance, air, ground, screening, reflection);
        }

        return view * distance * air * T.Min(screening, ground) * reflection;
    }

    private void Record(Ledger ledger, int layer, int group, T view, T distance, T air, T ground, T screening, T reflection)
    {
        Span<int> features = stackalloc int[T.Count];
        features.Fill(-1);
        foreach (ref var crossing in _packet.Crossings.AsSpan(0, _packet.CrossingCount))
        {
            var isBest = (crossing.Absent & _groups[group]) == 0 ? T.Bits(_section.Edge(in crossing, out _) >= _section.BestM) : 0;
            for (; isBest != 0; isBest &= isBest - 1)
            {
                features[BitOperations.TrailingZeroCount(isBest)] = _obstacles.FeatureOf(in crossing);
            }
        }

        for (var i = 0; i < _packet.Count; i++)
        {
            var path = new PathFactors(view[i], distance[i], air[i], ground[i], screening[i], reflection[i], features[i], _section.BestM[i]);
            ledger.Add(_runs.All[_packet.Runs[i]].Link, layer, path);
        }
    }

    /// <summary>The ground factor, right on each path where it is below the screening factor.</summary>
    [MethodImpl(Floats.Hot)]
    private T Ground(T screening, int group)
    {
        if (_ground is null && _settings.AbsorbentShare == 0)
        {
            return 1f;
        }

        var softDb = Attenuation<T>.SoftGroundDb(_section, _packet.IsRail);
        T share = (float)_settings.AbsorbentShare;
        if (_ground is not null)
        {
            var matters = Floats.Energy(softDb) < screening;
            share = matters & _ground.Shares(_packet, T.Bits(matters), _groups[group]);
        }

        return Floats.Energy(softDb * (_packet.IsRail || _settings.ShareIsGroundFactor ? share : Attenuation<T>.GroundSteps(share)));
    }
}
