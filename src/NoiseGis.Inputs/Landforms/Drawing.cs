using NoiseGis.Gis.Rasters;
using NoiseGis.Gis.Triangles;
using static System.FormattableString;

namespace NoiseGis.Inputs.Landforms;

/// <summary>Gathers features with their heights in metres, and makes triangles of them.</summary>
internal sealed class Drawing(string section, Findings findings)
{
    /// <summary>How often a line gains a vertex. Contours lie further apart than a design's strings.</summary>
    private const double DesignStepM = 10, SurveyStepM = 50;

    /// <summary>With all else this high, a Z of exactly 0 is one that was never set.</summary>
    private const double WellAboveZeroM = 30;

    /// <summary>Those of Ordnance Survey's products, of GDAL, and of CAD.</summary>
    private static readonly string[] HeightColumns =
        ["propvalue", "propertyvalue", "elev", "elevation", "altitude", "contour", "level", "z"];

    private readonly List<BreakLine> lines = [];
    private readonly List<(LayerReader Layer, long Number, long? Row, string? Id, ScenarioMask Present)> features = [];
    private long size;

    /// <summary>The scenarios of its features, each set once.</summary>
    public HashSet<ScenarioMask> Masks { get; } = [];

    /// <summary>False once a feature has been refused.</summary>
    public bool IsSound { get; private set; } = true;

    public int Count => features.Count;

    public void Read(LayerReader layer, Func<LayerRow, ScenarioMask> presentIn)
    {
        var columns = layer.Source.Columns.Select(name => Cells.ColumnKey(name)).ToList();
        int[] usual = layer.Kind == LayerKind.Terrain
            ? [.. HeightColumns.Select(name => columns.IndexOf(name)).Where(index => index >= 0)]
            : [];
        var isMapped = layer.Settings.Fields.Any(entry => entry.IsAmong([TerrainFields.Height.Name]));
        foreach (var row in layer.Rows())
        {
            if (row.Geometry is null || row.Drawn is not { } drawn)
            {
                row.Warn(Codes.NoGeometry, "features have no usable geometry, and were left out.");
            }
            else if (presentIn(row) is { Bits: > 0 } present)
            {
                // CAD gives a 3D line an elevation of 0 besides, and GIS gives a level one a Z of 0.
                var hasZ = Array.Exists(drawn.Coordinates, at => Math.Abs(at.Z) > 0);
                var stated = layer.Kind == LayerKind.Terrain && (isMapped || !hasZ) ? HeightOf(row, usual) : null;
                Add(row, stated, present);
            }
            else
            {
                row.Warn(Codes.NeverPresent, "features are absent in every scenario, and shape no ground.");
            }
        }
    }

    /// <summary>Null if there is a problem, which is recorded.</summary>
    /// <param name="name">Of the files, to start a message with.</param>
    /// <param name="beneath">The altitude of the ground that it is laid over. Null if it is the ground itself.</param>
    public Tin? Triangulate(string name, int scenario, ZMeaning meaning, Func<PlanPoint, double>? beneath)
    {
        var own = lines.FindAll(line => features[line.Feature].Present.Has(scenario));
        if (!HasHeights(name, own, meaning == ZMeaning.Height ? _ => 0 : beneath) || !IsCompact(name, own))
        {
            return null;
        }

        List<Clash> clashes = [];
        Tin tin;
        if (own.TrueForAll(line => line.IsFace))
        {
            tin = Tin.OfFaces(own, clashes);
        }
        else
        {
            var whole = Triangulation.Of(own, beneath is null ? SurveyStepM : DesignStepM);
            var trimming = beneath is null ? Trimming.OfSurvey(whole) : Trimming.OfDesign(
                whole, at => meaning == ZMeaning.Height ? at.Z : at.Z - beneath(new(at.X, at.Y)));
            (tin, clashes) = (new Tin([.. whole.Vertices], trimming.Corners), whole.Clashes);
            findings.WarnOfEach(
                Codes.StringUnused,
                Invariant($"{section}: features have no neighbour within {Trimming.WidestM} m along most of their ")
                + "length, so they shape no ground there. Draw the toe of each slope, or a polygon round the works.",
                trimming.Unused.Distinct().Select(ShortName));
            findings.WarnOfEach(
                Codes.SurfaceEdgeStep,
                $"{section}: strings lie well off the ground with no surface on one side, which leaves a cliff. "
                + Invariant($"Add the toe, or close the strings round a floor that is over {Trimming.WidestM} m wide."),
                trimming.Cliffs.Distinct().Select(ShortName));
        }

        Report(clashes, isSurvey: beneath is null);
        if (tin.Count == 0)
        {
            findings.Problem(beneath is null
                ? $"{name} spans no area. Give contours or spot heights that do not all lie on one line."
                : $"{Describe(own[0].Feature)} spans no area that is off the ground, alone or with others within "
                    + Invariant($"{Trimming.WidestM} m. Draw the crest and the toe of each slope, or a polygon round ")
                    + "the works. A wall belongs in [barriers].");
        }

        return tin.Count == 0 || (clashes.Count > 0 && beneath is not null) ? null : tin;
    }

    private static double? HeightOf(LayerRow row, int[] usual)
    {
        if (row.Number(TerrainFields.Height) is { } given)
        {
            return given;
        }

        var cell = usual.Select(column => row.Values[column]).FirstOrDefault(each => !TableGeometry.IsMissing(each));
        return cell is not null && Cells.TryNumber(cell, row.Layer.Source.DecimalMark, ["m"], out var height, out _)
            ? height
            : null;
    }

