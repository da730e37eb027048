using NoiseGis.Acoustics;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Studies;

/// <summary>What roads and railways have in common.</summary>
internal static class LinkRow
{
    public static readonly NumberField Height = new("height", "m", 0, 100);

    public static IReadOnlyList<Field> Fields { get; } =
        [CommonFields.Id, CommonFields.Name, CommonFields.Present, CommonFields.Tunnel, CommonFields.Scheme, Height];

    /// <summary>Null, with a warning, for a link that has no line.</summary>
    public static Link? Read(LayerRow row)
    {
        if (row.Geometry is not { } geometry)
        {
            row.Warn("no_geometry", "features have no usable geometry, or no length, and were left out.");
            return null;
        }

        return new Link(row.Id, row.Text(CommonFields.Name), geometry, row.Where(CommonFields.Present), row.Where(CommonFields.Tunnel))
        {
            Marked = row.Where(CommonFields.Scheme) != default,
        };
    }

    public static bool Emits(this Link link, Scenario scenario) => link.Open.Has(scenario.Index);

    /// <summary>Whether any option differs from its Do-Minimum in the link's presence, form or traffic.</summary>
    /// <param name="sameTraffic">Compares two scenarios, by index.</param>
    public static bool Differs(this Link link, ScenarioSet scenarios, IEnumerable<ScenarioMask> forms, Func<int, int, bool> sameTraffic) =>
        scenarios.All.Select(scenario => (With: scenario.Index, Without: scenarios.Without(scenario).Index))
            .Any(pair => !sameTraffic(pair.With, pair.Without)
                || forms.Append(link.Present).Any(mask => mask.Has(pair.With) != mask.Has(pair.Without)));
}
