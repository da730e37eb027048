namespace NoiseGis.Acoustics.Tests;

public sealed class ScenarioMaskTests
{
    [Fact]
    public void Holds_only_the_scenarios_added()
    {
        var mask = default(ScenarioMask).With(1).With(63);
        Assert.Equal([1, 63], Enumerable.Range(0, ScenarioMask.Capacity).Where(mask.Has));
    }
}
