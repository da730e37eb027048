namespace NoiseGis.Inputs.Links;

/// <summary>What roads and railways have in common.</summary>
internal static class LinkRow
{
    /// <summary>Ours, and the words that drawings use for them. A cutting's height is its depth.</summary>
    private static readonly Dictionary<string, (Structure Structure, bool IsDown)> Structures =
        new(StringComparer.OrdinalIgnoreCase)
        {
            ["earthwork"] = (Structure.Earthwork, false),
            ["earthworks"] = (Structure.Earthwork, false),
            ["embankment"] = (Structure.Earthwork, false),
            ["cutting"] = (Structure.Earthwork, true),
            ["viaduct"] = (Structure.Viaduct, false),
            ["bridge"] = (Structure.Bridge, false),
            ["none"] = default,
            ["ground"] = default,
            ["at_grade"] = default,
        };

    /// <summary>Null, with a warning, for a link that has no line.</summary>
    public static Link? Read(LayerRow row, ZReader z)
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
            Z = z.AlongLines(row),
            ZMeans = z.MeansFor(row, LinkFields.Height),
        };
    }

    /// <summary>The part of its form that says how high it is, and what carries it.</summary>
    public static LinkForm FormOf(LayerRow row, Scenario scenario)
    {
        var heightM = row.OrDefault(LinkFields.Height, scenario);
        var isOffGround = heightM != 0 || row.Layer.UsesZ;
        var unread = Codes.ShapeUnread.Unless(harmless: !isOffGround).AlwaysIf(grave: heightM != 0);
        var (structure, isDown) = row.Leniently(
            LinkFields.Structure, unread, () => row.Choice(LinkFields.Structure, scenario, Structures)) ?? default;
        var slope = LinkFields.SideSlope;
        return new LinkForm(isDown ? -Math.Abs(heightM) : heightM)
        {
            Structure = structure,
            SideSlope = row.Leniently(slope, unread, () => row.Number(slope, scenario)) ?? slope.Default!.Value,
        };
    }
}
