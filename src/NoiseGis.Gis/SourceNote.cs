namespace NoiseGis.Gis;

/// <summary>Each is reported under the warning code of its name.</summary>
internal enum NoteKind
{
    CrsAssumed,
    EncodingGuessed,
    RowsSkipped,
    ShortRows,
    TransformedByPostgis,
}

/// <summary>Something that a reader guessed or passed over.</summary>
/// <param name="Message">A sentence that does not name the source.</param>
/// <param name="Example">Where it happened, such as "row 12".</param>
internal sealed record SourceNote(NoteKind Kind, string Message, string Example, int Count = 1);
