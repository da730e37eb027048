using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using NoiseGis.Acoustics;
using NoiseGis.Pipeline.Studies;
using NoiseGis.Pipeline.Tiles;

namespace NoiseGis.Pipeline.Tests.Tiles;

/// <summary>Fills every field by reflection, so that a member added to a record but not to its codec fails here.</summary>
public sealed class CodecTests
{
    private const BindingFlags AllFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
    private int counter;
    private bool siteIsPoint;

    [Fact]
    public void Every_member_of_every_spooled_record_survives()
    {
        AssertSurvives(SceneCodecs.Road);
        AssertSurvives(SceneCodecs.Railway);
        AssertSurvives(SceneCodecs.Building);
        AssertSurvives(SceneCodecs.Barrier);
        AssertSurvives(SceneCodecs.Ground);
        AssertSurvives(SceneCodecs.Terrain);
        AssertSurvives(SceneCodecs.Settings);
        AssertSurvives(SiteCodecs.Levels);
        AssertSurvives(SiteCodecs.Forms);
        AssertSurvives(Receptor.Codec);
        AssertSurvives(Link.Codec);
    }

    private static string Dump(object? value) => value switch
    {
        null or IConvertible => JsonSerializer.Serialize(value),
        NetTopologySuite.Geometries.Geometry geometry => geometry.AsText(),
        System.Collections.IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Dump))}]",
        _ => $"{{{string.Join(", ", value.GetType().GetFields(AllFields).Select(field => $"{field.Name} = {Dump(field.GetValue(value))}"))}}}",
    };

    private void AssertSurvives<T>(Codec<T> codec)
    {
        var value = (T)Filled(typeof(T));
        Assert.Equal(Dump(value), Dump(codec.Decode(codec.Encode(value))));
    }

    private object Filled(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type == typeof(Site))
        {
            (type, siteIsPoint) = (siteIsPoint ? typeof(PointSite) : typeof(BuildingSite), !siteIsPoint);
        }

        return type switch
        {
            { IsEnum: true } => Enum.GetValues(type).GetValue(1)!,
            _ when type == typeof(NetTopologySuite.Geometries.Geometry) => new NetTopologySuite.Geometries.Point(1, 2),
            _ when type.IsPrimitive || type == typeof(string) => Convert.ChangeType(counter++ % 200 + 1, type, null),
            { IsArray: true } or { IsInterface: true } => FilledList(type.GetElementType() ?? type.GenericTypeArguments[0]),
            _ => FilledRecord(type),
        };
    }

    private Array FilledList(Type item)
    {
        var list = Array.CreateInstance(item, 2);
        list.SetValue(Filled(item), 0);
        list.SetValue(Filled(item), 1);
        return list;
    }

    private object FilledRecord(Type type)
    {
        var record = RuntimeHelpers.GetUninitializedObject(type);
        foreach (var field in type.GetFields(AllFields))
        {
            field.SetValue(record, Filled(field.FieldType));
        }

        return record;
    }
}
