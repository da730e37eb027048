using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using MemoryPack;
using NoiseGis.Model.Packing;

namespace NoiseGis.Pipeline.Tests.Tiles;

/// <summary>Fills every field by reflection, so that a member that the serialiser would drop fails here.</summary>
public sealed class SerialisingTests
{
    private const BindingFlags AllFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
    private int counter;
    private bool siteIsPoint;

    [Fact]
    public void Every_member_of_every_spooled_record_survives()
    {
        AssertSurvives<RoadLink>();
        AssertSurvives<RailLink>();
        AssertSurvives<Building>();
        AssertSurvives<NoiseBarrier>();
        AssertSurvives<GroundPatch>();
        AssertSurvives<Terrain>();
        AssertSurvives<PredictionSettings>();
        AssertSurvives<SiteLevels>();
        AssertSurvives<SiteForm[]>();
        AssertSurvives<GivenBuilding>();
        AssertSurvives<Receptor>();
        AssertSurvives<Link>();
    }

    /// <summary>Other structs are copied as they lie in memory, where padding would spoil a tile's key.</summary>
    [Fact]
    public void Nothing_in_a_tile_is_copied_with_padding()
    {
        Type[] inTiles =
        [
            typeof(RoadLink), typeof(RailLink), typeof(Building), typeof(NoiseBarrier), typeof(GroundPatch),
            typeof(Terrain), typeof(PredictionSettings), typeof(PointSite), typeof(BuildingSite), typeof(SiteForm),
        ];

        Assert.Empty(inTiles.SelectMany(Padded));
        Assert.Contains("ZoneTraffic.NetworkKm", Padded(typeof(ZoneTraffic)));
    }

    [Theory]
    [InlineData(typeof(Levels))]
    [InlineData(typeof(ReceptorFigures))]
    public void What_is_stored_as_a_row_of_optional_numbers_holds_nothing_else(Type type)
    {
        static bool IsRow(Type part) => Nullable.GetUnderlyingType(part) is { } number
            ? RuntimeHelpers.SizeOf(number.TypeHandle) == sizeof(double)
            : part.IsValueType && !part.IsPrimitive && part.GetFields(AllFields).All(field => IsRow(field.FieldType));

        Assert.True(IsRow(type));
    }

    private static IEnumerable<string> Padded(Type type)
    {
        var members = type.GetProperties()
            .Where(member => member.GetCustomAttribute<SparseAttribute<double?>>() is null);
        foreach (var member in members.Where(member => !member.GetMethod!.IsStatic))
        {
            var inner = member.PropertyType;
            while (inner.IsArray)
            {
                inner = inner.GetElementType()!;
            }

            if (inner.IsValueType && !inner.IsPrimitive
                && SizeOf(inner) != inner.GetFields(AllFields).Sum(field => SizeOf(field.FieldType)))
            {
                yield return $"{type.Name}.{member.Name}";
            }

            foreach (var name in inner.IsClass && inner.Assembly == type.Assembly ? Padded(inner) : [])
            {
                yield return name;
            }
        }

        static int SizeOf(Type value) => RuntimeHelpers.SizeOf(value.TypeHandle);
    }

    private static string Dump(object? value) => value switch
    {
        null or IConvertible => JsonSerializer.Serialize(value),
        NetTopologySuite.Geometries.Geometry geometry => geometry.AsText(),
        System.Collections.IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Dump))}]",
        _ => "{" + string.Join(", ", value.GetType().GetFields(AllFields)
            .Select(field => $"{field.Name} = {Dump(field.GetValue(value))}")) + "}",
    };

    private void AssertSurvives<T>()
    {
        var value = (T)Filled(typeof(T));
        Assert.Equal(Dump(value), Dump(MemoryPackSerializer.Deserialize<T>(MemoryPackSerializer.Serialize(value))));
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
            { IsEnum: true } => Enum.ToObject(type, 1),
            _ when type == typeof(NetTopologySuite.Geometries.Geometry) => new NetTopologySuite.Geometries.Point(1, 2),
            _ when type.IsPrimitive || type == typeof(string) => Convert.ChangeType(counter++ % 200 + 1, type, null),
            { IsArray: true } or { IsInterface: true } =>
                FilledList(type.GetElementType() ?? type.GenericTypeArguments[0]),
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
