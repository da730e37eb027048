using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Propagation;
using NoiseGis.Acoustics.Rail;
using NoiseGis.Acoustics.Road;

namespace NoiseGis.Pipeline.Tiles;

/// <summary>A whole study's sources and obstacles, on disk, from which the scene around any place is cut.</summary>
internal sealed class Scenery(int scenarioCount, PredictionSettings settings) : IDisposable
{
    public PredictionSettings Settings => settings;

    public SpatialSpool<RoadLink> Roads { get; } = new(SceneCodecs.Road);

    public SpatialSpool<RailLink> Railways { get; } = new(SceneCodecs.Railway);

    public SpatialSpool<Building> Buildings { get; } = new(SceneCodecs.Building);

    public SpatialSpool<NoiseBarrier> Barriers { get; } = new(SceneCodecs.Barrier);

    public SpatialSpool<GroundPatch> Ground { get; } = new(SceneCodecs.Ground);

    /// <summary>Gives the ground heights that cover a box. Null for flat ground.</summary>
    public Func<Box, Terrain>? TerrainIn { get; set; }

    public static Scene ReadScene(BinaryReader from) => new(from.ReadInt32(), SceneCodecs.Settings.Read(from))
    {
        Roads = from.ReadList(SceneCodecs.Road.Read),
        Railways = from.ReadList(SceneCodecs.Railway.Read),
        Buildings = from.ReadList(SceneCodecs.Building.Read),
        Barriers = from.ReadList(SceneCodecs.Barrier.Read),
        Ground = from.ReadList(SceneCodecs.Ground.Read),
        Terrain = from.ReadMaybe(SceneCodecs.Terrain.Read),
    };

    /// <summary>Writes all that can affect a site in the box. Features are taken whole, so none is cut at a tile's edge.</summary>
    /// <param name="with">Settings in place of the study's own, as contours have.</param>
    public void WriteScene(Box sites, BinaryWriter to, PredictionSettings? with = null)
    {
        var reach = sites.Grown(Predictor.ReachM(with ?? settings));
        to.Write(scenarioCount);
        SceneCodecs.Settings.Write(to, with ?? settings);
        Roads.WriteMeeting(reach, to);
        Railways.WriteMeeting(reach, to);
        var footprints = Buildings.WriteMeeting(reach, to);
        Barriers.WriteMeeting(reach, to);
        Ground.WriteMeeting(reach, to);

        // A roof is measured from the ground under the whole building.
        to.WriteMaybe(TerrainIn?.Invoke(footprints), SceneCodecs.Terrain.Write);
    }

    /// <summary>The scene for sites in a box, exactly as a tile would see it.</summary>
    public Scene Around(Box sites)
    {
        using var reader = Binary.Open(Binary.Encode(writer => WriteScene(sites, writer)));
        return ReadScene(reader);
    }

    public void Dispose()
    {
        Roads.Dispose();
        Railways.Dispose();
        Buildings.Dispose();
        Barriers.Dispose();
        Ground.Dispose();
    }
}
