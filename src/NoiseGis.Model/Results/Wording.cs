using System.Globalization;
using NoiseGis.Model.Studies;
using static System.FormattableString;

namespace NoiseGis.Model.Results;

/// <summary>Phrases that every method's comments share.</summary>
internal static class Wording
{
    public const string QuietAreas =
        "Quiet and tranquil areas are not assessed here: they belong to the landscape appraisal.";

    public const string Approximate =
        "The appraiser has marked the data as approximate, so the results are approximate too.";

    /// <summary>A whole number, or one decimal place for a small fraction that would otherwise read as none.</summary>
    public static string Count(double count) =>
        count.ToString(count is > 0 and < 0.5 ? "0.0#" : "#,0", CultureInfo.InvariantCulture);

    public static string Count(double count, string one, string many) =>
        Count(count) == "1" ? $"1 {one}" : $"{Count(count)} {many}";

    public static string Households(double count) => Count(count, "household", "households");

    public static string People(double count) => Count(count, "person", "people");

    public static string SensitivePlaces(int count) =>
        Count(count, "school, hospital or care home", "schools, hospitals and care homes");

    public static string Number(double value) =>
        Math.Round(value, 6, MidpointRounding.AwayFromZero).ToString("#,##0.######", CultureInfo.InvariantCulture);

    public static string Metres(double distance) => Invariant($"{distance:#,0.#} m");

    public static string Db(double db) => Invariant($"{db:0.0} dB");

    /// <summary>Ids for a sentence: the first ten, and how many more.</summary>
    public static string List(IReadOnlyList<string> ids) =>
        string.Join(", ", ids.Take(10)) + (ids.Count > 10 ? $" and {ids.Count - 10} more" : "");

    /// <summary>Such as "St Mary's (school)", or "School 17" for one with no name.</summary>
    public static string Called(Receptor receptor)
    {
        var use = receptor.Use switch
        {
            ReceptorUse.School => "school",
            ReceptorUse.Hospital => "hospital",
            _ => "care home",
        };
        return receptor.Name is { } name
            ? $"{name} ({use})"
            : $"{char.ToUpperInvariant(use[0])}{use[1..]} {receptor.Id}";
    }
}
