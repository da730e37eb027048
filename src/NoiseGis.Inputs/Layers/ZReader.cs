using NetTopologySuite.Geometries.Utilities;

namespace NoiseGis.Inputs.Layers;

/// <summary>Reads one layer's Z values, in metres.</summary>
internal sealed class ZReader(LayerReader layer)
{
    /// <summary>A roof is at least this high. A lower Z is that of the ground.</summary>
    private const double LowestRoofM = 1.5;

    /// <summary>Unused Z this far from both the ground and the given roof says something new.</summary>
    private const double WellOffM = 3;

    /// <summary>Few studies have mostly higher buildings.</summary>
    private const double UsualTopM = 25;

    private bool hasFeatures, hasZ;
    private long heights, highOnes;

    private ZMeaning? Means => layer.Settings.Z;

    /// <summary>Null where Z is not used. One Z cannot stand for a height that differs between scenarios.</summary>
    /// <param name="absentM">A height that means that it is not there.</param>
    public ZMeaning? MeansFor(LayerRow row, NumberField height, double? absentM = null)
    {
        var heightsM = (Means is null ? [] : row.Scenarios.In(row.Where(CommonFields.Present)))
            .Select(scenario => row.Number(height, scenario)).Where(each => each is not null && each != absentM);
        if (heightsM.Distinct().Count() < 2)
        {
            return Means;
        }

        row.Warn(
            Codes.ZIgnored.Unless(harmless: true),
            "features have a height that differs between scenarios, so that was used in place of their Z.");
        return null;
    }

    /// <summary>By line and vertex. Null if it has none, or only zeros, which many programs write for none.</summary>
    /// <param name="lines">By default, those of the row as it was drawn.</param>
    public double[][]? AlongLines(LayerRow row, Geometry? lines = null)
    {
        if (!Has(row))
        {
            // As a height, 0 is the ground.
            return Means == ZMeaning.Height && row.Geometry is ILineal && layer.Kind != LayerKind.Barriers
                ? Array.ConvertAll(row.Geometry.Lines(), line => new double[line.Length])
                : null;
        }

        var parts = LineStringExtracter.GetLines(lines ?? row.Drawn!).Where(line => line.Length > 0);
        return [.. parts.Select(line => Array.ConvertAll(line.Coordinates, Metres))];
    }

    /// <summary>An outline's roof or a point's own height: from its Z if that is used, else from its field.</summary>
    public double? HeightM(LayerRow row, Scenario scenario, Landform landform)
    {
        var givenM = row.Number(CommonFields.Height, scenario);
        var isOutline = row.Geometry is IPolygonal;
        if ((Means is null && (!isOutline || landform.IsLevelBeneath)) || !Has(row))
        {
            Doubt(row, Means is not null && givenM is null, "have no Z, or only zeros");
            return givenM;
        }

        if (Means is not null && MeansFor(row, CommonFields.Height) is null)
        {
            return givenM;
        }

        var z = row.Drawn!.Coordinates.Select(Metres).Where(double.IsFinite).Max();
        var groundM = isOutline
            ? Rings.MeanAtCorners(row.Geometry!.Rings(), at => landform.AltitudeM(at, scenario.Index))
            : landform.AltitudeM(new(row.Geometry!.Coordinate.X, row.Geometry.Coordinate.Y), scenario.Index);
        if (Means is null)
        {
            var roofM = givenM > 0 ? givenM.Value : layer.Project.Acoustics.BuildingHeightM;
            if (z - groundM > WellOffM && Math.Abs(z - groundM - roofM) > WellOffM && Math.Abs(z - roofM) > WellOffM)
            {
                row.Warn(
                    Codes.ZIgnored with { Caution = Caution.IfCommon },
                    "outlines have a Z that is neither the ground nor their roof, and it was not used. "
                    + $"Set {layer.Section}.z to \"altitude\" or \"height\".");
            }

            return givenM;
        }

        var heightM = Math.Round(Means == ZMeaning.Height ? z : z - groundM, 2);
        var isUsable = heightM >= (isOutline ? LowestRoofM : 0.5) && heightM <= CommonFields.Height.Max;
        Doubt(row, !isUsable, "have a Z that is on or under the ground, far above it, or off the terrain");
        (heights, highOnes) = (heights + 1, highOnes + (heightM > UsualTopM ? 1 : 0));
        return isUsable ? heightM : givenM;
    }

    /// <summary>Call it after the last row.</summary>
    public void Finish()
    {
        if (Means is not null && hasFeatures && !hasZ)
        {
            layer.Problem(
                $"has no Z values, or only zeros, but {layer.Section}.z is set. "
                + "Export it again with its Z values, or leave that key out.");
        }
        else if (2 * highOnes > heights)
        {
            layer.Warn(
                Codes.LevelImplausible.AlwaysIf(grave: true),
                $"by their Z, most features are over {UsualTopM} m high. "
                + $"Check {layer.Section}.z and {layer.Section}.z_unit, and that altitudes have a [terrain].");
        }
    }

    private double Metres(Coordinate point) => point.Z * layer.Settings.ZUnitM;

    private bool Has(LayerRow row)
    {
        var has = row.Drawn is { } drawn && Array.Exists(drawn.Coordinates, at => Math.Abs(at.Z) > 0);
        (hasFeatures, hasZ) = (true, hasZ || has);
        return has;
    }

    private void Doubt(LayerRow row, bool holds, string fault)
    {
        if (holds)
        {
            row.Warn(
                Codes.LevelImplausible with { Caution = Caution.IfCommon },
                $"features {fault}, so their height field or its default was used. "
                + $"Z must be the top. Check it, {layer.Section}.z and {layer.Section}.z_unit.");
        }
    }
}
