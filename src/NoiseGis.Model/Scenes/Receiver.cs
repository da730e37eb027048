using NoiseGis.Model.Packing;

namespace NoiseGis.Model.Scenes;

/// <summary>Where a level is calculated.</summary>
/// <param name="HeightM">Above the ground.</param>
/// <param name="Floor">Counted from 0 for the ground floor.</param>
/// <param name="FloorShare">The share of the site's households that are on that floor.</param>
internal readonly record struct ReceiverPlace(PlanPoint Position, double HeightM, int Floor, double FloorShare = 1)
{
    public ReceiverPlace(PlanPoint position, double heightM)
        : this(position, heightM, Storeys.FloorAt(heightM))
    {
    }

    /// <summary>What is the same about it in every scenario that has it.</summary>
    public (PlanPoint Position, double HeightM, int Floor) Key => (Position, HeightM, Floor);
}

/// <summary>What is heard at one place of a receptor, in one scenario.</summary>
/// <param name="Place">Null where the levels were supplied.</param>
/// <param name="DominantLink">The id of the road or railway that contributes most.</param>
[MemoryPackable]
internal readonly partial record struct Receiver(
    ReceiverPlace? Place, [property: Sparse<Levels>] Levels Levels, string? DominantLink = null);
