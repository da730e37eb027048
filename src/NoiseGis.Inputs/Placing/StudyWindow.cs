using NoiseGis.Gis.PostGis.Reading;
using NoiseGis.Inputs.Places;

namespace NoiseGis.Inputs.Placing;

/// <summary>
/// Keeps a plan from reading the whole of a national table, without changing any level or total in its study area.
/// Receptors are assessed within a core around all that an option changes. Whatever can be heard in the core or screen
/// it is read, and so is the whole of each zone there. A table with nothing beyond that is read exactly as a file is.
/// </summary>
internal sealed class StudyWindow(
    Project project,
    Dictionary<LayerKind, LayerReader> layers,
    CoordinateReference crs,
    LevelSource levelSource,
    Findings findings)
{
    /// <summary>Wide enough that a town's or borough's tables are read whole, with all their households.</summary>
    private const double LeastMarginM = 5000;

    /// <summary>Beyond the study distance, for the far walls of a large building that only touches it.</summary>
    private const double BuildingM = 2000;

    private static readonly LayerKind[] Surroundings = [LayerKind.Roads, LayerKind.Zones, .. ObstacleReader.Kinds];

    private static readonly LayerKind[] Links = [LayerKind.Roads, LayerKind.Railways];

    /// <summary>Around what an option changes besides links. Null if that could be anywhere.</summary>
    private Envelope? works;

    private Envelope? core, heard;
    private bool receptorsCut, roadsCut, zonesCut;

    /// <summary>Where only some receptors are read: the box whose surroundings are whole.</summary>
    public Envelope? WholeWithin => receptorsCut ? core : null;

    private bool Applies => levelSource != LevelSource.None && layers.Keys.Any(IsInDatabase);

    /// <summary>
    /// Before the links are read. Where links differ far from the marked ones, all are read, since only then can it be
    /// told which of them matter.
    /// </summary>
    public void LimitRoads()
    {
        if (!Applies)
        {
            return;
        }

        LayerKind[] built = [LayerKind.Receptors, .. ObstacleReader.Kinds];

        // Earthworks are the scheme's own, and are read whole: a part of them would make other triangles.
        works = levelSource == LevelSource.Predicted
            ? Around(Across(built, LayerExtents.Changed), Across([LayerKind.Earthworks], ChangedEarthworks))
            : new Envelope();
        if (IsInDatabase(LayerKind.Roads)
            && Across(Links, LayerExtents.Marked) is { IsNull: false } marked
            && Around(marked, works) is { } scheme
            && Around(scheme, Across(Links, ChangedLinks)) is { } changed
            && scheme.Grown(LeastMarginM).Contains(changed))
        {
            Settle(changed);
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
                $"{layers[LayerKind.Roads].Source.Name}: no link that is marked as the scheme's has a usable line. "
                + "Correct the scheme column.");
        }

        if (core is null && Around(works, Extents.Around(area.Parts.SelectMany(part => part.Shapes))) is { } scheme)
        {
            Settle(scheme);
        }

        zonesCut = Limit(LayerKind.Zones, heard);
        Array.ForEach(ObstacleReader.Kinds, kind => Limit(kind, heard));
    }

    /// <summary>Leaves out zones whose dwellings will not be read, and widens the window to all of the rest.</summary>
    public List<Zone> WholeZones(List<Zone> zones)
    {
        var near = zones.FindAll(zone => !receptorsCut || zone.Geometry?.EnvelopeInternal.Intersects(heard) != false);
        if (near.Count < zones.Count)
        {
            WarnOfPart(LayerKind.Zones);
        }

        if (near.Count == 0 && (zonesCut || zones.Count > 0))
        {
            layers[LayerKind.Zones].Warn(
                Codes.OutsideZones with { Caution = Caution.Always },
                "none lies near the study, so no dwelling is in one. Check the layer and its CRS.");
        }

        if (receptorsCut)
        {
            var widened = Extents.Around(near.Select(zone => zone.Geometry)).ExpandedBy(heard);
            Limit(LayerKind.Receptors, widened, warn: false);
        }

        return near;
    }

    /// <summary>Drops what the widened window takes in besides the zones' own receptors.</summary>
    public IEnumerable<LayerRow> Wanted(IEnumerable<LayerRow> receptors, List<Zone> zones)
    {
        if (!receptorsCut)
        {
            return receptors;
        }

        var locator = ZoneReader.LocatorOf(zones);
        return receptors.Where(row => row.Geometry is not { } shape
            || heard!.Intersects(shape.EnvelopeInternal)
            || locator.Find(shape.InteriorPoint.X, shape.InteriorPoint.Y) is not null);
    }

    /// <summary>The box around some others. Null if any is.</summary>
    private static Envelope? Around(params IEnumerable<Envelope?> boxes) =>
        boxes.Aggregate<Envelope?, Envelope?>(new(), (all, box) => box is null ? null : all?.ExpandedBy(box));

    private Envelope? Across(LayerKind[] kinds, Func<LayerReader, Envelope?> boxOf) =>
        Around(kinds.Where(layers.ContainsKey).Select(kind => boxOf(layers[kind])));

    private static Envelope? ChangedEarthworks(LayerReader layer) =>
        layer.Has(CommonFields.Present) ? LayerExtents.Changed(layer) : LayerExtents.All(layer);

    private Envelope? ChangedLinks(LayerReader links) =>
        links.Kind == LayerKind.Railways
        && layers.TryGetValue(LayerKind.Trains, out var trains) && LayerExtents.MayChange(trains)
            ? LayerExtents.All(links)
            : LayerExtents.Changed(links);

    private void Settle(Envelope scheme)
    {
        var studiedM = Math.Max(project.Appraisal.StudyDistanceM, project.Appraisal.AffectedDistanceM);
        core = scheme.Grown(Math.Max(LeastMarginM, studiedM + BuildingM));

        // Receptors with supplied levels are all in the study, wherever they are.
        receptorsCut = levelSource == LevelSource.Predicted && Limit(LayerKind.Receptors, core.Grown(project.ReachM));
        if (!Surroundings.Any(IsInDatabase) && !receptorsCut)
        {
            return;
        }

        var assessed = layers.Values
            .Where(layer => layer.Kind == LayerKind.Loggers || (layer.Kind == LayerKind.Receptors && !receptorsCut))
            .Where(layer => layer.HasGeometry)
            .Select(LayerExtents.All)
            .ToList();
        var all = assessed.OfType<Envelope>().Aggregate(core, (box, extent) => box.ExpandedBy(extent));
        heard = assessed.Contains(null) && !receptorsCut ? null : all.Grown(project.ReachM);
    }

    private bool IsInDatabase(LayerKind kind) => layers.GetValueOrDefault(kind)?.Source is PostGisSource;

    /// <summary>Has the database leave out what lies beyond a box. False if nothing is left out.</summary>
    private bool Limit(LayerKind kind, Envelope? box, bool warn = true)
    {
        var layer = layers.GetValueOrDefault(kind);
        if (box is null || layer is not { Source: PostGisSource source, Settings.SwapAxes: false })
        {
            return false;
        }

        var cut = findings.Attempt(() => source.LimitTo(box, crs, layer.Crs ?? crs));
        if (cut && warn)
        {
            WarnOfPart(kind);
        }

        return cut;
    }

    private void WarnOfPart(LayerKind kind) => layers[kind].Warn(
        Codes.ReadInPart,
        "only the features in and around the study were read. "
        + "Totals for the study area are whole. Other counts, and row numbers, cover only what was read.");
}
