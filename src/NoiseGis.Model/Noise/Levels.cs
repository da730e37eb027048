namespace NoiseGis.Model.Noise;

internal enum Mode
{
    Road,
    Rail,
}

/// <summary>The index that a level, or a table of values, is in.</summary>
internal enum Metric
{
    Laeq18Hour,
    Laeq16Hour,
    Lden,
    Lnight,
}

/// <summary>One mode's levels, in the indices that can be valued.</summary>
internal readonly record struct ModeLevels(Laeq18h? Laeq18h, Laeq16h? Laeq16h, Lden? Lden, Lnight? Lnight)
{
    /// <summary>A road's LAeq,16h is 2 dB below its LA10,18h, and its LAeq,18h 2.5 dB below.</summary>
    private const double RoadSixteenHourDb = 0.5;

    /// <summary>Where a level becomes a bare number: to be looked up in a table of the same index.</summary>
    public double? this[Metric metric] => metric switch
    {
        Metric.Laeq18Hour => Laeq18h?.Db,
        Metric.Laeq16Hour => Laeq16h?.Db,
        Metric.Lden => Lden?.Db,
        _ => Lnight?.Db,
    };

    /// <summary>With the 16-hour level that follows from it. For rail the two are taken to be equal.</summary>
    public static ModeLevels From(Mode mode, Laeq18h? level) => level is { Db: var db }
        ? new(level, new Laeq16h(mode == Mode.Road ? db + RoadSixteenHourDb : db), null, null)
        : default;
}

/// <summary>
/// What is heard at one place in one scenario, unrounded. A level is null where no source of its kind is in range, or
/// the index is not known. It is stored as a row of optional numbers, so it can hold nothing else.
/// </summary>
/// <param name="RoadLa10">From 06:00 to 24:00.</param>
internal readonly record struct Levels(
    ModeLevels Road,
    ModeLevels Rail,
    La10? RoadLa10 = null,
    Laeq15h? RoadDay = null,
    Laeq9h? RoadNight = null,
    Laeq6h? RailNight = null)
{
    /// <summary>The facade correction: what a wall 1 m behind adds to a free-field level.</summary>
    public const double FacadeDb = 2.5;

    /// <summary>A road is heard, but has no 18-hour traffic.</summary>
    public bool LacksEighteenHours => Road.Laeq18h is null && RoadDay is not null;

    public bool IsSilent => Road.Laeq18h is null && Rail.Laeq18h is null && RoadDay is null;

    /// <summary>Road and rail together. Null where the road's part is not known.</summary>
    public Laeq18h? Total => !LacksEighteenHours && Sum(Metric.Laeq18Hour) is { } db ? new Laeq18h(db) : null;

    public ModeLevels this[Mode mode] => mode == Mode.Road ? Road : Rail;

    public static Levels Of(Mode mode, ModeLevels levels) =>
        mode == Mode.Road ? new(levels, default) : new(default, levels);

    /// <summary>Road and rail together.</summary>
    public double? Sum(Metric metric) => SoundEnergy.SumDb(Road[metric], Rail[metric]);
}
