namespace NoiseGis.Pipeline.Tests;

public sealed class UncheckedFiguresTests
{
    [Fact]
    public void Only_the_unchecked_figures_that_a_study_uses_are_listed()
    {
        using var study = new SmallStudy().Layer("roads", SmallStudy.Road).Layer("receptors", "x,y", "0,50");
        var open = study.Run();
        var built = study.Layer("buildings", "wkt,height", $"{SmallStudy.Square(0, 20, 10)},8").Run();

        Assert.Equal(
            ["treating a building as one edge", "the lowest reflector, 1.5 m"],
            built.Method!.UncheckedFigures.Except(open.Method!.UncheckedFigures));
        Assert.DoesNotContain(built.Method!.UncheckedFigures, figure => figure.Contains("railway", StringComparison.Ordinal));
    }
}
