namespace NoiseGis.Gis.Files;

/// <summary>Stops a parser from buffering an endless record. Call <see cref="StartRecord"/> before each.</summary>
internal sealed class BoundedReader(TextReader inner, Func<InputException> tooLong) : TextReader
{
    private long characters;

    public void StartRecord() => characters = 0;

    public override int Read(char[] buffer, int index, int count)
    {
        var read = inner.Read(buffer, index, Math.Min(count, 1 << 20));
        characters += read;
        return characters > Limits.FeatureCharacters ? throw tooLong() : read;
    }
}
