using NetTopologySuite.Densify;
using NoiseGis.Gis.Overlay;
using NoiseGis.Gis.PostGis.Reading;
using NoiseGis.Inputs.Layers;
using NoiseGis.Inputs.Sources;

namespace NoiseGis.Inputs.Placing;

/// <summary>
/// Keeps a plan from reading the whole of a national table, without changing any level or total in its study area. Receptors
/// are assessed within a core around the scheme. Whatever can be heard in the core or screen it is read, and so is the whole
/// of each zone there. A table with nothing beyond that is read exactly as a file is.
/// </summary>
internal sealed class StudyWindow(
    Project project, IReadOnlyDictionary<LayerKind, LayerReader> layers, CoordinateReference crs, LevelSource levelSource, Findings findings)
{
    /// <summary>
    /// Far beyond the study area, so that the tables of a town or borough are read whole and all their households accounted for.
    /// </summary>
    private const double LeastMarginM = 5000;

    /// <summary>Beyond the study distance, for the far walls of a large building that only touches it.</summary>
    private const double BuildingM = 2000;

    private static readonly LayerKind[] Surroundings = [LayerKind.Zones, LayerKind.Buildings, LayerKind.Barriers, LayerKind.Ground];

    private Envelope? core;
    private Envelope? heard;
    private bool settled;
    private bool receptorsCut;
    private bool roadsCut;
    private bool zonesCut;

    /// <summary>Where only some receptors are read: the box whose surroundings are whole.</summary>
    public Envelope? WholeWithin => receptorsCut ? core : null;

    private bool Applies => levelSource != LevelSource.None && layers.Values.Any(layer => layer.Source is PostGisSource);

    /// <summary>Before the links are read. Only marked links can be found without comparing every link's scenarios.</summary>
    public void LimitRoads()
    {
        if (Applies && IsInDatabase(LayerKind.Roads) && MarkedExtent(LayerKind.Roads) is { } roads && MarkedExtent(LayerKind.Railways) is { } railways
            && roads.ExpandedBy(railways) is { IsNull: false } scheme)
        {
            Settle(scheme);
            roadsCut = Limit(LayerKind.Roads, heard);
        }
    }

    /// <summary>Once the links are read, and before anything else is.</summary>
    /// <param name="findArea">Called only where some layer is in the database.</param>
    public void LimitTheRest(Func<StudyArea> findArea)
    {
        if (!Applies)
        {
            return;
        }

        var area = findArea();
        if (roadsCut && area.Rule != SchemeLinkRule.Marked)
        {
            findings.Problem(
                $"{layers[LayerKind.Roads].Source.Name}: no link that is marked as the scheme's has a usable line. Correct the scheme column.");
        }

        if (!settled)
        {
            Settle(area.Lines.Aggregate(new Envelope(), (box, line) => box.ExpandedBy(line.EnvelopeInternal)));
        }

        zonesCut = Limit(LayerKind.Zones, heard);
        Array.ForEach(Surroundings[1..], section => Limit(section, heard));
    }

    /// <summary>Leaves out the zones whose dwellings will not be read, and widens the receptors' window to the whole of the rest.</summary>
    public List<Zone> WholeZones(List<Zone> zones)
    {
        var near = receptorsCut ? zones.FindAll(zone => zone.Geometry?.EnvelopeInternal.Intersects(heard) != false) : zones;
        if (near.Count < zones.Count)
        {
            WarnOfPart(LayerKind.Zones);
        }

        if (near.Count == 0 && (zonesCut || zones.Count > 0))
        {
            findings.Warn(Codes.OutsideZones with { Caution = Caution.Always }, "zones: none lies near the study, so no dwelling is in one. Check the layer and its CRS.");
        }

        if (receptorsCut)
        {
            var shapes = near.Select(zone => zone.Geometry).OfType<Geometry>();
            Limit(LayerKind.Receptors, shapes.Aggregate(heard!.Copy(), (box, zone) => box.ExpandedBy(zone.EnvelopeInternal)), warn: false);
        }

        return near;
    }

    /// <summary>Drops what the widened window takes in besides the zones' own receptors.</summary>
    public IEnumerable<LayerRow> Wanted(IEnumerable<LayerRow> receptors, IEnumerable<Zone> zones)
    {
        if (!receptorsCut)
        {
            return receptors;
        }

        var locator = new ZoneLocator([.. zones.Select(zone => zone.Geometry ?? Polygon.Empty)]);
        return receptors.Where(row => row.Geometry is not { } shape
            || heard!.Intersects(shape.EnvelopeInternal)
            || locator.Find(shape.InteriorPoint.X, shape.InteriorPoint.Y) is not null);
    }

    private static Envelope Grown(Envelope box, double metres)
    {
        var grown = box.Copy();
        grown.ExpandBy(metres);
        return grown;
    }

    /// <summary>In the working CRS. Null if it cannot be told.</summary>
    private static Envelope? ExtentOf(LayerReader layer, IEnumerable<Feature> features)
    {
        var box = new Envelope();
        foreach (var shape in features.Select(feature => feature.Geometry).OfType<Geometry>())
        {
            box.ExpandToInclude(shape.EnvelopeInternal);
        }

        if (box.IsNull || !double.IsFinite(box.Area) || layer.Reprojection is not { IsIdentity: false } reprojection)
        {
            return double.IsFinite(box.Area) ? box : null;
        }

        var outline = GeometryFactory.Floating.ToGeometry(box);
        outline = reprojection.Apply(box.Area > 0 ? Densifier.Densify(outline, box.MaxExtent / 16) : outline);
        return Array.TrueForAll(outline.Coordinates, point => point.IsValid) ? outline.EnvelopeInternal : null;
    }

    private void Settle(Envelope scheme)
    {
        settled = true;
        var reachM = project.ReachM;
        core = Grown(scheme, Math.Max(LeastMarginM, project.Appraisal.StudyDistanceM + BuildingM));

        // Receptors with supplied levels are all in the study, wherever they are.
        receptorsCut = levelSource == LevelSource.Predicted && Limit(LayerKind.Receptors, Grown(core, reachM));
        if (!Surroundings.Append(LayerKind.Roads).Any(IsInDatabase) && !receptorsCut)
        {
            return;
        }

        var assessed = layers.Values.Where(layer =>
            layer.HasGeometry && (layer.Kind == LayerKind.Loggers || (layer.Kind == LayerKind.Receptors && !receptorsCut)))
            .Select(layer => findings.Attempt(() => ExtentOf(layer, layer.Features()))).ToList();
        heard = assessed.Contains(null) && !receptorsCut ? null
            : Grown(assessed.OfType<Envelope>().Aggregate(core.Copy(), (box, extent) => box.ExpandedBy(extent)), reachM);
    }

    private bool IsInDatabase(LayerKind section) => layers.GetValueOrDefault(section)?.Source is PostGisSource;

    private bool Limit(LayerKind section, Envelope? box, bool warn = true)
    {
        var cut = box is not null && layers.GetValueOrDefault(section) is { Source: PostGisSource source, Settings.SwapAxes: false } layer
            && findings.Attempt(() => source.LimitTo(box, crs, layer.Crs ?? crs));
        if (cut && warn)
        {
            WarnOfPart(section);
        }

        return cut;
    }

    private void WarnOfPart(LayerKind section) =>
        findings.Warn(Codes.ReadInPart, $"{section}: only the features in and around the study were read. "
        + "Totals for the study area are whole. Other counts, and row numbers, cover only what was read.");

    /// <summary>The box of the links that their own columns mark as the scheme's. Null if anything else can mark one.</summary>
    private Envelope? MarkedExtent(LayerKind section)
    {
        if (layers.GetValueOrDefault(section) is not { } layer || !layer.Has(LinkFields.Scheme))
        {
            return new Envelope();
        }

        var bindings = project.Scenarios.All.Select(scenario => layer.Binding(LinkFields.Scheme, scenario)).ToList();
        var columns = bindings.Select(binding => binding.Column).OfType<int>().Distinct().ToList();
        if (bindings.Exists(binding => binding.Values is not null || (binding.Default is { } given && Cells.Flag(given.Value) != false))
            || columns.Exists(column => layer.JoinOf(column) is not null))
        {
            return null;
        }

        var candidates = layer.Source is PostGisSource { HasGeometry: true } source && columns.Count > 0
            ? layer.Located(source.ReadFlagged(columns))
            : layer.Features();
        return findings.Attempt(() => ExtentOf(layer, candidates.Where(feature =>
            feature.Fault is null && columns.Exists(column => Cells.Flag(feature.Values[column]) == true))));
    }
}
