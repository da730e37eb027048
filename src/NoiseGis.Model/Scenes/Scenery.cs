namespace NoiseGis.Model.Scenes;

/// <summary>A study's sources and obstacles, from which scenes are cut. Each list is lazy and repeatable.</summary>
/// <param name="TerrainIn">Gives the ground that covers a box, or null where it is flat. Null if all is.</param>
internal sealed record Scenery(
    IEnumerable<RoadLink> Roads,
    IEnumerable<RailLink> Railways,
    IEnumerable<Building> Buildings,
    IEnumerable<NoiseBarrier> Barriers,
    IEnumerable<GroundPatch> Ground,
    Func<Envelope, Terrain?>? TerrainIn);
