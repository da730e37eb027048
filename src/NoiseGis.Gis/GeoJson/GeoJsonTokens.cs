using Newtonsoft.Json;

namespace NoiseGis.Gis.GeoJson;

/// <summary>Stops the geometry converter from passing over a text or a null where an x or a y should be.</summary>
internal sealed class GeoJsonTokens(TextReader text) : JsonTextReader(text)
{
    private int numbersInArray;

    public bool InGeometry { get; set; }

    public override bool Read()
    {
        var isItem = TokenType != JsonToken.PropertyName;
        var more = base.Read();
        if (InGeometry && isItem && numbersInArray < 2 && TokenType is JsonToken.Null or JsonToken.String or JsonToken.Boolean)
        {
            throw new FormatException();
        }

        numbersInArray = TokenType is JsonToken.Integer or JsonToken.Float or JsonToken.Null ? numbersInArray + 1 : 0;
        return more;
    }
}
