namespace NoiseGis.Model.Catalogues;

/// <summary>National income quintiles, 1 the most deprived. Zones are never ranked within a study.</summary>
internal static class Quintiles
{
    public const int Count = 5;

    /// <summary>The number of LSOAs ranked by the English Indices of Deprivation 2019.</summary>
    public const int EnglishAreas = 32_844;

    public static int FromDecile(int decile) => (decile + 1) / 2;

    /// <param name="rank">From 1, the most deprived, to <paramref name="areas"/>. Ties may give fractions.</param>
    public static int FromRank(double rank, int areas = EnglishAreas) => (int)Math.Ceiling(Count * rank / areas);
}
