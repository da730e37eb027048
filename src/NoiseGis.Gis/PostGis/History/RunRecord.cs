namespace NoiseGis.Gis.PostGis.History;

/// <summary>One row of a schema's run history. Settings, inputs and summary are JSON.</summary>
/// <param name="Status">running, succeeded, failed or skipped.</param>
/// <param name="EndedAt">Null while it runs, and for a run that was killed.</param>
internal sealed record RunRecord(
    string Schema,
    long Id,
    DateTime StartedAt,
    DateTime? EndedAt,
    string Status,
    string Version,
    string Settings,
    string? Inputs = null,
    string? Fingerprint = null,
    string? Summary = null,
    string? Error = null);
