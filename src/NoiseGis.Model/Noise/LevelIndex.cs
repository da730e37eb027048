namespace NoiseGis.Model.Noise;

/// <summary>A level as the outputs show it.</summary>
/// <param name="Key">What its columns' names start with.</param>
/// <param name="Name">Such as "LAeq,15h".</param>
/// <param name="Of">What it is of, such as "Day", where the name does not say.</param>
internal sealed record LevelIndex(string Key, string Name, string? Of, Func<Levels, double?> Db)
{
    public static LevelIndex Level { get; } = new("level", "LAeq,18h", null, levels => levels.Total?.Db);

    public static LevelIndex Day { get; } = new("day", "LAeq,15h", "Day", levels => levels.RoadDay?.Db);

    public static LevelIndex Night { get; } = new("night", "LAeq,9h", "Night", levels => levels.RoadNight?.Db);

    public static LevelIndex La10 { get; } = new("la10", "LA10,18h", "Road", levels => levels.RoadLa10?.Db);

    public static LevelIndex Laeq16h { get; } = new("laeq16h", "LAeq,16h", "Road", levels => levels.Road.Laeq16h?.Db);

    public static LevelIndex Lden { get; } = new("lden", "Lden", "Road", levels => levels.Road.Lden?.Db);

    public static LevelIndex Lnight { get; } = new("lnight", "Lnight", "Road", levels => levels.Road.Lnight?.Db);

    public static LevelIndex Road { get; } = new("road", "LAeq,18h", "Road", levels => levels.Road.Laeq18h?.Db);

    public static LevelIndex Rail { get; } = new("rail", "LAeq,18h", "Rail", levels => levels.Rail.Laeq18h?.Db);

    public static LevelIndex RailNight { get; } =
        new("rail_night", "LAeq,6h at night", "Rail", levels => levels.RailNight?.Db);

    /// <summary>Supplied levels are of one mode, which may be either.</summary>
    public static LevelIndex SuppliedLden { get; } = new("lden", "Lden", null, levels => levels.Sum(Metric.Lden));

    public static LevelIndex SuppliedLnight { get; } =
        new("lnight", "Lnight", null, levels => levels.Sum(Metric.Lnight));

    /// <summary>Road and rail together, in an index that the user's own values are on.</summary>
    public static LevelIndex Valued(Metric metric)
    {
        var road = metric switch { Metric.Laeq16Hour => Laeq16h, Metric.Lden => Lden, _ => Lnight };
        return new($"all_{road.Key}", road.Name, "Road and rail", levels => levels.Sum(metric));
    }
}
