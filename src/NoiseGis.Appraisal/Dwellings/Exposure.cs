namespace NoiseGis.Appraisal.Dwellings;

/// <summary>Who lives in a dwelling in one scenario, and what they hear. The default is an absent dwelling.</summary>
/// <param name="Groups">Floor by floor, the loudest first. Null or empty where nothing is heard.</param>
internal readonly record struct Exposure(double Households, double People, HouseholdGroup[]? Groups)
{
    private static readonly HouseholdGroup[] Silence = HouseholdGroup.Sole(default);

    /// <summary>Never empty, so that every household is somewhere.</summary>
    public HouseholdGroup[] Heard => Groups is { Length: > 0 } ? Groups : Silence;

    /// <summary>Road and rail together, for the households that hear most.</summary>
    public double? LevelDb => Heard.Max(group => group.Levels.Total?.Db);

    public bool IsLivedIn => Households > 0 || People > 0;

    public static Exposure To(Mode mode, ModeLevels levels, double households, double people) =>
        new(households, people, HouseholdGroup.Sole(Levels.Of(mode, levels)));
}

/// <summary>One dwelling, or one cell of a banded table, under one option. The arrays are by modelled year.</summary>
/// <param name="Gdhi">The local income index, where it differs from the scheme's.</param>
/// <param name="Quintile">National income quintile, 1 the most deprived.</param>
internal sealed record Dwelling(
    Exposure[] DoMinimum, Exposure[] DoSomething, double? Gdhi = null, int? Quintile = null);
