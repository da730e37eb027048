using NoiseGis.Inputs.Checks;

namespace NoiseGis.Inputs.Layers;

/// <summary>Finds the features of one layer that repeat an earlier one.</summary>
internal sealed class Duplicates(LayerReader layer)
{
    /// <summary>Numbers that a format or a program gives each feature, and which differ between copies.</summary>
    private static readonly string[] RowNumbers = ["fid", "ogcfid", "objectid", "gid"];

    private readonly HashSet<ulong> ids = [], features = [];
    private readonly bool hasIds = layer.Has(CommonFields.Id);

    private readonly int[] compared =
    [
        .. Enumerable.Range(0, layer.Source.Columns.Count).Where(column =>
            column == layer.IdColumn || !RowNumbers.Contains(Cells.ColumnKey(layer.Source.Columns[column]))),
    ];

    /// <summary>
    /// A copy has the same shape and the same value in every column, as where two map tiles both hold a building.
    /// Points and lines with no id are never copies: they may be flats at one address, or a road's two directions.
    /// </summary>
    public bool IsCopy(LayerRow row)
    {
        if (row.Geometry is not { } shape || !(hasIds || shape is IPolygonal))
        {
            return false;
        }

        var seed = Digests.Of(shape) + (shape is ILineal ? Digests.Of(shape.Coordinate) : 0);
        var isCopy = !features.Add(Digests.Of(compared.Select(column => row.Values[column]), seed));
        if (isCopy)
        {
            row.Warn(
                Codes.DuplicateFeature,
                "features are exact copies of an earlier one, in shape and in every column, and were left out.");
        }

        return isCopy;
    }

    /// <summary>Counts what a feature that is kept has in common with an earlier one.</summary>
    public void Count(LayerRow row)
    {
        if (row.RepeatsResidents)
        {
            row.Warn(
                Codes.ResidentsRepeated,
                "features share a joined row with another, so its households or people count once for each. "
                + "If they are parts of one zone or building, dissolve them.");
        }

        if (hasIds && !ids.Add(Digests.Of(row.Id)))
        {
            row.Warn(
                Codes.DuplicateId.Unless(harmless: layer.Kind != LayerKind.Receptors),
                "features repeat an earlier feature's id. Each was kept and counted.");
        }
    }
}
