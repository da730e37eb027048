namespace NoiseGis.Reporting.Topics.Common;

/// <summary>Noise levels that came with the inputs.</summary>
internal sealed class SuppliedLevelsTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Study.LevelSource == LevelSource.Supplied;

    public override IEnumerable<Assumption> Assumptions =>
    [
        ("Noise levels", Study.ReceptorContents.LevelsAreLa10
            ? "Supplied as LA10,18h, and converted to LAeq,18h by taking off 2.5 dB"
            : "Supplied as LAeq,18h"),
    ];

    public override IEnumerable<string> Limits =>
        ["The noise levels were calculated elsewhere, and are taken as they were supplied."];
}