    private static IEnumerable<Geometry> PartsOf(Geometry shape) =>
        shape is GeometryCollection several ? several.Geometries.SelectMany(PartsOf) : shape.IsEmpty ? [] : [shape];

    private void Add(LayerRow row, double? height, ScenarioMask present)
    {
        var (first, layer) = (lines.Count, row.Layer);
        foreach (var part in PartsOf(row.Drawn!))
        {
            if (part is Polygon polygon && (polygon.NumPoints > 4 || polygon.Area > 0))
            {
                lines.AddRange(polygon.Holes.Prepend(polygon.Shell).Select(ring => polygon.NumPoints == 4
                    ? new BreakLine(Count, VerticesOf(ring), IsFace: true)
                    : new BreakLine(Count, VerticesOf(ring), polygon)));
            }
            else if (part is Point or LineString)
            {
                lines.Add(new(Count, VerticesOf(part)));
            }
        }

        if ((size += lines[first..].Sum(line => line.IsFace ? 1 : line.Vertices.Length)) > Limits.VerticesInSurface)
        {
            throw layer.Error(Invariant($"takes {section} over the limit of {Limits.VerticesInSurface:N0} vertices ")
                + "or faces. Clip it to the study, thin it, or make a grid of it.");
        }

        var heights = lines[first..].SelectMany(line => line.Vertices).Select(at => at.Z);
        var odd = heights.FirstOrDefault(z => z is not (>= ElevationFile.LowestM and <= ElevationFile.HighestM));
        if (odd != 0)
        {
            var orColumn = layer.Kind == LayerKind.Terrain ? ", or name its column in terrain.fields.height" : "";
            IsSound = false;
            row.Problem("z", double.IsNaN(odd)
                ? $"it has no height. Export it in 3D, with a Z at every vertex{orColumn}."
                : Invariant($"it has a Z of {odd:G6} m, which no ground has. ")
                    + $"Correct it, or set {section}.z_unit = \"mm\" if that is its unit.");
        }

        var id = layer.IdColumn is { } column ? Cells.Text(row.Values[column]) : null;
        features.Add((layer, row.Feature.Number, row.Feature.Row, id, present));
        Masks.Add(present);

        Vertex[] VerticesOf(Geometry part) =>
            Array.ConvertAll(part.Coordinates, at => new Vertex(at.X, at.Y, (height ?? at.Z) * layer.Settings.ZUnitM));
    }

    private bool HasHeights(string name, List<BreakLine> own, Func<PlanPoint, double>? beneath)
    {
        var lowestM = lines.SelectMany(line => line.Vertices).Where(at => at.Z != 0).Min(at => (double?)at.Z);
        if (lowestM is null)
        {
            var orColumn = section == LayerKind.Terrain.Name ? ", or name their column in terrain.fields.height" : "";
            findings.Problem($"{name}: every Z is 0. Export it in 3D, with its heights{orColumn}.");
            return false;
        }

        var unset = (
            from line in lowestM > WellAboveZeroM ? own : []
            from at in line.Vertices.Where(at => at.Z == 0).Take(1)
            where !(beneath?.Invoke(new(at.X, at.Y)) < WellAboveZeroM)
            select Invariant($"{Describe(line.Feature)}: its Z is 0 at {Where(at)}, and all other heights are ")
                + Invariant($"{lowestM:0.#} m or more. Give it its height, or remove it.")).ToList();
        unset.ForEach(message => findings.Problem(message, $"{name}, z"));
        return unset.Count == 0;
    }

    private bool IsCompact(string name, List<BreakLine> own)
    {
        var start = own[0].Vertices[0];
        var far = own.FindIndex(line => line.Vertices.Any(at => at.DistanceTo(start) > Triangulation.FurthestM));
        if (far >= 0)
        {
            findings.Problem(Invariant($"{name}: {Describe(own[far].Feature)} reaches over ")
                + Invariant($"{Triangulation.FurthestM / 1000} km from {Where(start)}, where the layer starts. ")
                + "Remove any stray vertex, or clip the layer to the study.");
        }

        return far < 0;
    }

    /// <summary>Contours run together at a cliff, and are not the user's to mend.</summary>
    private void Report(List<Clash> clashes, bool isSurvey)
    {
        foreach (var (feature, at, other, otherZ) in clashes.DistinctBy(clash => (clash.Feature, clash.Other)))
        {
            if (isSurvey)
            {
                findings.Warn(
                    Codes.HeightsClash,
                    $"{section}: features meet at different heights, and only one of those was used.",
                    $"{ShortName(feature)} and {ShortName(other)} at {Where(at)}");
                continue;
            }

            findings.Problem(
                Invariant($"{Describe(feature)} is at {at.Z:0.##} m and {Describe(other)} is at {otherZ:0.##} m where ")
                + $"they meet, at {Where(at)}. The ground has one height there. Correct one, leave out a bridge's "
                + "strings, or draw a wall's top and foot a few centimetres apart.",
                $"{section}, crossings");
        }
    }

    private static string Where(Vertex at) => Invariant($"x {at.X:0.#}, y {at.Y:0.#}");

    private string ShortName(int feature) => features[feature].Id ?? Invariant($"{features[feature].Number}");

    private string Describe(int feature)
    {
        var (layer, number, row, id, _) = features[feature];
        return layer.Source.Place(new Feature(number, null, [], Row: row)) + (id is null ? "" : $" (id {id})");
    }
}
