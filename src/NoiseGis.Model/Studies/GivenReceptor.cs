using NetTopologySuite.IO;
using NoiseGis.Model.Packing;
using NoiseGis.Model.Running;
using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Studies;

/// <summary>What a receptor itself gives for one scenario. Null where it gives nothing.</summary>
/// <param name="Level">Already converted from LA10 if it was given so.</param>
/// <param name="HeightM">An outline's roof, or a point's own height.</param>
/// <param name="MinHeightM">An outline is open beneath it.</param>
internal readonly record struct ReceptorFigures(
    double? Households,
    double? Population,
    Laeq18h? Level,
    Lnight? NightLevel,
    Lden? Lden,
    double? HeightM,
    double? Storeys,
    double? Floor,
    double? MinHeightM = null);

/// <summary>A feature of the <c>receptors</c> layer, as it was given.</summary>
/// <param name="Wkb">Its geometry, kept encoded since most passes over a study do not need it.</param>
/// <param name="Present">The scenarios in which it has this use.</param>
/// <param name="Figures">By scenario index.</param>
/// <param name="Standing">When an outline stands, whatever its use. Never, if its height is of no use.</param>
/// <param name="FreeField">The scenarios in which its predicted levels have no facade correction.</param>
[MemoryPackable]
internal sealed partial record GivenReceptor(
    string Id,
    string? Name,
    ReceptorUse Use,
    byte[]? Wkb,
    ScenarioMask Present,
    [property: SparseRows<ReceptorFigures>] ReceptorFigures[] Figures,
    bool IsOutline = false,
    ScenarioMask Standing = default,
    ScenarioMask FreeField = default,
    int? ImdQuintile = null)
{
    /// <summary>About the fields that matter only if its level is predicted.</summary>
    public Remark[] IfPredicted { get; init; } = [];

    /// <summary>Decodes the geometry afresh.</summary>
    public Geometry? ReadGeometry() => Wkb is null ? null : new WKBReader().Read(Wkb);
}

/// <summary>A feature of the <c>buildings</c> layer, as it was given.</summary>
/// <param name="HeightsM">By scenario index; null where it gives none.</param>
[MemoryPackable]
internal sealed partial record GivenBuilding(string Id, PlanPoint[][] Rings, ScenarioMask Present, double?[] HeightsM)
{
    /// <summary>By scenario index. Empty where the layer gives none.</summary>
    public double[] MinHeightsM { get; init; } = [];
}

/// <summary>A feature of the <c>barriers</c> layer in one of its forms, as it was given.</summary>
/// <param name="HeightM">Above its base. Where Z is used, it only stands in for that.</param>
/// <param name="BaseM">Above the ground. Null where it is on the road, or does not say.</param>
[MemoryPackable]
internal sealed partial record GivenBarrier(
    string Id, PlanPoint[][] Lines, double HeightM, bool Absorbent, double? BaseM, bool IsOnRoad, ScenarioMask Present)
{
    /// <inheritdoc cref="Link.Z"/>
    public double[][]? Z { get; init; }

    /// <summary>Null where it has no Z that is used.</summary>
    public ZMeaning? ZMeans { get; init; }
}

/// <summary>What the receptors layer turned out to hold.</summary>
/// <param name="Households">It has a column or a default for households.</param>
/// <param name="Uses">It has a column or a default for <c>use</c>.</param>
/// <param name="Heights">The scenarios for which it has a column of heights.</param>
internal readonly record struct ReceptorContents(
    bool Points,
    bool Polygons,
    bool NightLevels,
    bool Lden,
    bool LevelsAreLa10 = false,
    bool Households = false,
    bool Uses = false,
    ScenarioMask Heights = default);
