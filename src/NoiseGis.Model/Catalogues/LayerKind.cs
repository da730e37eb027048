using static NoiseGis.Model.Catalogues.CommonFields;

namespace NoiseGis.Model.Catalogues;

/// <summary>The catalogue of fields: each kind of layer, and what it holds.</summary>
/// <param name="Name">Its section of the project file.</param>
/// <param name="Dimensions">The geometry that it takes, most wanted first. Empty for a plain table.</param>
internal sealed record LayerKind(
    string Name, string Meaning, IReadOnlyList<Dimension> Dimensions, IReadOnlyList<Field> Fields)
{
    public static LayerKind Receptors { get; } = new(
        "receptors",
        "Points, building outlines or a plain table: where noise is assessed",
        [Dimension.Surface, Dimension.Point],
        [
            Id, CommonFields.Name, Present, Households, Population, Height, MinHeight, ImdQuintile,
            .. In(typeof(ReceptorFields)),
        ])
    { GeometryOptional = true, HasFootprints = true };

    public static LayerKind Roads { get; } = new(
        "roads",
        "Centre lines, with their traffic",
        [Dimension.Curve],
        [
            Id, CommonFields.Name, Present, .. In(typeof(LinkFields)), Speed, HeavyPct, .. In(typeof(RoadFields)),
            LoggerFields.Catchment, LoggerFields.Counter, .. TrafficPeriod.EighteenHour.Counted,
            .. TrafficPeriod.Day.Counted, .. TrafficPeriod.Night.Counted, .. TrafficPeriod.Day.Forecast,
            .. TrafficPeriod.Night.Forecast,
        ]);

    public static LayerKind Railways { get; } = new(
        "railways",
        "Track lines",
        [Dimension.Curve],
        [Id, CommonFields.Name, Present, .. In(typeof(LinkFields)), .. RailFields.OfTrack]);

    public static LayerKind Trains { get; } = new(
        "trains",
        "A table with a row for each kind of train on each track",
        [],
        [.. In(typeof(RailFields)).Except(RailFields.OfTrack), Present]);

    public static LayerKind Buildings { get; } = new(
        "buildings",
        "Polygons that screen but are not receptors",
        [Dimension.Surface],
        [Id, Present, Height, MinHeight])
    { HasFootprints = true };

    public static LayerKind Barriers { get; } = new(
        "barriers",
        "Lines, or thin polygons, that screen",
        [Dimension.Curve, Dimension.Surface],
        [Id, Present, .. In(typeof(BarrierFields))]);

    public static LayerKind Ground { get; } = new(
        "ground",
        "Polygons of ground cover. Where they overlap, the later one holds",
        [Dimension.Surface],
        [Id, Present, .. In(typeof(GroundFields))]);

    public static LayerKind Earthworks { get; } = new(
        "earthworks",
        "3D lines, points and polygons, or a LandXML surface, laid over the terrain",
        [Dimension.Surface, Dimension.Curve, Dimension.Point],
        [Id, Present])
    { IsSurface = true };

    /// <summary>One file of contours or spot heights. Its section has keys of its own.</summary>
    public static LayerKind Terrain { get; } =
        Earthworks with { Name = "terrain", Fields = [Id, TerrainFields.Height] };

    public static LayerKind Zones { get; } = new(
        "zones",
        "Census or transport model zones, as polygons or a plain table",
        [Dimension.Surface],
        [Id, CommonFields.Name, ImdQuintile, Population, Households, .. In(typeof(ZoneFields)), Speed, HeavyPct])
    { GeometryOptional = true };

    public static LayerKind Loggers { get; } = new(
        "loggers",
        "Points where noise was measured",
        [Dimension.Point],
        [Id, .. In(typeof(LoggerFields))]);

    public static LayerKind LoggerReadings { get; } = new(
        "logger_readings",
        "The loggers' own records",
        [],
        [.. SeriesFields.Timing, SeriesFields.Logger, SeriesFields.Laeq, SeriesFields.La10]);

    public static LayerKind TrafficCounts { get; } = new(
        "traffic_counts",
        "The traffic counters' own records",
        [],
        [
            .. SeriesFields.Timing, SeriesFields.Counter, SeriesFields.Direction, SeriesFields.Flow,
            SeriesFields.Light, SeriesFields.Heavy, SeriesFields.Speed, .. SeriesFields.Classes,
            SeriesFields.Unclassified,
        ]);

    public static LayerKind ValidationTable { get; } = new(
        "table",
        "The table that `noisegis validate` reads",
        [],
        [
            Id, .. In(typeof(ValidationFields)), LoggerFields.MeasuredDay, LoggerFields.MeasuredNight,
            LoggerFields.Catchment, LoggerFields.Facade, LoggerFields.Note,
        ]);

    public static LayerKind ComplianceTable { get; } = new(
        "table",
        "The table that `noisegis comply` reads",
        [],
        [Id, ValidationFields.Period, .. In(typeof(ComplianceFields))]);

    /// <summary>Those that a project gives once, in the order in which they are opened.</summary>
    public static IReadOnlyList<LayerKind> Mapped { get; } =
        [Receptors, Roads, Railways, Trains, Buildings, Barriers, Ground, Earthworks, Zones, Loggers];

    public static IReadOnlyList<LayerKind> Series { get; } = [LoggerReadings, TrafficCounts];

    /// <summary>The layer is of use even as a plain table.</summary>
    public bool GeometryOptional { get; private init; }

    /// <summary>Its polygons are buildings, which should not overlap.</summary>
    public bool HasFootprints { get; private init; }

    /// <summary>Its features give the ground its shape, so Z is always used.</summary>
    public bool IsSurface { get; private init; }

    /// <summary>Its <c>z</c> key means something.</summary>
    public bool TakesZ => IsSurface || HasFootprints || this == Roads || this == Railways || this == Barriers;

    public static LayerKind Of(Mode mode) => mode == Mode.Road ? Roads : Railways;

    public override string ToString() => Name;

    private static List<Field> In(Type fields) => Entries.In<Field>(fields);
}
