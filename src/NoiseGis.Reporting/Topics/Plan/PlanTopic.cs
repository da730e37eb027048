namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>A topic of a plan's appraisal, which has a result for each option.</summary>
internal abstract class PlanTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Options.Count > 0;

    protected IReadOnlyList<OptionResult> Options => Appraisal.Options;

    protected ValueTable Values => Settings.Values;

    /// <summary>False where the input was banded tables.</summary>
    protected bool HasDwellings => Appraisal.Tables is null;

    public override void Summarise(JsonObject summary)
    {
        foreach (var option in Options)
        {
            Summarise(option, OptionIn(summary, option.Name));
        }
    }

    /// <summary>Adds its keys to one option's entry in summary.json.</summary>
    protected virtual void Summarise(OptionResult option, JsonObject entry)
    {
    }

    protected static MapLayer ChangeAt(string label, IEnumerable<DwellingResult> homes) => MapLayer.Scaled(
        label, ColourScale.DecibelChange, homes, home => home.Receptor.ReadGeometry(), home => home.Outcome.ChangeDb);

    protected List<Block?> ForEachOption(Func<OptionResult, IEnumerable<Block?>> blocks) =>
        [.. Options.SelectMany(option => Headed(option.Name, blocks(option)))];

    protected OutputLayer ForEachDwelling(LayerBuilder<DwellingResult> layer) => layer.Build(
        Appraisal.Dwellings, Study.ReceptorKind(), row => row.Receptor.ReadGeometry(), Appraisal.DwellingRows);
}
