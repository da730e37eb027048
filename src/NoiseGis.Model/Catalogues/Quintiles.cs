namespace NoiseGis.Model.Catalogues;

/// <summary>Each has an index of deprivation of its own.</summary>
internal enum Nation
{
    England,
    Wales,
    Scotland,
    NorthernIreland,
}

/// <summary>One edition of a nation's index.</summary>
/// <param name="Census">The year of the areas that it ranks.</param>
internal sealed record DeprivationIndex(Nation Nation, int Year, int Census, int Areas);

/// <summary>National income quintiles, 1 the most deprived. Zones are never ranked within a study.</summary>
internal static class Quintiles
{
    public const int Count = 5;

    /// <summary>The number of LSOAs ranked by the English Indices of Deprivation 2019.</summary>
    public const int EnglishAreas = 32_844;

    /// <summary>Where several could apply, the first is taken.</summary>
    public static IReadOnlyList<DeprivationIndex> Indices { get; } =
    [
        new(Nation.England, 2019, 2011, EnglishAreas),
        new(Nation.England, 2025, 2021, 33_755),
        new(Nation.Wales, 2019, 2011, 1909),
        new(Nation.Wales, 2025, 2021, 1917),
        new(Nation.Scotland, 2020, 2011, 6976),
        new(Nation.NorthernIreland, 2017, 2001, 890),
    ];

    public static int FromDecile(int decile) => (decile + 1) / 2;

    /// <param name="rank">From 1, the most deprived, to <paramref name="areas"/>. Ties may give fractions.</param>
    public static int FromRank(double rank, int areas = EnglishAreas) => (int)Math.Ceiling(Count * rank / areas);
}
