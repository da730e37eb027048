using NoiseGis.Model.Studies;

namespace NoiseGis.Model.Results;

/// <summary>A school, hospital or care home under one option (TAG 3.3.2, 1.7.9, 3.4.5 and 3.5.2).</summary>
/// <param name="Year">The modelled year nearest to the forecast year.</param>
/// <param name="DoMinimumDb">LAeq,18h to 0.1 dB. Null where it is absent or no source is in range.</param>
/// <param name="Status">Existing, planned, closing, built with the scheme, closed by the scheme, or absent.</param>
/// <param name="WithinStudyDistance">Null where its distance from the scheme is not known.</param>
internal sealed record SensitiveResult(
    Receptor Receptor,
    string Option,
    int Year,
    double? DoMinimumDb,
    double? DoSomethingDb,
    string Status,
    bool? WithinStudyDistance)
{
    public const string Existing = "existing";

    public double? ChangeDb => Decibels.Change(DoMinimumDb, DoSomethingDb);

    /// <summary>+1 or -1 where it is open in both cases and its noise rises or falls by over 1 dB; else 0.</summary>
    public int Direction =>
        Status is Existing or "planned" ? Decibels.Direction(DoMinimumDb, DoSomethingDb, cutOff: 0) : 0;
}
