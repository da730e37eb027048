namespace NoiseGis.Appraisal.Dwellings;

/// <summary>Who lives in a dwelling in one scenario, and what they hear. The default is an absent dwelling.</summary>
/// <param name="Receivers">Loudest first. Null or empty where nothing is heard.</param>
internal readonly record struct Exposure(double Households, double People, Receiver[]? Receivers)
{
    private static readonly Receiver[] Silence = Receiver.Sole(default);

    /// <summary>Never empty, so that every household is somewhere.</summary>
    public Receiver[] Heard => Receivers is { Length: > 0 } ? Receivers : Silence;

    /// <summary>Road and rail together, at the loudest receiver.</summary>
    public Laeq18h? Level => Heard[0].Levels.Total;

    public bool IsLivedIn => Households > 0 || People > 0;

    public static Exposure To(Mode mode, ModeLevels levels, double households, double people) =>
        new(households, people, Receiver.Sole(Levels.Of(mode, levels)));
}

/// <summary>One dwelling, or one cell of a banded table, under one option. The arrays are by modelled year.</summary>
/// <param name="Gdhi">The local income index, where it differs from the scheme's.</param>
/// <param name="Quintile">National income quintile, 1 the most deprived.</param>
internal sealed record Dwelling(
    Exposure[] DoMinimum, Exposure[] DoSomething, double? Gdhi = null, int? Quintile = null);
