using NoiseGis.Model.Packing;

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
/// <param name="Together">Road and rail as one, where that was ranked apart from them and so is not their sum.</param>
internal readonly record struct Levels(
    ModeLevels Road,
    ModeLevels Rail,
    La10? RoadLa10 = null,
    Laeq15h? RoadDay = null,
    Laeq9h? RoadNight = null,
    Laeq6h? RailNight = null,
    ModeLevels Together = default)
{
    /// <summary>The facade correction: what a wall 1 m behind adds to a free-field level.</summary>
    public const double FacadeDb = 2.5;

    /// <summary>A road is heard, but has no 18-hour traffic.</summary>
    public bool LacksEighteenHours => Road.Laeq18h is null && RoadDay is not null;

    public bool IsSilent => Road.Laeq18h is null && Rail.Laeq18h is null && RoadDay is null;

    /// <summary>Road and rail together. Null where the road's part is not known.</summary>
    public Laeq18h? Total => !LacksEighteenHours && Sum(Metric.Laeq18Hour) is { } db ? new Laeq18h(db) : null;

    /// <summary>What ranks one point against another: the total, or the day's level where there is none.</summary>
    public double? Loudness => Total?.Db ?? SoundEnergy.SumDb(RoadDay?.Db, Rail.Laeq18h?.Db);

    /// <summary>Road and rail together, in every index.</summary>
    public ModeLevels Sums => new(
        Total,
        Sum(Metric.Laeq16Hour) is { } day ? new Laeq16h(day) : null,
        Sum(Metric.Lden) is { } lden ? new Lden(lden) : null,
        Sum(Metric.Lnight) is { } night ? new Lnight(night) : null);

    public ModeLevels this[Mode mode] => mode == Mode.Road ? Road : Rail;

    public static Levels Of(Mode mode, ModeLevels levels) =>
        mode == Mode.Road ? new(levels, default) : new(default, levels);

    /// <summary>Road and rail together.</summary>
    public double? Sum(Metric metric) => Together[metric] ?? SoundEnergy.SumDb(Road[metric], Rail[metric]);

    /// <summary>
    /// The loudest of several points' levels, then the next, and so on. Each index is ranked by itself, so that a
    /// source which has not changed shows no change when another makes a different wall the loudest.
    /// </summary>
    /// <param name="points">Overwritten.</param>
    public static Levels[] Ranked(Levels[] points, int count)
    {
        foreach (ref var point in points.AsSpan())
        {
            point = point with { Together = point.Sums };
        }

        var (ranked, column) = (new Levels[count], new double[points.Length]);
        for (var index = 0; index < NumberRow.Of(ref ranked[0]).Length; index++)
        {
            var known = 0;
            foreach (ref var point in points.AsSpan())
            {
                if (NumberRow.Of(ref point)[index] is { } db)
                {
                    column[known++] = db;
                }
            }

            Array.Sort(column, 0, known);
            for (var rank = 0; rank < Math.Min(count, known); rank++)
            {
                NumberRow.Of(ref ranked[rank])[index] = column[known - 1 - rank];
            }
        }

        return ranked;
    }

    public Levels NoLowerThan(double floorDb)
    {
        var levels = this;
        foreach (ref var db in NumberRow.Of(ref levels))
        {
            db = db < floorDb ? floorDb : db;
        }

        return levels;
    }
}
