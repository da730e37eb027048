namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// The obstacles and ground of a scene whose scenarios all have the same terrain, laid out for tracing. Immutable, so
/// threads share it.
/// </summary>
internal sealed class PreparedScene
{
    /// <summary>Stand for edges that are none of the scene's buildings or barriers.</summary>
    public const int Terrain = -1, Deck = -2;

    public PreparedScene(Scene scene)
    {
        Scene = scene;
        Relief = scene.Terrain is { } terrain ? new(terrain) : null;
        Obstacles = new(scene, AltitudeM);
        Ground = new(scene);
    }

    public Scene Scene { get; }

    /// <summary>Null for flat ground.</summary>
    public Relief? Relief { get; }

    public ObstacleSet Obstacles { get; }

    public GroundSet Ground { get; }

    /// <summary>Of the ground: 0 where it is flat, and NaN where it is not known.</summary>
    public float AltitudeM(PlanPoint point) => Relief?.AltitudeM(point) ?? 0;

    /// <param name="feature">Among the scene's buildings and then its barriers, or one of the two constants.</param>
    public (ScreenKind Kind, string? Id) Name(int feature) => feature switch
    {
        Terrain => (ScreenKind.Terrain, null),
        Deck => (ScreenKind.Deck, null),
        _ when feature < Scene.Buildings.Count => (ScreenKind.Building, Scene.Buildings[feature].Id),
        _ => (ScreenKind.Barrier, Scene.Barriers[feature - Scene.Buildings.Count].Id),
    };
}
