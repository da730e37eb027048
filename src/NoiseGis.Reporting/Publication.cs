using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using NoiseGis.Gis;
using NoiseGis.Pipeline.Running;
using NoiseGis.Reporting.Documents;
using NoiseGis.Reporting.Qgis;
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

    public static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly RunResults run;
    private readonly List<Topic> topics;

    public Publication(RunResults run)
    {
        this.run = run;

        // In the order of the report.
        Topic[] all =
        [
            new ReceptorsTopic(run),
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
            new PredictionTopic(run),
            new ContoursTopic(run),
        ];
        topics = [.. all.Where(topic => topic.Applies)];
        topics.Add(new AuditTopic(run, [.. topics]));
        StyledLayers = [.. topics.SelectMany(topic => topic.Layers)];
    }

    public IReadOnlyList<StyledLayer> StyledLayers { get; }

    /// <summary>Every layer, with its default style.</summary>
    public IEnumerable<OutputLayer> Layers => StyledLayers.Select(layer => layer.WithQml());

    public Document Report => DocumentOf([.. topics.SelectMany(topic => topic.Report)]);

    public Document Workbook => DocumentOf([.. topics.SelectMany(topic => topic.Sheets)]);

    public IEnumerable<string> ConsoleLines => topics.SelectMany(topic => topic.ConsoleLines).Prepend(run.Project.Scheme.Name);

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
        return summary.ToJsonString(Readable) + "\n";
    }

    /// <summary>Whatever the method, the first section ends by pointing to any warnings: few readers reach the last.</summary>
    private Document DocumentOf(Section[] sections)
    {
        if (run.Warnings.Count > 0)
        {
            var pointer = $"The run gave {(run.Warnings.Count == 1 ? "a warning" : $"{run.Warnings.Count} warnings")}: see Warnings.";
            var blocks = sections[0].Blocks;
            sections[0] = sections[0] with
            {
                Blocks = blocks is [.., Paragraph { Tone: Tone.Caution } last]
                    ? [.. blocks.SkipLast(1), last with { Text = $"{last.Text} {pointer}" }]
                    : [.. blocks, new Paragraph(pointer, Tone.Caution)],
            };
        }

        return new(run.Project.Scheme.Name, "Noise appraisal", sections);
    }
}
