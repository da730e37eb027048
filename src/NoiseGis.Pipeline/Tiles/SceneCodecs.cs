using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Propagation;
using NoiseGis.Acoustics.Rail;
using NoiseGis.Acoustics.Road;

namespace NoiseGis.Pipeline.Tiles;

/// <summary>The bytes of the engine's inputs. A member left out here would never reach the engine; a test guards against that.</summary>
internal static class SceneCodecs
{
    public static Codec<RoadConditions> RoadConditions { get; } = new(
        (to, road) =>
        {
            WriteTraffic(to, road.EighteenHour);
            WriteTraffic(to, road.Day);
            WriteTraffic(to, road.Night);
            to.WriteMaybe(road.GradientPercent);
            to.Write(road.SurfaceDb);
            to.Write(road.DayOffsetDb);
            to.Write(road.NightOffsetDb);
        },
        from => new RoadConditions
        {
            EighteenHour = ReadTraffic(from),
            Day = ReadTraffic(from),
            Night = ReadTraffic(from),
            GradientPercent = from.ReadMaybeDouble(),
            SurfaceDb = from.ReadDouble(),
            DayOffsetDb = from.ReadDouble(),
            NightOffsetDb = from.ReadDouble(),
        });

    public static Codec<RoadLink> Road { get; } = new(
        (to, road) =>
        {
            to.Write(road.Id);
            WritePaths(to, road.Lines);
            to.Write(road.WidthM);
            to.Write(road.Lanes);
            to.Write(road.HeightM);
            to.Write(road.Motorway);
            to.WriteList(road.Scenarios, (each, conditions) => each.WriteMaybe(conditions, RoadConditions.Write));
        },
        from => new RoadLink(
            from.ReadString(), ReadPaths(from), from.ReadDouble(), from.ReadInt32(), from.ReadDouble(), from.ReadBoolean(),
            from.ReadList(each => each.ReadMaybe(RoadConditions.Read))));

    public static Codec<RailConditions> RailConditions { get; } = new(
        (to, rail) =>
        {
            to.Write(rail.TrackDb);
            to.WriteList(rail.Services, WriteService);
        },
        from => new RailConditions(from.ReadDouble(), from.ReadList(ReadService)));

    public static Codec<RailLink> Railway { get; } = new(
        (to, rail) =>
        {
            to.Write(rail.Id);
            WritePaths(to, rail.Lines);
            to.Write(rail.HeightM);
            to.WriteList(rail.Scenarios, (each, conditions) => each.WriteMaybe(conditions, RailConditions.Write));
        },
        from => new RailLink(
            from.ReadString(), ReadPaths(from), from.ReadDouble(), from.ReadList(each => each.ReadMaybe(RailConditions.Read))));

    public static Codec<Building> Building { get; } = new(
        (to, building) =>
        {
            to.Write(building.Id);
            WritePaths(to, building.Rings);
            to.Write(building.HeightM);
            to.Write(building.Present.Bits);
        },
        from => new Building(from.ReadString(), ReadPaths(from), from.ReadDouble(), new ScenarioMask(from.ReadUInt64())));

    public static Codec<NoiseBarrier> Barrier { get; } = new(
        (to, barrier) =>
        {
            to.Write(barrier.Id);
            WritePaths(to, barrier.Lines);
            to.Write(barrier.HeightM);
            to.Write(barrier.Absorbent);
            to.Write(barrier.Present.Bits);
        },
        from => new NoiseBarrier(
            from.ReadString(), ReadPaths(from), from.ReadDouble(), from.ReadBoolean(), new ScenarioMask(from.ReadUInt64())));

    public static Codec<GroundPatch> Ground { get; } = new(
        (to, patch) =>
        {
            WritePaths(to, patch.Rings);
            to.Write(patch.AbsorbentShare);
            to.Write(patch.Present.Bits);
        },
        from => new GroundPatch(ReadPaths(from), from.ReadDouble(), new ScenarioMask(from.ReadUInt64())));

    public static Codec<Terrain> Terrain { get; } = new(
        (to, terrain) =>
        {
            to.WriteBlock([terrain.Origin.X, terrain.Origin.Y, terrain.SpacingM]);
            to.WriteBlock([terrain.FirstColumn, terrain.FirstRow, terrain.Columns, terrain.Rows]);
            to.WriteBlock<float>(terrain.HeightsM);
        },
        from =>
        {
            var (place, window) = (from.ReadBlock<double>(), from.ReadBlock<int>());
            return new Terrain(
                new PlanPoint(place[0], place[1]), place[2], window[0], window[1], window[2], window[3], from.ReadBlock<float>());
        });

    public static Codec<PredictionSettings> Settings { get; } = new(
        (to, settings) =>
        {
            to.Write(settings.SearchRadiusM);
            to.Write(settings.AbsorbentShare);
            to.Write(settings.ShareIsGroundFactor);
            to.Write(settings.Reflections);
            to.Write(settings.EstimatedSpeeds);
            to.WriteMaybe(settings.Lanes, (each, lanes) => each.WriteBlock([lanes.TyresDb, lanes.EngineDb, lanes.ExhaustDb]));
            to.Write((int)settings.Facade);
            to.WriteBlock<ScenarioPair>([.. settings.Compared]);
        },
        from => new PredictionSettings
        {
            SearchRadiusM = from.ReadDouble(),
            AbsorbentShare = from.ReadDouble(),
            ShareIsGroundFactor = from.ReadBoolean(),
            Reflections = from.ReadBoolean(),
            EstimatedSpeeds = from.ReadBoolean(),
            Lanes = from.ReadMaybe(each => each.ReadBlock<double>()) is { } split ? new LaneSources(split[0], split[1], split[2]) : null,
            Facade = (FacadeChoice)from.ReadInt32(),
            Compared = from.ReadBlock<ScenarioPair>(),
        });

    public static void WritePaths(BinaryWriter to, PlanPoint[][] paths) =>
        to.WriteList(paths, (each, path) => each.WriteBlock<PlanPoint>(path));

    public static PlanPoint[][] ReadPaths(BinaryReader from) => from.ReadList(each => each.ReadBlock<PlanPoint>());

    private static void WriteTraffic(BinaryWriter to, Traffic? traffic) => to.WriteBlock<Traffic>(traffic is { } given ? [given] : []);

    private static Traffic? ReadTraffic(BinaryReader from) => from.ReadBlock<Traffic>() is [var traffic] ? traffic : null;

    private static void WriteService(BinaryWriter to, TrainService service)
    {
        to.Write(service.VehicleDb);
        to.Write(service.Vehicles);
        to.Write(service.SpeedKmh);
        to.Write(service.Trains);
        to.WriteMaybe(service.NightTrains);
        to.WriteMaybe(service.FullPowerDb);
    }

    private static TrainService ReadService(BinaryReader from) =>
        new(from.ReadDouble(), from.ReadDouble(), from.ReadDouble(), from.ReadDouble(), from.ReadMaybeDouble(), from.ReadMaybeDouble());
}
