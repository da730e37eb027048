namespace NoiseGis.Prediction.Tiles;

/// <summary>A scene as it travels. Its features stay as they lie on disk, so a stored tile is found unread.</summary>
[MemoryPackable]
internal sealed partial record PackedScene(
    int ScenarioCount,
    PredictionSettings Settings,
    ArraySegment<byte>[] Roads,
    ArraySegment<byte>[] Railways,
    ArraySegment<byte>[] Buildings,
    ArraySegment<byte>[] Barriers,
    ArraySegment<byte>[] Ground,
    Terrain? Terrain)
{
    public static T[] Unpack<T>(ArraySegment<byte>[] items) =>
        Array.ConvertAll(items, bytes => MemoryPackSerializer.Deserialize<T>(bytes)!);

    public Scene Unpack() => new(ScenarioCount, Settings)
    {
        Roads = Unpack<RoadLink>(Roads),
        Railways = Unpack<RailLink>(Railways),
        Buildings = Unpack<Building>(Buildings),
        Barriers = Unpack<NoiseBarrier>(Barriers),
        Ground = Unpack<GroundPatch>(Ground),
        Terrain = Terrain,
    };
}

/// <summary>A whole study's sources and obstacles, filed by place on disk, from which any scene is cut.</summary>
internal sealed class SceneIndex(Scenery scenery, int scenarioCount, Scratch scratch)
{
    private readonly SpatialSpool<RoadLink> roads =
        File(scenery.Roads, road => BoxOf(road.Lines).Grown(road.WidthM / 2), scratch);

    private readonly SpatialSpool<RailLink> railways = File(scenery.Railways, rail => BoxOf(rail.Lines), scratch);
    private readonly SpatialSpool<Building> buildings = File(scenery.Buildings, each => BoxOf(each.Rings), scratch);
    private readonly SpatialSpool<NoiseBarrier> barriers = File(scenery.Barriers, each => BoxOf(each.Lines), scratch);
    private readonly SpatialSpool<GroundPatch> ground = File(scenery.Ground, patch => BoxOf(patch.Rings), scratch);

    public static Box BoxOf(Site site) =>
        BoxOf(site is PointSite point ? [[point.Position]] : ((BuildingSite)site).Rings);

    /// <summary>All that can affect a site in the box. Features are taken whole, so none is cut at its edge.</summary>
    public PackedScene Around(Box sites, PredictionSettings settings)
    {
        var reach = sites.Grown(settings.ReachM);
        var footprints = buildings.Meeting(reach);

        // A roof is measured from the ground under the whole building.
        var underRoofs = footprints.Aggregate(reach, (all, each) => all.Union(each.Box));
        return new PackedScene(
            scenarioCount,
            settings,
            Bytes(roads.Meeting(reach)),
            Bytes(railways.Meeting(reach)),
            Bytes(footprints),
            Bytes(barriers.Meeting(reach)),
            Bytes(ground.Meeting(reach)),
            scenery.TerrainIn?.Invoke(underRoofs.ToEnvelope()));

        static ArraySegment<byte>[] Bytes(StoredRecord[] records) => Array.ConvertAll(records, record => record.Bytes);
    }

    private static SpatialSpool<T> File<T>(IEnumerable<T> features, Func<T, Box> boxOf, Scratch scratch)
    {
        var spool = scratch.Own(new SpatialSpool<T>());
        foreach (var feature in features)
        {
            spool.Add(feature, boxOf(feature));
        }

        return spool;
    }

    private static Box BoxOf(PlanPoint[][] paths) => Box.Of(paths.Bounds());
}
