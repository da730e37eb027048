using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics.CrtnCrn;

/// <summary>What arrives from one run of source for each unit that it emits: geometry alone, with no traffic.</summary>
internal struct Transfer
{
    public double Energy;

    /// <summary>The energy, weighted by lg(30/d') for the low-flow correction.</summary>
    public double Nearness;

    /// <summary>The energy, with the correction for the terrain's gradient.</summary>
    public double OnGradient;

    public readonly double GradientPercent => SoundEnergy.ToDb(OnGradient / Energy) / 0.3;

    [MethodImpl(Floats.Inline)]
    public readonly double LowFlow(in EmissionTerm term) => Nearness > 0 && term.LowFlowExponent > 0
        ? Math.Exp(-2.302585092994046 * term.LowFlowExponent * Nearness / Energy)
        : 1;
}

/// <summary>
/// The transfer of every run around one receptor, for each group of scenarios, receptor height and source height.
/// Traffic enters only here, which is why further scenarios cost little. Reused from point to point; not thread-safe.
/// </summary>
internal sealed class Transfers(Emitters emitters)
{
    private readonly int layers = emitters.MostLayers;
    private readonly int[] groupOf = new int[emitters.Scene.ScenarioCount];
    private readonly bool hasGradients = emitters.HasGradients;
    private readonly float[] staging = new float[Floats.Padding];
    private Transfer[] table = [];
    private int runCount, heightCount;

    public void Reset(int runs, ScenarioGroups groups, int heights)
    {
        (runCount, heightCount) = (runs, heights);
        groups.Number(groupOf);
        Floats.Reserve(ref table, groups.Count * heights * layers * runs);
        table.AsSpan(0, groups.Count * heights * layers * runs).Clear();
    }

    /// <summary>By run.</summary>
    [MethodImpl(Floats.Inline)]
    public Span<Transfer> Of(int group, int height, int layer) => table.AsSpan(Start(group, height, layer), runCount);

    [MethodImpl(Floats.Hot)]
    public void Add<T>(Span<Transfer> transfers, ReadOnlySpan<int> runs, T energy, T nearness, T gradientGain)
        where T : struct, IFloats<T>
    {
        var lanes = staging;
        energy.Store(ref lanes[0]);
        for (var lane = 0; lane < runs.Length; lane++)
        {
            transfers[runs[lane]].Energy += lanes[lane];
        }

        (energy * nearness).Store(ref lanes[0]);
        for (var bits = T.Bits(nearness > 0f) & ((1u << runs.Length) - 1); bits != 0; bits &= bits - 1)
        {
            var lane = BitOperations.TrailingZeroCount(bits);
            transfers[runs[lane]].Nearness += lanes[lane];
        }

        (energy * gradientGain).Store(ref lanes[0]);
        for (var lane = 0; hasGradients && lane < runs.Length; lane++)
        {
            transfers[runs[lane]].OnGradient += lanes[lane];
        }
    }

    /// <summary>Sums some scenarios' energies, in the order of the links.</summary>
    /// <param name="links">By run.</param>
    /// <param name="energies">By height, then scenario.</param>
    [MethodImpl(Floats.Hot)]
    public void Weigh(ReadOnlySpan<int> links, ScenarioMask scenarios, Span<PointEnergy> energies)
    {
        for (var height = 0; height < heightCount; height++)
        {
            var byScenario = energies.Slice(height * groupOf.Length, groupOf.Length);
            for (int first = 0, end = 0; first < links.Length; first = end)
            {
                end = EndOfLink(links, first);
                WeighLink(links[first], first, end - first, height, scenarios, byScenario);
            }
        }
    }

    /// <summary>The parts of what <see cref="Weigh"/> would sum, at the first height.</summary>
    public List<Contribution> Itemise(ReadOnlySpan<int> links, Ledger ledger, bool facade)
    {
        var contributions = new List<(Channel Channel, Contribution Part)>();
        for (int first = 0, end = 0; first < links.Length; first = end)
        {
            end = EndOfLink(links, first);
            var link = emitters.Links[links[first]];
            foreach (var term in link.Terms.Where(term => term.Scenario == ledger.Scenario))
            {
                var transfers = Of(groupOf[term.Scenario], 0, term.Layer)[first..end];
                var arriving = Transferred(link, in term, transfers) * term.Energy;
                if (arriving > 0)
                {
                    var onGradient = Transferred(link, term with { LowFlowExponent = 0 }, transfers);
                    contributions.Add(
                        (term.Channel, ledger.Close(links[first], term, onGradient, arriving, facade)));
                }
            }
        }

        return [.. contributions.OrderBy(each => each.Channel).Select(each => each.Part)];
    }

    [MethodImpl(Floats.Inline)]
    private static int EndOfLink(ReadOnlySpan<int> links, int first)
    {
        var end = first + 1;
        while (end < links.Length && links[end] == links[first])
        {
            end++;
        }

        return end;
    }

    [MethodImpl(Floats.Inline)]
    private void WeighLink(int link, int first, int runs, int height, ScenarioMask wanted, Span<PointEnergy> byScenario)
    {
        var (scenario, loudness, summedAt, plain, isNear) = (-1, 0.0, -1, 0.0, false);
        foreach (ref readonly var term in emitters.TermsOf(link))
        {
            if (!wanted.Has(term.Scenario))
            {
                continue;
            }

            // Terms with no low-flow or terrain correction share one sum over the runs, from scenario to scenario.
            var at = Start(groupOf[term.Scenario], height, term.Layer) + first;
            if (at != summedAt)
            {
                (summedAt, plain, isNear) = (at, 0, false);
                foreach (ref readonly var transfer in table.AsSpan(at, runs))
                {
                    plain += transfer.Energy;
                    isNear |= transfer.Nearness > 0;
                }
            }

            var isCorrected = term.FollowsTerrain || (isNear && term.LowFlowExponent > 0);
            var energy = (isCorrected ? Transferred(emitters.Links[link], in term, table.AsSpan(at, runs)) : plain)
                * term.Energy;
            ref var point = ref byScenario[term.Scenario];
            point.Channels[(int)term.Channel] += energy;
            loudness = (term.Scenario == scenario ? loudness : 0) + energy * term.Loudness;
            scenario = term.Scenario;
            if (loudness > point.DominantLoudness)
            {
                (point.DominantLoudness, point.DominantLink) = (loudness, emitters.Links[link].Id);
            }
        }
    }

    [MethodImpl(Floats.Inline)]
    private int Start(int group, int height, int layer) => ((group * heightCount + height) * layers + layer) * runCount;

    [MethodImpl(Floats.Hot)]
    private double Transferred(SourceLink link, in EmissionTerm term, ReadOnlySpan<Transfer> transfers)
    {
        var sum = 0.0;
        foreach (ref readonly var transfer in transfers)
        {
            sum += (term.FollowsTerrain ? OnGradient(link, in term, in transfer) : transfer.Energy)
                * transfer.LowFlow(in term);
        }

        return sum;
    }

    /// <summary>A gradient also slows traffic whose speed is an estimate, so emission is worked out afresh.</summary>
    [MethodImpl(Floats.Inline)]
    private double OnGradient(SourceLink link, in EmissionTerm term, in Transfer transfer)
    {
        var settings = emitters.Scene.Settings;
        if (!settings.EstimatedSpeeds || transfer.Energy == 0)
        {
            return transfer.OnGradient;
        }

        var emitted = RoadEmission.Energy(
            link.Road!.Scenarios[term.Scenario]!, term.Channel, term.Layer, transfer.GradientPercent, settings);
        return transfer.Energy * emitted / (link.Shape.LineCount * term.Energy);
    }
}
