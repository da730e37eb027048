namespace NoiseGis.Appraisal;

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

/// <summary>One mode's unrounded levels, in dB(A). Null where no such source is in range, or the index is not known.</summary>
internal readonly record struct ModeLevels(double? Laeq18Hour, double? Laeq16Hour = null, double? Lden = null, double? Lnight = null)
{
    public double? this[Metric metric] => metric switch
    {
        Metric.Laeq18Hour => Laeq18Hour,
        Metric.Laeq16Hour => Laeq16Hour,
        Metric.Lden => Lden,
        _ => Lnight,
    };
}

/// <summary>Who lives in a dwelling in one scenario, and what they hear. The default is a dwelling that is absent.</summary>
internal readonly record struct Exposure(double Households, double People, ModeLevels Road, ModeLevels Rail)
{
    public static Exposure To(Mode mode, ModeLevels levels, double households, double people) =>
        mode == Mode.Road ? new(households, people, levels, default) : new(households, people, default, levels);

    /// <summary>Road and rail together.</summary>
    public double? Level(Metric metric = Metric.Laeq18Hour) => Decibels.EnergySum(Road[metric], Rail[metric]);
}

/// <summary>One dwelling, or one cell of a banded table, under one option. Both arrays follow the modelled years.</summary>
internal sealed record Dwelling(Exposure[] DoMinimum, Exposure[] DoSomething)
{
    /// <summary>The local income index, where it differs from the scheme's.</summary>
    public double? Gdhi { get; init; }

    /// <summary>National income quintile, 1 the most deprived.</summary>
    public int? Quintile { get; init; }
}
