namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>
/// The summary table's qualitative entries in the report, where they follow the map so that it shares the first page.
/// </summary>
internal sealed class CommentsTopic(RunResults run) : PlanTopic(run)
{
    public override IEnumerable<Section> Report =>
        [new("Qualitative comments", ForEachOption(option => [new Bullets(option.Comments)]))];
}
