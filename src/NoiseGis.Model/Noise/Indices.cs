namespace NoiseGis.Model.Noise;

// Each index is a type of its own, in dB(A), so that taking one for another does not compile.

/// <summary>The level exceeded for 10% of a period.</summary>
internal readonly record struct La10(double Db)
{
    /// <summary>For road traffic from 06:00 to 24:00 (TAG 3.3.2, 1.4.2).</summary>
    public Laeq18h ToLaeq18h() => new(Db - 2.5);
}

/// <summary>The equivalent level from 06:00 to 24:00.</summary>
internal readonly record struct Laeq18h(double Db);

/// <summary>The equivalent level from 07:00 to 23:00.</summary>
internal readonly record struct Laeq16h(double Db);

/// <summary>The equivalent level from 07:00 to 22:00.</summary>
internal readonly record struct Laeq15h(double Db);

/// <summary>The equivalent level from 22:00 to 07:00.</summary>
internal readonly record struct Laeq9h(double Db);

/// <summary>The equivalent level from 00:00 to 06:00.</summary>
internal readonly record struct Laeq6h(double Db);

/// <summary>The day-evening-night level, free-field.</summary>
internal readonly record struct Lden(double Db);

/// <summary>The equivalent level from 23:00 to 07:00, free-field.</summary>
internal readonly record struct Lnight(double Db);
