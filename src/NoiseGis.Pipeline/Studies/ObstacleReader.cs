using System.Globalization;
using NetTopologySuite.Geometries;
using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Propagation;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Nsw;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Tiles;

namespace NoiseGis.Pipeline.Studies;

/// <summary>Reads the <c>buildings</c>, <c>barriers</c> and <c>ground</c> layers into the scenery.</summary>
internal static class ObstacleReader
{
    public static readonly NumberField BarrierHeight = new("height", "m", 0, 50);
    public static readonly Field Absorbent = new("absorbent") { WhenEmpty = false };
    public static readonly NumberField AbsorbentShare = new("absorbent", "", 0, 1);

    public static LayerSchema Buildings { get; } =
        new([Dimension.Surface], [CommonFields.Id, CommonFields.Present, CommonFields.Height]) { HasFootprints = true };

    public static LayerSchema Barriers { get; } = new([Dimension.Curve], [CommonFields.Id, CommonFields.Present, BarrierHeight, Absorbent]);

    public static LayerSchema Ground { get; } = new([Dimension.Surface], [CommonFields.Id, CommonFields.Present, AbsorbentShare]);

    public static void ReadBuildings(LayerReader layer, AcousticsSettings acoustics, Scenery scenery)
    {
        foreach (var (row, geometry, present) in Placed(layer))
        {
            foreach (var (height, scenarios) in row.Scenarios.Forms(present, scenario => RoofHeightM(row, scenario, acoustics)))
            {
                scenery.Buildings.Add(new Building(row.Id, geometry.Rings(), height, scenarios), geometry.Box());
            }
        }
    }

    public static void ReadBarriers(LayerReader layer, Scenery scenery)
    {
        foreach (var (row, geometry, present) in Placed(layer))
        {
            var forms = row.Scenarios.Forms(
                present, scenario => (HeightM: row.Required(BarrierHeight, scenario), Absorbent: row.Flag(Absorbent, scenario) ?? false));

            // A height of nothing is how a table says that the barrier is not there.
            foreach (var (form, scenarios) in forms.Where(each => each.Form.HeightM > 0))
            {
                scenery.Barriers.Add(new NoiseBarrier(row.Id, geometry.Lines(), form.HeightM, form.Absorbent, scenarios), geometry.Box());
            }

            if (!forms.Exists(each => each.Form.HeightM > 0))
            {
                row.Warn("never_present", "features have no height, or are absent, in every scenario, and screen nothing.");
            }
        }
    }

    public static void ReadGround(LayerReader layer, AcousticsSettings acoustics, Scenery scenery)
    {
        foreach (var (row, geometry, present) in Placed(layer))
        {
            var forms = row.Scenarios.Forms(
                present, scenario => acoustics.IsNsw ? NswSites.GroundFactor(row, scenario) : row.Required(AbsorbentShare, scenario));
            foreach (var (share, scenarios) in forms)
            {
                scenery.Ground.Add(new GroundPatch(geometry.Rings(), share, scenarios), geometry.Box());
            }
        }
    }

    /// <summary>A building's own height, else the project's. Exports write 0 for a height that is not known.</summary>
    public static double RoofHeightM(LayerRow row, Scenario scenario, AcousticsSettings acoustics)
    {
        if (row.Number(CommonFields.Height, scenario) is > 0 and var height)
        {
            return height;
        }

        row.Warn("building_height_defaulted", string.Create(CultureInfo.InvariantCulture,
            $"buildings have no height, and were taken as {acoustics.BuildingHeightM} m (acoustics.building_height)."));
        return acoustics.BuildingHeightM;
    }

    private static IEnumerable<(LayerRow Row, Geometry Geometry, ScenarioMask Present)> Placed(LayerReader layer)
    {
        foreach (var row in layer.Rows())
        {
            if (row.Geometry is { } geometry)
            {
                yield return (row, geometry, row.Where(CommonFields.Present));
            }
            else
            {
                row.Warn("no_geometry", "features have no usable geometry, and were left out.");
            }
        }
    }
}
