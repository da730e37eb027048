using NoiseGis.Model.Running;

namespace NoiseGis.Model.Surveys;

/// <summary>What was made of a table that was read outside any study.</summary>
internal sealed record TableResult<T>(T Result, IReadOnlyList<InputRecord> Inputs, IReadOnlyList<Warning> Warnings);
