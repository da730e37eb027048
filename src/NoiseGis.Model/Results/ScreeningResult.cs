using NoiseGis.Model.Projects;
using NoiseGis.Model.Studies;

namespace NoiseGis.Model.Results;

/// <summary>A link whose basic noise level moves by 1 dB or more under one option in one year.</summary>
/// <param name="DoMinimumDb">LAeq,18h at the source. Null where nothing runs, or it runs in a tunnel.</param>
internal sealed record ScreenedLink(Link Link, string Option, int Year, double? DoMinimumDb, double? DoSomethingDb)
{
    public double? ChangeDb => Decibels.Round(DoSomethingDb - DoMinimumDb);

    public bool IsLouder => DoMinimumDb is null || ChangeDb > 0;

    public string Effect => this switch
    {
        { DoMinimumDb: null } => "opens",
        { DoSomethingDb: null } => "closes",
        { IsLouder: true } => "louder",
        _ => "quieter",
    };
}

/// <param name="Louder">Links that open, or get 1 dB louder or more, in any modelled year.</param>
internal sealed record ScreenedOption(string Name, int Louder, int Quieter, IReadOnlyList<string> Comments);

/// <summary>The properties within one distance of the scheme's links.</summary>
internal sealed record PropertyCount(double WithinM, long Dwellings, double Households, long SensitiveReceptors)
{
    public bool IsNamedByTheUnit => WithinM is 300 or 600 or AppraisalSection.ScreeningDistanceM;
}

internal sealed record ScreeningResult(
    IReadOnlyList<PropertyCount> Within, IReadOnlyList<ScreenedLink> Links, IReadOnlyList<ScreenedOption> Options);
