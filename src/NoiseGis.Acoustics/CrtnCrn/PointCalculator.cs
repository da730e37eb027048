using NoiseGis.Acoustics.Methods;
using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics.CrtnCrn;

/// <summary>
/// CRTN and CRN, from top to bottom: for each packet of traced paths, work out its section for every height and group
/// of scenarios, then weigh what arrives by each scenario's traffic. Not thread-safe.
/// </summary>
internal sealed class PointCalculator<T>(PreparedScene prepared, Emitters emitters) : IPointCalculator
    where T : struct, IFloats<T>
{
    /// <summary>Few grids cover every distant road, so a lack of terrain is noted from this share of sound.</summary>
    private const double NotableOffTerrain = 0.05;

    private readonly PredictionSettings settings = prepared.Scene.Settings;
    private readonly PathTracer<T> tracer = new(prepared, emitters.Sources);
    private readonly Transfers transfers = new(emitters);
    private readonly Section<T> section = new();
    private readonly float[] staging = new float[Floats.Padding];
    private Ledger? openLedger;

    /// <summary>Roughly, at the first height: the energy that has arrived by paths with no terrain.</summary>
    private double offTerrain;

    [MethodImpl(Floats.Hot)]
    public IPointResult Calculate(PlanPoint position, ReadOnlySpan<double> heightsM)
    {
        var scenarios = prepared.Scene.ScenarioCount;
        var (energies, terrainMissing) = (new PointEnergy[heightsM.Length * scenarios], false);

        // One trace serves every scenario, unless their links differ enough to be cut differently.
        for (var left = ScenarioMask.First(scenarios).Bits; left != 0;)
        {
            var served = Trace(position, heightsM, BitOperations.TrailingZeroCount(left));
            transfers.Weigh(tracer.RunLinks, served, energies);
            terrainMissing |= tracer.IsOffTerrain || (offTerrain > 0 && offTerrain > NotableOffTerrain * Arrived());
            left &= ~served.Bits;
        }

        return new PointEnergies(energies, emitters, terrainMissing);
    }

    public IReadOnlyList<Contribution> Explain(ReceiverPlace place, int scenario, bool facade)
    {
        var ledger = openLedger = new Ledger(prepared, emitters, scenario);
        Trace(place.Position, [place.HeightM], scenario);
        openLedger = null;
        return transfers.Itemise(tracer.RunLinks, ledger, facade);
    }

    public CrossSection? SectionTo(string link, ReceiverPlace place, int scenario)
    {
        var heights = SectionsAt([place.HeightM])[0];
        return new SectionFinder<T>(prepared, emitters.Sources, tracer)
            .Nearest(link, index => emitters.Links[index].Id == link, place.Position, heights, scenario);
    }

    [MethodImpl(Floats.Hot)]
    private ScenarioMask Trace(PlanPoint position, ReadOnlySpan<double> heightsM, int scenario)
    {
        var served = tracer.MoveTo(position, scenario, SectionsAt(heightsM));
        transfers.Reset(tracer.RunLinks.Length, tracer.Groups, heightsM.Length);
        offTerrain = 0;
        while (tracer.TraceNext())
        {
            Propagate(tracer.Packet, tracer.Groups, heightsM.Length);
        }

        return served;
    }

    /// <summary>By receptor height, then layer.</summary>
    private Heights[] SectionsAt(ReadOnlySpan<double> heightsM)
    {
        var sections = new Heights[heightsM.Length * emitters.MostLayers];
        for (var i = 0; i < sections.Length; i++)
        {
            var (height, layer) = Math.DivRem(i, emitters.MostLayers);
            var railM = SourceLayers.RailHeightsM[Math.Min(layer, SourceLayers.FullPower)];
            sections[i] = new Heights((float)heightsM[height], SourceLayers.RoadHeightsM[layer], railM);
        }

        return sections;
    }

    [MethodImpl(Floats.Hot)]
    private void Propagate(Packet<T> packet, ScenarioGroups groups, int heights)
    {
        var gradientGain = emitters.HasGradients ? Attenuation<T>.Gradient(packet) : 1f;
        var layers = emitters.Layers(packet.IsRail);
        var runs = packet.Runs.AsSpan(0, packet.Count);

        // Most packets meet nothing that differs between scenarios, and are worked out once for all of them.
        var varies = packet.Varies || tracer.GroundCover is { Varies: true } || openLedger is not null;
        var alike = varies ? 1 : groups.Count;
        for (var group = 0; group < groups.Count; group += alike)
        {
            tracer.GroundCover?.Forget();
            for (var height = 0; height < heights; height++)
            {
                for (var layer = 0; layer < layers; layer++)
                {
                    tracer.Cut(section, height * emitters.MostLayers + layer, groups[group]);
                    var transfer = Transfer(layer, group);
                    var nearness = Attenuation<T>.LowFlowNearness(section);
                    if (packet.OffTerrain << (32 - packet.Count) != 0 && (group, height, layer) == (0, 0, 0))
                    {
                        TallyTerrain(packet, transfer);
                    }

                    for (var same = group; same < group + alike; same++)
                    {
                        transfers.Add(transfers.Of(same, height, layer), runs, transfer, nearness, gradientGain);
                    }
                }
            }
        }
    }

    [MethodImpl(Floats.Hot)]
    private void TallyTerrain(Packet<T> packet, T transfer)
    {
        transfer.Store(ref staging[0]);
        for (var lane = 0; lane < packet.Count; lane++)
        {
            var energy = staging[lane] * emitters.Links[tracer.RunLinks[packet.Runs[lane]]].Loudness;
            offTerrain += (packet.OffTerrain >> lane & 1) * energy;
        }
    }

    /// <summary>Roughly, at the first height: all the energy that has arrived.</summary>
    private double Arrived()
    {
        var arrived = 0.0;
        for (var run = 0; run < tracer.RunLinks.Length; run++)
        {
            arrived += transfers.Of(0, 0, 0)[run].Energy * emitters.Links[tracer.RunLinks[run]].Loudness;
        }

        return arrived;
    }

    /// <summary>The share of the source's energy that arrives by each path.</summary>
    [MethodImpl(Floats.Hot)]
    private T Transfer(int layer, int group)
    {
        var (packet, groups) = (tracer.Packet, tracer.Groups);
        var rail = packet.IsRail;
        var view = Attenuation<T>.View(packet, layer);
        var distance = Attenuation<T>.Distance(section, rail);
        var air = rail ? Attenuation<T>.RailAir(section) : 1f;
        var ballast = rail ? T.Select(packet.BehindTrack, Attenuation<T>.Ballast, 1f) : 1f;
        var screening = rail ? Attenuation<T>.RailScreening(section) : Attenuation<T>.RoadScreening(section);
        var ground = Ground(screening, group);
        var reflection = T.Select(packet.Backed[group], Attenuation<T>.OppositeFacade, 1f);
        if (openLedger is not null && new ScenarioMask(groups[group]).Has(openLedger.Scenario))
        {
            Record(openLedger, layer, group, [view, distance, air, ballast, ground, screening, reflection]);
        }

        return view * distance * air * ballast * T.Min(screening, ground) * reflection;
    }

    /// <param name="factors">In the order of <see cref="PathFactors"/>.</param>
    private void Record(Ledger ledger, int layer, int group, T[] factors)
    {
        var (packet, features) = (tracer.Packet, tracer.BestFeatures(section, tracer.Groups[group]));
        for (var i = 0; i < packet.Count; i++)
        {
            var own = Array.ConvertAll(factors, factor => factor[i]);
            var path = new PathFactors(
                own[0], own[1], own[2], own[3], own[4], own[5], own[6], features[i], section.BestM[i]);
            ledger.Add(tracer.RunLinks[packet.Runs[i]], layer, path);
        }
    }

    /// <summary>The ground factor, right on each path where it is below the screening factor.</summary>
    [MethodImpl(Floats.Hot)]
    private T Ground(T screening, int group)
    {
        var (packet, groundCover) = (tracer.Packet, tracer.GroundCover);
        if (groundCover is null && settings.AbsorbentShare == 0)
        {
            return 1f;
        }

        var softDb = Attenuation<T>.SoftGroundDb(section, packet.IsRail);
        T share = (float)settings.AbsorbentShare;
        if (groundCover is not null)
        {
            var matters = Floats.Energy(softDb) < screening;
            share = matters & groundCover.Shares(packet, T.Bits(matters), tracer.Groups[group]);
        }

        var factor = packet.IsRail || settings.ShareIsGroundFactor ? share : Attenuation<T>.GroundSteps(share);
        return Floats.Energy(softDb * factor);
    }
}
