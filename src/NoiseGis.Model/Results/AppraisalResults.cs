using NoiseGis.Model.Projects;
using NoiseGis.Model.Studies;

namespace NoiseGis.Model.Results;

/// <summary>One dwelling in the study area under one option.</summary>
/// <param name="Households">The most that it holds in any scenario.</param>
internal sealed record DwellingResult(Receptor Receptor, string Option, double Households, DwellingOutcome Outcome);

/// <summary>The appraised dwellings of one zone and quintile under one option.</summary>
/// <param name="Zone">Null for the dwellings in no zone.</param>
/// <param name="Quintile">The dwellings' own, else the zone's.</param>
/// <param name="People">In the forecast year.</param>
internal sealed record ZoneResult(
    Zone? Zone, int? Quintile, string Option, double Households, Shift People, double PresentValue);

/// <summary>The receptors between two distances from the scheme's links.</summary>
/// <param name="ToM">Null, as is the shape, for appraised dwellings beyond every band or with no position.</param>
/// <param name="SensitiveReceptors">Schools, hospitals and care homes.</param>
internal sealed record CorridorResult(
    double FromM, double? ToM, Geometry? Shape, long Dwellings, double Households, long SensitiveReceptors);

/// <summary>What the appraise stage found.</summary>
/// <param name="Households">In the study area. Each dwelling counts the most that it holds in any scenario.</param>
/// <param name="Account">Null for strategies and banded tables, which have no dwellings to place households in.</param>
/// <param name="DwellingRows">The length of <see cref="Dwellings"/>.</param>
/// <param name="Tables">The input, where it was banded tables and not receptors.</param>
internal sealed record AppraisalResults(
    AppraisalSettings Settings,
    double Households = 0,
    HouseholdAccount? Account = null,
    long DwellingRows = 0,
    BandedStudy? Tables = null,
    StrategyResult? Strategy = null,
    ScreeningResult? Screening = null)
{
    /// <summary>In the project's order. Empty for strategies, screening, and studies with no 18-hour levels.</summary>
    public IReadOnlyList<OptionResult> Options { get; init; } = [];

    /// <summary>Dwelling by dwelling in input order, each under every option. Lazy and repeatable.</summary>
    public IEnumerable<DwellingResult> Dwellings { get; init; } = [];

    /// <summary>Option by option. They add up to each option's totals. Empty for banded tables.</summary>
    public IReadOnlyList<ZoneResult> Zones { get; init; } = [];

    /// <summary>Nearest first. Empty where the study has no links.</summary>
    public IReadOnlyList<CorridorResult> Corridors { get; init; } = [];

    /// <summary>Each school, hospital and care home under every option, inside the study area or not.</summary>
    public IReadOnlyList<SensitiveResult> Sensitive { get; init; } = [];

    /// <summary>The cells of banded tables that hold anybody. They add up to each option's money.</summary>
    public IReadOnlyList<BandMovement> Movements { get; init; } = [];
}

/// <summary>One dwelling under one option. Outcomes add up to the option's totals.</summary>
/// <param name="AnnualBenefits">By modelled year, before growth and discounting.</param>
/// <param name="PresentValueByEffect">In the order of the value table's effects.</param>
/// <param name="ChangeDb">In the forecast year. Null where a case has no level, or nobody lives there then.</param>
/// <param name="Annoyed">People, in the forecast year.</param>
/// <param name="People">In the forecast year.</param>
internal sealed record DwellingOutcome(
    double[] AnnualBenefits, double[] PresentValueByEffect, double PresentValue, double PresentValueExact,
    double? ChangeDb, CasePair Annoyed, Shift People);

/// <summary>Where the opening year's Do-Minimum households came from, and where they went. The two balance.</summary>
/// <param name="FromZones">The zones' totals.</param>
/// <param name="Assumed">One for each dwelling that neither it nor a zone gave a figure for.</param>
/// <param name="Unplaced">In zones with no dwelling to take them.</param>
internal sealed record HouseholdAccount(
    double FromZones, double Assumed, double InStudyArea, double OutsideStudyArea, double Unplaced)
{
    /// <summary>Those that dwellings give for themselves, over and above any zone's total.</summary>
    public double FromReceptors =>
        Math.Max(0, Math.Round(InStudyArea + OutsideStudyArea + Unplaced - FromZones - Assumed, 4));
}

/// <summary>The households in one cell of a table, and what their change is worth.</summary>
/// <param name="PresentValue">Of this year's benefit, over the years that it is interpolated into.</param>
internal sealed record BandMovement(
    string Option,
    int Year,
    Band DoMinimum,
    Band DoSomething,
    double Households,
    double AnnualBenefit,
    double PresentValue);
