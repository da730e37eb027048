using NoiseGis.Testing.Samples;

namespace NoiseGis.Pipeline.Tests;

public sealed class MarketTownTests
{
    [Fact]
    public void The_shipped_layers_are_what_the_generator_makes()
    {
        foreach (var (name, text) in MarketTown.Generate())
        {
            GeneratedFiles.AssertCurrent($"data-samples/market-town/{name}", text);
        }
    }
}
