using NoiseGis.Pipeline.Levels;

namespace NoiseGis.Pipeline.Tests;

public sealed class UncheckedFiguresTests
{
    [Fact]
    public void Only_the_unchecked_figures_that_a_study_uses_are_listed()
    {
        using var study = new SmallStudy().Layer("roads", SmallStudy.Road).Layer("receptors", "x,y", "0,50");
        using var open = study.Run();
        using var built = study.Layer("buildings", "wkt,height", $"{SmallStudy.Square(0, 20, 10)},8").Run();

        Assert.Equal(
            ["treating a building as one edge", "the lowest reflector, 1.5 m"],
            UncheckedFigures.Of(built.Study).Except(UncheckedFigures.Of(open.Study)));
        Assert.DoesNotContain(UncheckedFigures.Of(built.Study), figure => figure.Contains("railway", StringComparison.Ordinal));
    }
}
