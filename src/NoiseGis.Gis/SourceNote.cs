namespace NoiseGis.Gis;

/// <summary>Something that a reader guessed or passed over.</summary>
/// <param name="Code">The warning code that reports it.</param>
/// <param name="Message">A sentence that does not name the source.</param>
/// <param name="Example">Where it happened, such as "row 12".</param>
internal sealed record SourceNote(string Code, string Message, string Example, int Count = 1);
