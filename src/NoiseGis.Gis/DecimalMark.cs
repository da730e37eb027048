namespace NoiseGis.Gis;

/// <summary>Which character a source uses before decimals, and so what "1,234" and "1.234" mean in it.</summary>
internal enum DecimalMark
{
    /// <summary>The source does not show it, so a value that could be read both ways is refused.</summary>
    Unknown,
    Point,
    Comma,
}
