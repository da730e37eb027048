using NetTopologySuite.Geometries;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Nsw;

namespace NoiseGis.Pipeline.Studies;

/// <summary>The fields of the <c>receptors</c> layer.</summary>
internal static class ReceptorFields
{
    public static readonly Field Use = new("use");
    public static readonly Field Facade = new("facade") { WhenEmpty = true };
    public static readonly NumberField Level = CommonFields.Level("level");
    public static readonly NumberField NightLevel = CommonFields.Level("night_level");
    public static readonly NumberField Lden = CommonFields.Level("lden");

    public static IReadOnlyDictionary<string, ReceptorUse> Uses { get; } = new Dictionary<string, ReceptorUse>(
        StringComparer.OrdinalIgnoreCase)
    {
        ["dwelling"] = ReceptorUse.Dwelling,
        ["school"] = ReceptorUse.School,
        ["hospital"] = ReceptorUse.Hospital,
        ["care_home"] = ReceptorUse.CareHome,
        ["other"] = ReceptorUse.Other,
    };

    public static LayerSchema Schema { get; } = new(
        [Dimension.Surface, Dimension.Point],
        [
            CommonFields.Id, CommonFields.Name, Use, CommonFields.Households, CommonFields.Population, Level, NightLevel, Lden,
            CommonFields.Height, Facade, CommonFields.Present, CommonFields.ImdQuintile, NswSites.Storeys,
        ])
    {
        GeometryOptional = true,
        HasFootprints = true,
    };
}
