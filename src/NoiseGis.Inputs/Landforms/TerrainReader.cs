using System.Security.Cryptography;
using System.Text;
using NoiseGis.Gis.Formats;
using NoiseGis.Gis.Rasters;
using NoiseGis.Gis.Reprojecting;
using NoiseGis.Inputs.Placing;

namespace NoiseGis.Inputs.Landforms;

/// <summary>Reads the sources of <c>[terrain]</c>: grids, or contours and spot heights.</summary>
internal sealed class TerrainReader(
    InputSet inputs, CoordinateReference working, IReadOnlyCollection<Link> links, ChunkStore store)
{
    private readonly Findings findings = inputs.Findings;

    /// <summary>Around the links' carriageways.</summary>
    private readonly Envelope area = Extents.Around(
        from link in links
        from each in link.Forms
        select link.Geometry.Factory.ToGeometry(link.Geometry.EnvelopeInternal.Grown(each.Form.WidthM / 2)));

    private DatumGrid? DatumGrid =>
        field ??= inputs.Project.Scheme.DatumGrid is { } path ? DatumGrid.Load(path) : null;

    /// <param name="sources">From the lowest up.</param>
    public Landform Read(IEnumerable<TerrainSource> sources)
    {
        var (landform, covered) = (new Landform(null, [], IsLevelBeneath: false), 0UL);
        foreach (var source in sources)
        {
            // It is a design surface if it is laid over something, and otherwise the ground itself.
            var (below, shared) = (landform, covered & source.Present.Bits);
            Func<PlanPoint, double>? beneath = shared == 0 || shared != source.Present.Bits
                ? null
                : point => below.AltitudeM(point, (int)ulong.TrailingZeroCount(shared));
            covered |= source.Present.Bits;
            if (findings.Attempt(() => Read(source, beneath)) is { } surface)
            {
                landform = source.Suffix == ""
                    ? landform with { Existing = surface }
                    : landform.With([new(source.Key, surface, source.Present)]);
            }
        }

        return landform;
    }

    private ISurface? Read(TerrainSource source, Func<PlanPoint, double>? beneath)
    {
        var files = source.Source.Files();
        var name = Path.GetFileName(files[0]) + (files.Count > 1 ? $" and {files.Count - 1} more" : "");
        var isGrid = ElevationMosaic.IsGrid(files[0]);
        if (files.FirstOrDefault(file => ElevationMosaic.IsGrid(file) != isGrid) is { } odd)
        {
            throw new InputException(
                $"{source.Source.Where} names {Path.GetFileName(files[0])} and {Path.GetFileName(odd)}, "
                + "but only one is a grid. Give grids, or contours and spot heights.");
        }

        if ((isGrid ? ReadGrids(source, files, name) : ReadFeatures(source, files, name, beneath)) is not { } read)
        {
            return null;
        }

        if (beneath is not null)
        {
            new DesignChecks(name, source.Key, $"terrain.z_unit{source.Suffix}", findings) { IsGrid = isGrid }
                .Run(read.Surface, read.Edge, beneath, links);
        }
        else if (!area.IsNull && !area.Intersects(read.Surface.Bounds))
        {
            throw new InputException(
                $"{name}: the terrain covers {read.Own.Describe()}, which does not overlap the links at "
                + $"{area.Describe()}. Check that these are the right tiles, and set terrain.crs{source.Suffix} "
                + $"if they do not say their CRS and are not in {working}.");
        }

        return read.Surface;
    }

    private Ground ReadGrids(TerrainSource source, IReadOnlyList<string> files, string name)
    {
        var mosaic = new ElevationMosaic(files, store, source.ZUnitM);
        var crs = source.Crs is null ? mosaic.ReadCrs() : CoordinateReference.Parse(source.Crs, "terrain.crs");
        var heard = area.Grown(inputs.Project.Acoustics.Prediction.ReachM);
        inputs.Records.Add(new(source.Section, name, mosaic.Fingerprint(), files.Count));
        if (crs is null || crs.SameAs(working) || (working.IsLocal && crs.IsTrueMetres))
        {
            mosaic.CheckFiles(heard, inputs.Context.Cancel);
            return new(new GridSurface(mosaic), mosaic.Bounds, mosaic.Edge().Select(at => new PlanPoint(at.X, at.Y)));
        }

        var toStudy = WorkingCrs.Naming(name, () => Reprojection.Between(crs, working, DatumGrid));
        var toOwn = Reprojection.Between(working, crs, DatumGrid);
        if (toStudy.Caveat is { } caveat)
        {
            findings.Warn(Codes.DatumShift, $"{ProjectKeys.Terrain.Key}: {caveat}");
        }

        var bounds = MovedGridSurface.Moved(mosaic.Bounds, toStudy);
        if (bounds.IsNull)
        {
            throw new InputException(
                $"{name} is said to be in {crs}, but its coordinates ({mosaic.Bounds.Describe()}) are no place in "
                + $"that. Set terrain.crs{source.Suffix} to its real CRS.");
        }

        mosaic.CheckFiles(area.IsNull ? area : MovedGridSurface.Moved(heard, toOwn), inputs.Context.Cancel);
        return new(
            new MovedGridSurface(mosaic, toOwn, toStudy, (area.IsNull ? bounds : area).Centre),
            bounds,
            mosaic.Edge().Select(at => toStudy.Apply(at.X, at.Y)).Select(at => new PlanPoint(at.X, at.Y)));
    }

    private Ground? ReadFeatures(
        TerrainSource source, IReadOnlyList<string> files, string name, Func<PlanPoint, double>? beneath)
    {
        var (drawing, first) = (new Drawing(LayerKind.Terrain.Name, findings), inputs.Records.Count);
        foreach (var (file, layerName) in LayersOf(files, source.Layers))
        {
            var one = source.Source with { Paths = [file], Options = source.Source.Options with { Layer = layerName } };
            var layer = new LayerReader(inputs, source.LayerOf(one), LayerKind.Terrain);
            if (PlacedLayer.Inspect(layer, working) is { } placed)
            {
                var target = working.IsLocal && placed.Crs is { IsTrueMetres: true } ? placed.Crs : working;
                WorkingCrs.Place(placed, working, target, DatumGrid);
            }

            drawing.Read(layer, _ => ScenarioMask.All);
        }

        // Each layer has recorded itself, but a source is one input.
        var digests = Encoding.ASCII.GetBytes(string.Concat(inputs.Records[first..].Select(each => each.Sha256)));
        var digest = Convert.ToHexStringLower(SHA256.HashData(digests));
        inputs.Records.RemoveRange(first, inputs.Records.Count - first);
        inputs.Records.Add(new(source.Section, name, digest, drawing.Count));
        findings.CountFeatures(LayerKind.Terrain.Name, drawing.Count);
        if (drawing.Count == 0)
        {
            throw new InputException($"{name} has no contours or spot heights. Check that it is the right file.");
        }

        var tin = drawing.IsSound ? drawing.Triangulate(name, 0, ZMeaning.Altitude, beneath) : null;
        var surface = tin is null ? null : new TinSurface(tin, ZMeaning.Altitude, isTerrain: true);
        return surface is null ? null : new(surface, surface.Bounds, surface.Edge);
    }

    /// <summary>Each file with the wanted layers that it has. Any that none has are left to fail on opening.</summary>
    private static IEnumerable<(string File, string? Layer)> LayersOf(
        IReadOnlyList<string> files, IReadOnlyList<string> wanted)
    {
        var held = files.Select(file => wanted.Count == 0 ? [] : FeatureFiles.Layers(file)).ToList();
        var nowhere = wanted.Where(name => !held.Exists(layers => Has(layers, name))).ToList();
        return
            from each in files.Zip(held)
            let own = wanted.Where(name => Has(each.Second, name) || nowhere.Contains(name))
            from layer in each.Second.Count == 0 ? [null] : own.DefaultIfEmpty(wanted[0])
            select (each.First, layer);

        static bool Has(IReadOnlyList<string> layers, string name) =>
            layers.Any(layer => Cells.ColumnKey(layer) == Cells.ColumnKey(name));
    }

    /// <param name="Own">The box of its files, for a message.</param>
    /// <param name="Edge">Points along its outline, found only if they are asked for.</param>
    private sealed record Ground(ISurface Surface, Envelope Own, IEnumerable<PlanPoint> Edge);
}
