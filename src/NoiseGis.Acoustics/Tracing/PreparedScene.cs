namespace NoiseGis.Acoustics.Tracing;

/// <summary>A scene's obstacles and ground, laid out for tracing. Immutable, so threads share it.</summary>
internal sealed class PreparedScene(Scene scene)
{
    public Scene Scene { get; } = scene;

    public ObstacleSet Obstacles { get; } = new(scene);

    public GroundSet Ground { get; } = new(scene);
}
