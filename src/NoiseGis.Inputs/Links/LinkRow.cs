namespace NoiseGis.Inputs.Links;

/// <summary>What roads and railways have in common.</summary>
internal static class LinkRow
{
    /// <summary>Null, with a warning, for a link that has no line.</summary>
    public static Link? Read(LayerRow row)
    {
        if (row.Geometry is not { } geometry)
        {
            row.Warn(
                Codes.NoGeometry.AlwaysIf(grave: row.Feature.Geometry is null or { IsEmpty: true }),
                "features have no usable geometry, or no length, and were left out.");
            return null;
        }

        var name = row.Text(CommonFields.Name);
        return new Link(row.Id, name, geometry, row.Where(CommonFields.Present), row.Where(LinkFields.Tunnel))
        {
            Marked = row.Where(LinkFields.Scheme) != default,
        };
    }
}
