namespace NoiseGis.Model.Catalogues;

/// <summary>
/// When a warning is a caution: one that could change the answer's sign, the ranking of options, a grade, or a tenth of
/// the present value.
/// </summary>
internal enum Caution
{
    Never,

    /// <summary>Where it counts a tenth or more of its layer's features.</summary>
    IfCommon,

    /// <summary>Where it touches a tenth or more of what is assessed, as the stage that gives it finds.</summary>
    IfWeighty,

    Always,
}

/// <param name="Counts">What the warning's count is of.</param>
internal sealed record WarningCode(string Name, Caution Caution, string Counts, string Meaning)
{
    /// <summary>The same warning, for a case of it that may be known to be harmless.</summary>
    public WarningCode Unless(bool harmless) => harmless ? this with { Caution = Caution.Never } : this;

    /// <summary>The same warning, for a case that is grave even alone: one link may be the whole scheme.</summary>
    public WarningCode AlwaysIf(bool grave) => grave ? this with { Caution = Caution.Always } : this;
}
