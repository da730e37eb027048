namespace NoiseGis.Acoustics.Tracing;

/// <summary>The scenarios, grouped so that each group has the same obstacles and ground around one receptor.</summary>
internal sealed class ScenarioGroups(int scenarioCount)
{
    private readonly ulong[] groups = new ulong[ScenarioMask.Capacity];

    public int Count { get; private set; }

    /// <summary>A bit for each scenario of the group.</summary>
    public ulong this[int group] => groups[group];

    public void Reset() => (groups[0], Count) = (ScenarioMask.First(scenarioCount).Bits, 1);

    /// <summary>Splits every group that lies partly within these scenarios.</summary>
    public void Part(ulong scenarios)
    {
        for (var group = Count - 1; group >= 0; group--)
        {
            var within = groups[group] & scenarios;
            if (within != 0 && within != groups[group])
            {
                groups[group] ^= within;
                groups[Count++] = within;
            }
        }
    }

    /// <summary>Writes each scenario's group.</summary>
    public void Number(Span<int> groupOfScenario)
    {
        for (var group = 0; group < Count; group++)
        {
            for (var bits = groups[group]; bits != 0; bits &= bits - 1)
            {
                groupOfScenario[BitOperations.TrailingZeroCount(bits)] = group;
            }
        }
    }
}
