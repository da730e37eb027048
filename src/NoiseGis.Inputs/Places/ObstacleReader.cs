using NoiseGis.Inputs.Layers;

namespace NoiseGis.Inputs.Places;

/// <summary>Reads the <c>buildings</c>, <c>barriers</c> and <c>ground</c> layers. Each list is lazy.</summary>
internal static class ObstacleReader
{
    public static IEnumerable<GivenBuilding> Buildings(LayerReader layer)
    {
        foreach (var (row, geometry, present) in Placed(layer))
        {
            var heights = row.Scenarios.Map(each => present.Has(each.Index) ? row.Number(CommonFields.Height, each) : null);
            yield return new GivenBuilding(row.Id, geometry.Rings(), present, heights);
        }
    }

    public static IEnumerable<NoiseBarrier> Barriers(LayerReader layer)
    {
        foreach (var (row, geometry, present) in Placed(layer))
        {
            var forms = row.Scenarios.Forms(present, scenario => (
                HeightM: row.Required(BarrierFields.Height, scenario),
                Absorbent: row.Flag(BarrierFields.Absorbent, scenario)));

            // A height of nothing is how a table says that the barrier is not there.
            forms.RemoveAll(each => each.Form.HeightM == 0);
            foreach (var (form, scenarios) in forms)
            {
                yield return new NoiseBarrier(row.Id, geometry.Lines(), form.HeightM, form.Absorbent, scenarios);
            }

            if (forms.Count == 0)
            {
                row.Warn(Codes.NeverPresent, "features have no height, or are absent, in every scenario, and screen nothing.");
            }
        }
    }

    public static IEnumerable<GroundPatch> Ground(LayerReader layer, Profile profile) =>
        from placed in Placed(layer)
        from form in layer.Scenarios.Forms(placed.Present, scenario => profile.ReadGround(placed.Row, scenario))
        select new GroundPatch(placed.Geometry.Rings(), form.Form, form.Scenarios);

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
                row.Warn(Codes.NoGeometry, "features have no usable geometry, and were left out.");
            }
        }
    }
}
