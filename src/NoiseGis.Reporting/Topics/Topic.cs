using NoiseGis.Reporting.Qgis;

namespace NoiseGis.Reporting.Topics;

/// <summary>
/// All that the outputs say about one subject. A new method subclasses this, overrides what it has, and takes a line in
/// <see cref="Publication"/>. Members may be read more than once, and from several threads.
/// </summary>
internal abstract class Topic(RunResults run)
{
    /// <summary>False leaves the topic out of every output.</summary>
    public virtual bool Applies => true;

    public virtual IEnumerable<StyledLayer> Layers => [];

    /// <summary>Its sections of report.html.</summary>
    public virtual IEnumerable<Section> Report => [];

    /// <summary>Its sheets of worksheets.xlsx.</summary>
    public virtual IEnumerable<Section> Sheets => [];

    /// <summary>Its rows in the table of assumptions that ends the report and the workbook.</summary>
    public virtual IEnumerable<(string Label, Cell Value)> Assumptions => [];

    /// <summary>What its results cannot be relied on for, a sentence or two each.</summary>
    public virtual IEnumerable<string> Limits => [];

    /// <summary>Its lines of the short summary that a run prints.</summary>
    public virtual IEnumerable<string> ConsoleLines => [];

    protected RunResults Run => run;

    protected ScopedStudy Study => run.Study;

    protected AppraisalResults Appraisal => run.Appraisal;

    protected AppraisalSettings Settings => run.Appraisal.Settings;

    /// <summary>Adds its keys to summary.json.</summary>
    public virtual void Summarise(JsonObject summary)
    {
    }

    /// <summary>The entry under <c>options</c>, which is made if no topic has yet.</summary>
    protected static JsonObject OptionIn(JsonObject summary, string option) =>
        (summary["options"]![option] ??= new JsonObject()).AsObject();

    /// <summary>The title, with the option's name if the study has several.</summary>
    protected string Titled(string title, string option) => Study.Scenarios.Options.Count > 1 ? $"{title}: {option}" : title;

    /// <summary>Each option's blocks in turn, under its name if there are several.</summary>
    protected List<Block> ForEachOption(Func<OptionResult, IEnumerable<Block>> blocks) =>
    [
        .. Appraisal.Options.SelectMany(option =>
            Appraisal.Options.Count > 1 ? blocks(option).Prepend(new Heading($"Option {option.Name}")) : blocks(option)),
    ];

    /// <summary>
    /// A view of one option's rows, of a layer that has an <c>option</c> column. Only the first option's starts visible.
    /// </summary>
    protected IEnumerable<LayerView> ViewsByOption(LayerView view) => Study.Scenarios.Options is { Count: > 1 } options
        ? options.Select((option, i) => view with
        {
            Title = Titled(view.Title, option),
            Where = [.. view.Where, ("option", option)],
            Visible = view.Visible && i == 0,
        })
        : [view];
}
