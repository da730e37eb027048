using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Rail;
using NoiseGis.Acoustics.Road;
using NoiseGis.Pipeline.Tiles;

namespace NoiseGis.Pipeline.Studies;

/// <summary>A road or railway as the user gave it.</summary>
internal sealed record Link(string Id, string? Name, Geometry Geometry, ScenarioMask Present, ScenarioMask Tunnel)
{
    public static Codec<Link> Codec { get; } = new(
        (to, link) =>
        {
            to.Write(link.Id);
            to.WriteMaybe(link.Name);
            to.WriteBlock<byte>(link.Geometry.AsBinary());
            to.Write(link.Present.Bits);
            to.Write(link.Tunnel.Bits);
            to.Write(link.Marked);
            to.Write(link.Changed);
            to.WriteList(link.Road, (each, road) => each.WriteMaybe(road, SceneCodecs.RoadConditions.Write));
            to.WriteList(link.Rail, (each, rail) => each.WriteMaybe(rail, SceneCodecs.RailConditions.Write));
        },
        from => new Link(
            from.ReadString(), from.ReadMaybeString(), new WKBReader().Read(from.ReadBlock<byte>()), new(from.ReadUInt64()), new(from.ReadUInt64()))
        {
            Marked = from.ReadBoolean(),
            Changed = from.ReadBoolean(),
            Road = from.ReadList(each => each.ReadMaybe(SceneCodecs.RoadConditions.Read)),
            Rail = from.ReadList(each => each.ReadMaybe(SceneCodecs.RailConditions.Read)),
        });

    /// <summary>Its <c>scheme</c> field is true.</summary>
    public bool Marked { get; init; }

    /// <summary>Its presence, traffic or form differs between Do-Minimum and an option.</summary>
    public bool Changed { get; init; }

    /// <summary>By scenario, with null where the road is absent or gives no traffic. Empty for a railway.</summary>
    public RoadConditions?[] Road { get; init; } = [];

    /// <summary>By scenario, with null where the track is absent or gives no trains. Empty for a road.</summary>
    public RailConditions?[] Rail { get; init; } = [];

    public bool IsRailway => Rail.Length > 0;

    /// <summary>The scenarios in which it exists in the open air.</summary>
    public ScenarioMask Open => new(Present.Bits & ~Tunnel.Bits);
}
