using NoiseGis.Gis.Crs;
using NoiseGis.Reporting.Topics;
using NoiseGis.Reporting.Topics.Common;
using NoiseGis.Reporting.Topics.Plan;
using NoiseGis.Reporting.Topics.Strategies;
using NoiseGis.Reporting.Validation;

namespace NoiseGis.Reporting;

/// <summary>The content of a run's outputs, gathered from its topics, for any destination.</summary>
internal sealed class Publication
{
    /// <summary>Goes up only when a key of summary.json is removed or changes its meaning.</summary>
    private const int SummaryFormat = 1;

    private readonly RunResults run;
    private readonly List<Topic> topics;

    public Publication(RunResults run, CoordinateReference crs)
    {
        this.run = run;

        // In the order of the report.
        Topic[] all =
        [
            new ReceptorsTopic(run),
            new FacadesTopic(run),
            new HeadlineTopic(run),
            new StrategyTopic(run),
            new ScreeningTopic(run),
            new RankingTopic(run),
            new StrategyZonesTopic(run),
            new ChangeTopic(run),
            new CommentsTopic(run),
            new BandsTopic(run),
            new BandMovementsTopic(run),
            new AnnoyanceTopic(run),
            new NightAndHealthTopic(run),
            new BenefitStreamTopic(run),
            new EffectsTopic(run),
            new SensitivityTopic(run),
            new DistributionTopic(run),
            new DistributionStepsTopic(run),
            new SensitiveReceptorsTopic(run),
            new DayNightTopic(run),
            new LoggersTopic(run),
            new ParametersTopic(run),
            new StudyAreaTopic(run),
            new LinksTopic(run),
            new BarriersTopic(run),
            new EarthworksTopic(run),
            new SuppliedLevelsTopic(run),
            new PredictionTopic(run),
            new ContoursTopic(run),
        ];
        topics = [.. all.Where(topic => topic.Applies)];
        topics.Add(new AuditTopic(run, crs, [.. topics]));
        StyledLayers = [.. topics.Select(topic => topic.Layer()).OfType<StyledLayer>()];
    }

    public IReadOnlyList<StyledLayer> StyledLayers { get; }

    /// <summary>Every layer, with its default style.</summary>
    public IEnumerable<OutputLayer> Layers => StyledLayers.Select(layer => layer.WithQml());

    public Document Report => DocumentOf(topic => topic.Report);

    public Document Workbook => DocumentOf(topic => topic.Sheets);

    public IEnumerable<string> ConsoleLines =>
    [
        run.Project.Scheme.Name,
        .. topics.SelectMany(topic => topic.ConsoleLines),
        .. Cautions.Select(caution => $"  {caution}"),
    ];

    private IEnumerable<string> Cautions => run.Warnings
        .Where(warning => warning.IsCaution)
        .Select(warning => $"Caution, this could change the answer. {Names.Capitalised(warning.WithExamples(3))}");

    /// <summary>The text of summary.json.</summary>
    public string Summary(TimeSpan writeTime)
    {
        var summary = new JsonObject
        {
            ["format"] = SummaryFormat,
            ["scheme"] = run.Project.Scheme.Name,
            ["households"] = Rounded.Count(run.Appraisal.Households),
            ["options"] = new JsonObject(),
        };
        topics.ForEach(topic => topic.Summarise(summary));
        summary["run"]!["seconds"]!["write"] = Rounded.Seconds(writeTime);
        return summary.ToJsonString(SummaryJson.Readable) + "\n";
    }

    /// <summary>Whatever the method, the first section gives the cautions: few readers reach the last.</summary>
    private Document DocumentOf(Func<Topic, IEnumerable<Section>> sectionsOf)
    {
        var sections = topics.SelectMany(sectionsOf).ToList();
        var blocks = sections[0].Blocks.ToList();
        var afterFinding = blocks is [Paragraph { Tone: Tone.Lead }, ..] ? 1 : 0;
        blocks.InsertRange(afterFinding, Cautions.Select(caution => new Paragraph(caution, Tone.Caution)));
        if (run.Warnings.Count > 0)
        {
            var count = run.Warnings.Count == 1 ? "a warning" : $"{run.Warnings.Count} warnings";
            blocks.Add(new Paragraph($"The run gave {count}: see Warnings.", Tone.Note));
        }

        sections[0] = sections[0] with { Content = blocks };
        return new(run.Project.Scheme.Name, "Noise appraisal", sections);
    }
}
