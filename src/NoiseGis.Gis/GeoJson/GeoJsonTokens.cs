using Newtonsoft.Json;

namespace NoiseGis.Gis.GeoJson;

/// <summary>Stops the geometry converter from passing over a text or a null where an x or a y should be.</summary>
internal sealed class GeoJsonTokens(TextReader text) : JsonTextReader(text)
{
    private int numbersInArray;

    public bool InGeometry { get; set; }

    /// <summary>Counted since the last reset. The converter holds them all, so it must be stopped early.</summary>
    public long GeometryTokens { get; set; }

    /// <summary>A vertex has up to four ordinates and a pair of brackets.</summary>
    public bool IsPastLimit => GeometryTokens > 6L * Limits.VerticesInFeature + 100;

    public override bool Read()
    {
        var isItem = TokenType != JsonToken.PropertyName;
        var more = base.Read();
        GeometryTokens += InGeometry ? 1 : 0;
        var awaitsXOrY = isItem && numbersInArray < 2;
        var isOtherValue = TokenType is JsonToken.Null or JsonToken.String or JsonToken.Boolean;
        if (InGeometry && (IsPastLimit || (awaitsXOrY && isOtherValue)))
        {
            throw new FormatException();
        }

        numbersInArray = TokenType is JsonToken.Integer or JsonToken.Float or JsonToken.Null ? numbersInArray + 1 : 0;
        return more;
    }
}
