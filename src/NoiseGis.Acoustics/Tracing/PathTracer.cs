namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// The geometry of every path to a point, with no word of decibels: cuts the sources into elements, and traces them in
/// plan a packet at a time. Reused from point to point; not thread-safe.
/// </summary>
internal sealed class PathTracer<T>(PreparedScene prepared, SourceSet set)
    where T : struct, IFloats<T>
{
    private readonly SourceRuns sources = new(set, prepared.Scene.Settings.SearchRadiusM);
    private readonly PathFan<T> fan = new();
    private readonly TerrainTracer<T>? landform = prepared.Scene.Terrain is { } terrain ? new(terrain) : null;
    private int traced;

    public ObstacleTracer<T> Obstacles { get; } = new(prepared.Obstacles, prepared.Scene);

    /// <summary>Null where the scene has no ground patches.</summary>
    public GroundTracer<T>? GroundCover { get; } =
        prepared.Scene.Ground.Count > 0 ? new(prepared.Ground, prepared.Scene) : null;

    public ScenarioGroups Groups { get; } = new(prepared.Scene.ScenarioCount);

    /// <summary>The paths that <see cref="TraceNext"/> last traced.</summary>
    public Packet<T> Packet { get; } = new();

    public ReadOnlySpan<SourceRun> Runs => sources.All;

    public bool TerrainMissing => landform?.Missing ?? false;

    [MethodImpl(Floats.Hot)]
    public void MoveTo(PlanPoint position)
    {
        traced = 0;
        Groups.Reset();
        landform?.MoveTo(position);
        sources.Find<T>(position);
        fan.Build(sources);
        if (fan.Paths > 0)
        {
            Obstacles.MoveTo(position, landform?.GroundM ?? 0, Groups);
            GroundCover?.MoveTo(position, Groups);
        }
    }

    /// <returns>False once every path has been traced.</returns>
    [MethodImpl(Floats.Hot)]
    public bool TraceNext()
    {
        if (traced >= fan.Paths)
        {
            return false;
        }

        fan.Fill(Packet, Runs, traced);
        landform?.Trace(Packet, Runs);
        Obstacles.Trace(Packet, Groups);
        traced += Packet.Count;
        return true;
    }
}
