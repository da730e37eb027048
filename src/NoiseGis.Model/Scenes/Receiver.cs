using NoiseGis.Model.Packing;

namespace NoiseGis.Model.Scenes;

/// <summary>Where a level was calculated.</summary>
/// <param name="HeightM">Above the ground.</param>
internal readonly record struct ReceiverPlace(PlanPoint Position, double HeightM)
{
    /// <summary>The nearest, counted from 0 for the ground floor.</summary>
    public int Floor => Math.Max(0, (int)Math.Round((HeightM - Storeys.GroundFloorM) / Storeys.HeightM));
}

/// <summary>A place at which some of a dwelling's households hear noise, in one scenario.</summary>
/// <param name="Place">Null where the levels were supplied.</param>
/// <param name="Share">Of the dwelling's households. A dwelling's shares add up to 1.</param>
/// <param name="DominantLink">The id of the road or railway that contributes most.</param>
[MemoryPackable]
internal readonly partial record struct Receiver(
    ReceiverPlace? Place, double Share, [property: Sparse<Levels>] Levels Levels, string? DominantLink)
{
    /// <summary>The one receiver of a dwelling whose levels were supplied.</summary>
    public static Receiver[] Sole(Levels levels) => [new(null, 1, levels, null)];
}

/// <summary>How floors and heights are taken to go together. These are the product's conventions.</summary>
internal static class Storeys
{
    public const double HeightM = 3;

    /// <summary>The height at which a ground floor is assessed.</summary>
    public const double GroundFloorM = 1.5;
}
