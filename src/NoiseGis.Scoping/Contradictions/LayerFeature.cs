namespace NoiseGis.Scoping.Contradictions;

/// <summary>A receptor or a building, while the two layers are made to agree.</summary>
/// <param name="isOwn">It belongs to the square in hand. Any other is settled again in its own.</param>
internal sealed class LayerFeature(long ordinal, GivenReceptor? receptor, GivenBuilding? building, bool isOwn)
{
    public long Ordinal => ordinal;

    public bool IsOwn => isOwn;

    public GivenReceptor? Receptor { get; set; } = receptor;

    public GivenBuilding? Building { get; set; } = building;

    public Footprint Shape { get; } = building is null ? Footprint.Of(receptor!)! : Footprint.Of(building);

    /// <summary>The features of the other layer that it overlaps.</summary>
    public List<LayerFeature> Others { get; } = [];

    /// <summary>The bits of the scenarios in which its own layer has it.</summary>
    public ulong Given => Shape.Stands.Bits;

    /// <summary>The same, as settled so far.</summary>
    public ulong Stands => Building?.Present.Bits ?? (Shape.IsPoint ? Receptor!.Present : Receptor!.Standing).Bits;

    public void KeepOnlyIn(ulong scenarios)
    {
        var kept = new ScenarioMask(Stands & scenarios);
        if (Building is not null)
        {
            Building = Building with { Present = kept };
            return;
        }

        Receptor = Receptor! with
        {
            Present = new(Receptor.Present.Bits & scenarios),
            Standing = new(Receptor.Standing.Bits & scenarios),
            Figures = [.. Receptor.Figures.Select((figures, scenario) => kept.Has(scenario) ? figures : default)],
        };
    }
}
