using NoiseGis.Gis.Geometries;

namespace NoiseGis.Inputs.Places;

/// <summary>Reads the <c>buildings</c>, <c>barriers</c> and <c>ground</c> layers. Each list is lazy.</summary>
internal static class ObstacleReader
{
    private const double WidestBarrierM = 3;

    public static readonly LayerKind[] Kinds = [LayerKind.Buildings, LayerKind.Barriers, LayerKind.Ground];

    public static IEnumerable<GivenBuilding> Buildings(LayerReader layer, Landform landform)
    {
        var z = new ZReader(layer);
        foreach (var row in Placed(layer))
        {
            var present = row.Where(CommonFields.Present);
            var heightsM = row.Scenarios.Map(each => present.Has(each.Index) ? z.HeightM(row, each, landform) : null);
            yield return new GivenBuilding(row.Id, row.Geometry!.Rings(), present, heightsM)
            {
                MinHeightsM = layer.Has(CommonFields.MinHeight)
                    ? row.Scenarios.Map(each => MinHeightM(row, each, heightsM[each.Index]) ?? 0)
                    : [],
            };
        }

        z.Finish();
    }

    public static IEnumerable<GivenBarrier> Barriers(LayerReader layer)
    {
        var reader = new ZReader(layer);
        foreach (var row in Placed(layer))
        {
            var centres = row.Geometry is IPolygonal ? CentreLines(row) : null;
            var z = reader.AlongLines(row, centres)?.Select(line => Array.ConvertAll(line, NoneIfZero)).ToArray();
            var zMeans = z is null ? null : reader.MeansFor(row, BarrierFields.Height, absentM: 0);
            var forms = row.Scenarios.Forms(row.Where(CommonFields.Present), scenario => (
                HeightM: row.Number(BarrierFields.Height, scenario, required: zMeans is null),
                Absorbent: row.Flag(BarrierFields.Absorbent, scenario),
                Base: BaseOf(row, scenario)));

            // A height of nothing is how a table says that the barrier is not there, unless Z has taken its place.
            var isUnfilled = zMeans is not null && forms.TrueForAll(each => each.Form.HeightM == 0);
            forms.RemoveAll(each => each.Form.HeightM == 0 && !isUnfilled);
            foreach (var ((heightM, absorbent, (baseM, isOnRoad)), scenarios) in forms)
            {
                var lines = (centres ?? row.Geometry!).Lines();
                yield return new(row.Id, lines, heightM ?? 0, absorbent, baseM, isOnRoad, scenarios)
                {
                    Z = z,
                    ZMeans = zMeans,
                };
            }

            if (forms.Count == 0)
            {
                row.Warn(
                    Codes.NeverPresent,
                    "features have no height, or are absent, in every scenario, and screen nothing.");
            }
        }

        reader.Finish();

        // As a height, 0 is where a barrier tapers to nothing.
        double NoneIfZero(double z) => z == 0 && layer.Settings.Z != ZMeaning.Height ? double.NaN : z;
    }

    public static IEnumerable<GroundPatch> Ground(LayerReader layer) =>
        from row in Placed(layer)
        let present = row.Where(CommonFields.Present)
        from form in row.Scenarios.Forms(present, scenario => layer.Project.Profile.ReadGround(row, scenario))
        select new GroundPatch(row.Geometry!.Rings(), form.Form, form.Scenarios);

    /// <summary>Null where an outline is not open beneath.</summary>
    public static double? MinHeightM(LayerRow row, Scenario scenario, double? roofM)
    {
        var field = CommonFields.MinHeight;
        var openM = row.Leniently(field, Codes.ShapeUnread, () => row.Number(field, scenario));
        if (roofM > 0 && openM >= roofM)
        {
            row.Warn(
                Codes.ShapeUnread,
                "features have a min_height that is not below their roof, so it was not used. "
                + "Both are measured from the ground.");
            return null;
        }

        return openM > 0 ? openM : null;
    }

    private static (double? BaseM, bool IsOnRoad) BaseOf(LayerRow row, Scenario scenario) =>
        row.Text(BarrierFields.Base, scenario)?.ToUpperInvariant() switch
        {
            "GROUND" => (0, false),
            "ROAD" or "DECK" or "RAIL" or "TRACK" => (null, true),
            _ => (row.Leniently(BarrierFields.Base, Codes.ShapeUnread, () => row.Number(BarrierFields.Base, scenario)),
                false),
        };

    private static Geometry CentreLines(LayerRow row)
    {
        if (ThinShapes.WidthM(row.Geometry!) is > WidestBarrierM and var widthM)
        {
            row.Problem(
                "geometry",
                FormattableString.Invariant($"it is a polygon {widthM:0.#} m thick, which is no barrier. ")
                + "Draw its crest as a line, or give it in [earthworks] or [buildings].");
        }

        return ThinShapes.CentreLines(row.Drawn is IPolygonal ? row.Drawn : row.Geometry!);
    }

    /// <summary>The rows that have a geometry.</summary>
    private static IEnumerable<LayerRow> Placed(LayerReader layer)
    {
        foreach (var row in layer.Rows())
        {
            if (row.Geometry is not null)
            {
                yield return row;
            }
            else
            {
                row.Warn(Codes.NoGeometry, "features have no usable geometry, and were left out.");
            }
        }
    }
}
