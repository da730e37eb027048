using System.Numerics;
using NetTopologySuite.IO.Converters;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using NoiseGis.Gis.Files;
using NoiseGis.Gis.Geometries;

namespace NoiseGis.Gis.GeoJson;

/// <summary>One pass, a feature at a time, over a feature collection or an array or sequence of features.</summary>
internal sealed class GeoJsonScanner : IDisposable
{
    /// <summary>The converter drops Z unless it is told of a third dimension.</summary>
    private static readonly GeometryConverter Converter = new(LenientGeometryFactory.Instance, 3);

    private readonly JsonSerializer serializer = new();
    private readonly string name;
    private readonly bool withGeometry;
    private readonly TextReader source;
    private readonly BoundedReader text;
    private readonly GeoJsonTokens json;
    private long count;

    public GeoJsonScanner(TextFile file, string name, bool withGeometry)
    {
        (this.name, this.withGeometry) = (name, withGeometry);
        source = file.Open();
        text = new BoundedReader(new GeoJsonCharacters(source, name), () => Problem(
            $"it is over the limit of {Limits.FeatureCharacters >> 20} million characters for a feature. "
            + "Simplify or split it."));
        json = new GeoJsonTokens(text)
        {
            SupportMultipleContent = true,
            DateParseHandling = DateParseHandling.None,
            MaxDepth = Limits.Nesting,
        };
    }

    /// <summary>The first <c>crs</c> member met so far.</summary>
    public JToken? Crs { get; private set; }

    public IEnumerable<GeoJsonFeature> Features()
    {
        using var features = Documents().GetEnumerator();
        while (MoveNext(features))
        {
            yield return features.Current;
            count++;
            text.StartRecord();
        }
    }

    public void Dispose() => source.Dispose();

    private bool MoveNext(IEnumerator<GeoJsonFeature> features)
    {
        try
        {
            return features.MoveNext();
        }
        catch (JsonException failure)
        {
            var cause = failure.Message.Split(" Path '")[0].TrimEnd('.');
            throw Problem(cause.Contains("MaxDepth", StringComparison.Ordinal)
                ? $"it is nested deeper than the limit of {Limits.Nesting} levels. Export the layer again."
                : $"this is not valid JSON ({cause}). Mend it, or export the layer again.");
        }
    }

    private IEnumerable<GeoJsonFeature> Documents()
    {
        while (ReadPastComments())
        {
            foreach (var found in json.TokenType == JsonToken.StartArray ? Items() : Document())
            {
                yield return found;
            }
        }
    }

    /// <summary>Members come in any order, so only its end shows if an object is a collection or a feature.</summary>
    private IEnumerable<GeoJsonFeature> Document()
    {
        var feature = Begin();
        var isCollection = false;
        while (NextMember() is { } member)
        {
            if (member == "features" && json.TokenType == JsonToken.StartArray)
            {
                isCollection = true;
                foreach (var item in Items())
                {
                    yield return item;
                }
            }
            else
            {
                ReadMember(member, feature);
            }
        }

        if (!isCollection)
        {
            yield return Checked(feature);
        }
    }

    private IEnumerable<GeoJsonFeature> Items()
    {
        while (Next() != JsonToken.EndArray)
        {
            var feature = Begin();
            while (NextMember() is { } member)
            {
                ReadMember(member, feature);
            }

            yield return Checked(feature);
        }
    }

    private GeoJsonFeature Begin() => json.TokenType == JsonToken.StartObject ? new() : throw NotGeoJson();

    private GeoJsonFeature Checked(GeoJsonFeature feature) => feature.IsFeature ? feature : throw NotGeoJson();

    private void ReadMember(string member, GeoJsonFeature feature)
    {
        switch (member)
        {
            case "properties" when json.TokenType == JsonToken.StartObject:
                feature.IsFeature = true;
                while (NextMember() is { } property)
                {
                    feature.Properties.Add((property, ReadValue()));
                }

                break;
            case "geometry" when withGeometry && json.TokenType != JsonToken.Null:
                feature.IsFeature = true;
                ReadGeometry(feature);
                break;
            case "id":
                feature.Id = ReadValue();
                break;
            case "crs" when json.TokenType != JsonToken.Null:
                ReadCrs();
                break;
            case "attributes":
                throw Problem("this is Esri JSON, not GeoJSON. Export the layer as GeoJSON or GeoPackage.");
            default:
                feature.IsFeature |= member == "geometry";
                json.Skip();
                break;
        }
    }

    private void ReadCrs()
    {
        var crs = ReadAsText() is { Length: < 1 << 16 } member
            ? JToken.Parse(member)
            : throw Problem("its crs member is too long. Remove it.");
        Crs ??= crs;
        if (!JToken.DeepEquals(crs, Crs))
        {
            throw Problem("its crs member differs from an earlier one. Export the layer in one CRS.");
        }
    }

    private void ReadGeometry(GeoJsonFeature feature)
    {
        var depth = json.Depth;
        var isObject = json.TokenType == JsonToken.StartObject;
        try
        {
            (json.InGeometry, json.GeometryTokens) = (true, 0);
            feature.Geometry = (Geometry?)Converter.ReadJson(json, typeof(Geometry), null, serializer);
            json.InGeometry = false;
            feature.Fault = GeometryFaults.OfSize(feature.Geometry);
        }
        catch (Exception failure) when (InputFile.IsDamage(failure))
        {
            json.InGeometry = false;

            // The first pass has shown that the JSON is sound, so the fault lies in this geometry alone.
            feature.Fault = json.IsPastLimit
                ? GeometryFaults.TooLarge
                : "its geometry is not a GeoJSON type with coordinates, as numbers, nested to match. "
                    + "Mend or redraw it.";
            while (isObject && (json.Depth > depth || json.TokenType != JsonToken.EndObject))
            {
                Next();
            }

            json.Skip();
        }
    }

    private object? ReadValue() => json.TokenType switch
    {
        JsonToken.StartObject or JsonToken.StartArray => ReadAsText(),
        _ => json.Value switch
        {
            BigInteger digits => digits.ToString(CultureInfo.InvariantCulture),

            // Python writes a missing number so.
            double.NaN => null,
            string { Length: > Limits.FieldCharacters } => throw Problem(
                $"a property is over the limit of {Limits.FieldCharacters >> 20} million characters. Remove it."),
            var value => value,
        },
    };

    /// <summary>Copied token by token, since a tree of them would take fifty times the memory.</summary>
    private string ReadAsText()
    {
        using var copy = new StringWriter(CultureInfo.InvariantCulture);
        using var writer = new JsonTextWriter(copy);
        writer.WriteToken(json);
        return copy.ToString();
    }

    /// <summary>Moves to the next member's value and returns its name, or null at the object's end.</summary>
    private string? NextMember()
    {
        if (Next() == JsonToken.EndObject)
        {
            return null;
        }

        var member = json.Value as string ?? throw NotGeoJson();
        Next();
        return member;
    }

    private JsonToken Next() =>
        ReadPastComments() ? json.TokenType : throw Problem("the file ends too soon. Copy or export it again.");

    private bool ReadPastComments()
    {
        while (json.Read())
        {
            if (json.TokenType != JsonToken.Comment)
            {
                return true;
            }
        }

        return false;
    }

    private InputException NotGeoJson() => Problem(
        "this is not a GeoJSON feature with a geometry and properties. "
        + "Export the layer as a GeoJSON FeatureCollection.");

    private InputException Problem(string what) => new($"{name}, feature {count + 1} (line {json.LineNumber}): {what}");
}
