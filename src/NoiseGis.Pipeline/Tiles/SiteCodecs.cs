using NoiseGis.Acoustics;

namespace NoiseGis.Pipeline.Tiles;

/// <summary>The site that stands for a receptor in some of the scenarios. Most receptors have just one.</summary>
internal readonly record struct SiteForm(Site Site, ScenarioMask Scenarios);

/// <summary>The bytes of the places where levels are wanted, and of the levels found there.</summary>
internal static class SiteCodecs
{
    public static Codec<SiteForm[]> Forms { get; } = new(
        (to, forms) => to.WriteList(forms, (each, form) =>
        {
            WriteSite(each, form.Site);
            each.Write(form.Scenarios.Bits);
        }),
        from => from.ReadList(each => new SiteForm(ReadSite(each), new ScenarioMask(each.ReadUInt64()))));

    public static Codec<SiteLevels> Levels { get; } = new(
        (to, levels) =>
        {
            to.WriteList(levels.Scenarios, WriteLevels);
            to.Write(levels.Points);
            to.Write((int)levels.Notes);
        },
        from => new SiteLevels(from.ReadList(ReadLevels), from.ReadInt32(), (SiteNotes)from.ReadInt32()));

    private static void WriteSite(BinaryWriter to, Site site)
    {
        to.Write(site is PointSite);
        if (site is PointSite point)
        {
            to.Write(point.Position.X);
            to.Write(point.Position.Y);
            to.Write(point.HeightM);
            to.Write(point.Facade);
            to.Write(point.TakesBuildingLevel);
            return;
        }

        var building = (BuildingSite)site;
        SceneCodecs.WritePaths(to, building.Rings);
        to.Write(building.RoofHeightM);
        to.WriteBlock<double>(building.HeightsM);
        to.Write(building.Facade);
    }

    private static Site ReadSite(BinaryReader from) => from.ReadBoolean()
        ? new PointSite(new PlanPoint(from.ReadDouble(), from.ReadDouble()), from.ReadDouble(), from.ReadBoolean(), from.ReadBoolean())
        : new BuildingSite(SceneCodecs.ReadPaths(from), from.ReadDouble(), from.ReadBlock<double>(), from.ReadBoolean());

    private static void WriteLevels(BinaryWriter to, ScenarioLevels levels)
    {
        to.WriteMaybe(levels.Road18Hour?.Db);
        to.WriteMaybe(levels.RoadLden?.Db);
        to.WriteMaybe(levels.RoadLnight?.Db);
        to.WriteMaybe(levels.RoadDay?.Db);
        to.WriteMaybe(levels.RoadNight?.Db);
        to.WriteMaybe(levels.Rail18Hour?.Db);
        to.WriteMaybe(levels.RailNight?.Db);
        to.WriteMaybe(levels.DominantLink);
    }

    private static ScenarioLevels ReadLevels(BinaryReader from) => new()
    {
        Road18Hour = from.ReadMaybeDouble() is { } la10 ? new La10(la10) : null,
        RoadLden = from.ReadMaybeDouble() is { } lden ? new Lden(lden) : null,
        RoadLnight = from.ReadMaybeDouble() is { } lnight ? new Lnight(lnight) : null,
        RoadDay = from.ReadMaybeLaeq(),
        RoadNight = from.ReadMaybeLaeq(),
        Rail18Hour = from.ReadMaybeLaeq(),
        RailNight = from.ReadMaybeLaeq(),
        DominantLink = from.ReadMaybeString(),
    };

    public static Laeq? ReadMaybeLaeq(this BinaryReader from) => from.ReadMaybeDouble() is { } db ? new Laeq(db) : null;
}
