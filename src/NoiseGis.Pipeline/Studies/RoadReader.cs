using NetTopologySuite.Geometries;
using NoiseGis.Acoustics.Road;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Validating;

namespace NoiseGis.Pipeline.Studies;

/// <summary>Reads the <c>roads</c> layer into the study's links and the engine's sources.</summary>
/// <param name="needsTraffic">False where the roads serve only to draw corridors.</param>
internal sealed class RoadReader(LayerReader layer, StudySpools spools, bool needsTraffic, RoadModelling modelling)
{
    public static readonly NumberField Width = new("width", "m", 1, 100);
    public static readonly NumberField Lanes = new("lanes", "", 1, 20) { Whole = true };
    public static readonly Field Motorway = new("motorway") { WhenEmpty = false };

    private const double StandardWidthM = 7;
    private const double LaneWidthM = 3.5;

    private readonly RoadTrafficReader traffic =
        new(layer, needsTraffic && (!modelling.UsesDayAndNight || layer.HasFlow()), modelling.IsNsw);

    public static LayerSchema Schema { get; } =
        new([Dimension.Curve],
            [.. LinkRow.Fields, .. RoadTrafficReader.Fields, .. RoadModelling.Fields, Width, Lanes, Motorway, DirectionPairs.TwoWayId]);

    public void Read()
    {
        traffic.CheckColumns();
        foreach (var row in layer.Rows())
        {
            if (LinkRow.Read(row) is not { } link)
            {
                continue;
            }

            var conditions = row.Scenarios.Map(
                scenario => link.Present.Has(scenario.Index) ? traffic.Read(row, scenario, link.Emits(scenario)) : null);
            conditions = modelling.Complete(row, link, conditions);
            var forms = row.Scenarios.Forms(link.Open, scenario => FormOf(row, scenario));
            var changed = link.Differs(row.Scenarios, forms.Select(form => form.Scenarios), (a, b) => conditions[a] == conditions[b]);
            spools.Links.Add(link with { Road = conditions, Changed = changed });
            foreach (var (form, scenarios) in forms)
            {
                var own = row.Scenarios.Map(scenario => scenarios.Has(scenario.Index) ? conditions[scenario.Index] : null);
                var source = new RoadLink(link.Id, link.Geometry.Lines(), form.WidthM, form.Lanes, form.HeightM, form.Motorway, own);
                spools.Scenery.Roads.Add(modelling.Adjust(row, source), link.Geometry.Box().Grown(form.WidthM / 2));
            }
        }

        modelling.Finish();
    }

    private static Form FormOf(LayerRow row, Scenario scenario)
    {
        var lanes = row.Number(Lanes, scenario);
        var width = row.Number(Width, scenario, StandardWidthM);
        return new Form(
            width, (int)(lanes ?? Math.Max(1, Math.Round(width / LaneWidthM))), row.Number(LinkRow.Height, scenario, 0),
            row.Flag(Motorway, scenario) ?? false);
    }

    private readonly record struct Form(double WidthM, int Lanes, double HeightM, bool Motorway);
}
