global using Assumption = (string Label, NoiseGis.Reporting.Documents.Cell Value);

namespace NoiseGis.Reporting.Topics;

/// <summary>
/// All that the outputs say about one subject. A new method subclasses this, overrides what it has, and takes a line in
/// <see cref="Publication"/>. Members may be read more than once, and from several threads.
/// </summary>
internal abstract class Topic(RunResults run)
{
    /// <summary>False leaves the topic out of every output.</summary>
    public virtual bool Applies => true;

    /// <summary>Its sections of report.html: unless overridden, the same as its sheets.</summary>
    public virtual IEnumerable<Section> Report => Sheets;

    /// <summary>Its sheets of worksheets.xlsx.</summary>
    public virtual IEnumerable<Section> Sheets => [];

    /// <summary>Its rows in the table of assumptions. One with no value is left out.</summary>
    public virtual IEnumerable<Assumption> Assumptions => [];

    /// <summary>What its results cannot be relied on for, a sentence or two each. A null is left out.</summary>
    public virtual IEnumerable<string?> Limits => [];

    /// <summary>Its lines of the short summary that a run prints.</summary>
    public virtual IEnumerable<string> ConsoleLines => [];

    protected RunResults Run => run;

    protected Project Project => run.Project;

    protected ScopedStudy Study => run.Study;

    protected ScenarioSet Scenarios => Study.Scenarios;

    protected AppraisalResults Appraisal => run.Appraisal;

    protected AppraisalSettings Settings => Appraisal.Settings;

    protected int ForecastYear => Settings.ForecastYear;

    public virtual StyledLayer? Layer() => null;

    /// <summary>Adds its keys to summary.json.</summary>
    public virtual void Summarise(JsonObject summary)
    {
    }

    /// <summary>The entry under <c>options</c>, which is made if no topic has yet.</summary>
    protected static JsonObject OptionIn(JsonObject summary, string option) =>
        (summary["options"]![option] ??= new JsonObject()).AsObject();

    /// <summary>Whether a figure is good news. Null when it rounds to nothing.</summary>
    protected static bool? IsGain(double value) => Math.Abs(value) < 0.5 ? null : value > 0;

    /// <summary>The title, with the option's name if the study has several.</summary>
    protected string Titled(string title, string option) => Scenarios.Options.Count > 1 ? $"{title}: {option}" : title;

    /// <summary>An option's blocks, under its name if the study has several.</summary>
    protected IEnumerable<Block?> Headed(string option, IEnumerable<Block?> blocks) =>
        Scenarios.Options.Count > 1 ? blocks.Prepend(new Heading($"Option {option}")) : blocks;

    /// <summary>A view for each option, of a layer with an <c>option</c> column. Only the first is visible.</summary>
    protected List<LayerView> ViewsByOption(LayerView view) => Scenarios.Options.Count > 1
        ? [.. Scenarios.Options.Select((option, i) => view with
        {
            Title = Titled(view.Title, option),
            Where = [.. view.Where, ("option", option)],
            Visible = view.Visible && i == 0,
        })]
        : [view];

    /// <summary>A view for each scenario that has rows. Only one is visible: the first option's last.</summary>
    protected List<LayerView> ViewsByScenario(LayerView view, IEnumerable<ScenarioMask> rows) =>
    [
        .. Scenarios.All.Where(each => rows.Any(present => present.Has(each.Index)))
            .OrderBy(each => (-each.Year, each.IsDoMinimum))
            .Select(scenario => view with
            {
                Title = $"{view.Title}, {Names.Of(scenario)}",
                Where = [($"present_{scenario.Suffix}", true)],
                Visible = scenario == Scenarios.WithScheme.MaxBy(each => each.Year),
            }),
    ];
}
