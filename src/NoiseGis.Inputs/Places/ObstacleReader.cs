namespace NoiseGis.Inputs.Places;

/// <summary>Reads the <c>buildings</c>, <c>barriers</c> and <c>ground</c> layers. Each list is lazy.</summary>
internal static class ObstacleReader
{
    public static readonly LayerKind[] Kinds = [LayerKind.Buildings, LayerKind.Barriers, LayerKind.Ground];

    public static IEnumerable<GivenBuilding> Buildings(LayerReader layer) =>
        from row in Placed(layer)
        let present = row.Where(CommonFields.Present)
        let heights = row.Scenarios.Map(each => present.Has(each.Index) ? row.Number(CommonFields.Height, each) : null)
        select new GivenBuilding(row.Id, row.Geometry!.Rings(), present, heights);

    public static IEnumerable<NoiseBarrier> Barriers(LayerReader layer)
    {
        foreach (var row in Placed(layer))
        {
            var forms = row.Scenarios.Forms(row.Where(CommonFields.Present), scenario => (
                HeightM: row.Required(BarrierFields.Height, scenario),
                Absorbent: row.Flag(BarrierFields.Absorbent, scenario)));

            // A height of nothing is how a table says that the barrier is not there.
            forms.RemoveAll(each => each.Form.HeightM == 0);
            foreach (var (form, scenarios) in forms)
            {
                yield return new NoiseBarrier(row.Id, row.Geometry!.Lines(), form.HeightM, form.Absorbent, scenarios);
            }

            if (forms.Count == 0)
            {
                row.Warn(
                    Codes.NeverPresent,
                    "features have no height, or are absent, in every scenario, and screen nothing.");
            }
        }
    }

    public static IEnumerable<GroundPatch> Ground(LayerReader layer) =>
        from row in Placed(layer)
        let present = row.Where(CommonFields.Present)
        from form in row.Scenarios.Forms(present, scenario => layer.Project.Profile.ReadGround(row, scenario))
        select new GroundPatch(row.Geometry!.Rings(), form.Form, form.Scenarios);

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
