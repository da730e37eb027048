namespace NoiseGis.Model.Running;

/// <summary>The fingerprint of one input, for the audit trail.</summary>
/// <param name="Name">The project's section, such as <c>roads</c> or <c>zones.join.1</c>.</param>
/// <param name="Source">The file or table, without its folder.</param>
internal sealed record InputRecord(string Name, string Source, string Sha256, long Features);
