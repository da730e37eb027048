namespace NoiseGis.Gis.PostGis.History;

/// <summary>One row of a schema's run history. Settings, inputs and summary are JSON.</summary>
/// <param name="Status">running, succeeded, failed or skipped.</param>
/// <param name="EndedAt">Null while it runs, and for a run that was killed.</param>
internal sealed record RunRecord(
    string Schema, long Id, DateTime StartedAt, DateTime? EndedAt, string Status, string Version, string Settings)
{
    public string? Inputs { get; init; }

    public string? Fingerprint { get; init; }

    public string? Summary { get; init; }

    public string? Error { get; init; }
}
