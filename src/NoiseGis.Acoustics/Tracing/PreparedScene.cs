using System.Runtime.Intrinsics;

namespace NoiseGis.Acoustics.Tracing;

/// <summary>A scene laid out for tracing. Immutable, so threads share it.</summary>
internal sealed class PreparedScene(Scene scene)
{
    public Scene Scene { get; } = scene;

    public SourceSet Sources { get; } = new(scene);

    public ObstacleSet Obstacles { get; } = new(scene);

    public GroundSet Ground { get; } = new(scene);

    /// <summary>A calculator for one thread.</summary>
    /// <param name="portable">Do without AVX-512 even where the processor has it.</param>
    public IPointCalculator NewCalculator(bool portable) => Vector512.IsHardwareAccelerated && !portable
        ? new PointCalculator<Floats512>(this)
        : new PointCalculator<PortableFloats>(this);
}
