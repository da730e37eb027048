using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Files;
using NoiseGis.Gis.Geometries;
using NoiseGis.Gis.Sources;

namespace NoiseGis.Gis.LandXml;

/// <summary>
/// One surface of a LandXML file: its visible faces as triangles or, if it has no faces, the lines and points that it
/// was made from. Z is in metres.
/// </summary>
internal sealed class LandXmlSource : FileSource
{
    private static readonly GeometryFactory Factory = LenientGeometryFactory.Instance;

    private readonly LandXmlOutline outline;
    private readonly int chosen;

    public LandXmlSource(string path, SourceOptions options)
        : base(path, options)
    {
        outline = new LandXmlOutline(path);
        chosen = outline.Surfaces.IndexOf(
            LayerChoice.Choose(outline.Surfaces, options.Layer, Path.GetFileName(path), "surface"));
    }

    public override string Name => outline.Surfaces.Count > 1 ? $"{base.Name} ({outline.Surfaces[chosen]})" : base.Name;

    public override IReadOnlyList<string> Columns { get; } = ["id"];

    public static IReadOnlyList<string> Surfaces(string path) => new LandXmlOutline(path).Surfaces;

    public override CoordinateReference? ReadCrs() =>
        outline.Crs is { } crs ? CoordinateReference.Parse(crs, Name) : base.ReadCrs();

    public override IEnumerable<Feature> Read()
    {
        using var xml = new XmlElements(FilePath);
        var (points, planUnit) = (new Dictionary<string, Coordinate>(), PlanUnit());
        var (surface, number, hasFaces) = (-1, 0L, outline.WithFaces.Contains(chosen));
        var (name, elevation, isVoid) = ((string?)null, (string?)null, false);
        while (xml.Next() && (surface += xml.Is("Surface", "Surfaces") ? 1 : 0) <= chosen)
        {
            if (xml.Is("CgPoint", "CgPoints") && !hasFaces && xml["name"] is { } label)
            {
                // A point may have no height, and is at fault only if the surface uses it.
                if (xml.Words() is [_, _, _] words)
                {
                    points[label] = Positions(words, 3)[0];
                }
            }
            else if (surface != chosen || !xml.IsWithin("Surface"))
            {
                continue;
            }
            else if (xml.Is("P", "Pnts"))
            {
                var id = xml["id"]?.Trim() ?? "";
                if (Positions(xml.Words(), 3) is not [var point] || !points.TryAdd(id, point))
                {
                    throw xml.Error($"the point {id} is given twice, or is not a northing, easting and elevation");
                }
            }
            else if (xml.Is("F", "Faces") && xml["i"]?.Trim() is not ("1" or "true"))
            {
                var corners = Array.ConvertAll(xml.Words(), Point);
                var face = corners.Length is 3 or 4
                    ? Factory.CreatePolygon([.. corners, corners[0].Copy()])
                    : throw xml.Error("a face does not have three or four corners");

                // An upright face covers no ground.
                if (face.Area > 0)
                {
                    yield return Next(face, null);
                }
            }
            else if (hasFaces || !xml.IsWithin("SourceData"))
            {
                continue;
            }
            else if (xml.Name is "Breakline" or "Boundary" or "Contour" or "DataPoints" or "RetWall")
            {
                (name, elevation, isVoid) = (xml["name"], xml["elev"], xml["bndType"] == "void");
            }
            else if (xml.Name is "PntList3D" or "PntList2D" or "PntRefList" or "RetWallPnt" or "PointFile")
            {
                var parent = xml.Parent;
                var line = xml.Name switch
                {
                    _ when isVoid => throw NeedsFaces("has a void"),
                    "PntList3D" => Positions(xml.Words(), 3),
                    "PntRefList" => Array.ConvertAll(xml.Words(), Point),
                    "PntList2D" when elevation is not null => Positions(xml.Words(), 2),
                    _ => throw NeedsFaces($"has a {xml.Name} with no heights that can be read"),
                };
                Geometry shape = parent switch
                {
                    "DataPoints" => Factory.CreateMultiPointFromCoords(line),
                    "Boundary" => Factory.CreatePolygon(Factory.CreateLinearRing(
                        line.Length == 0 || line[0].Equals2D(line[^1]) ? line : [.. line, line[0].Copy()])),
                    _ => Factory.CreateLineString(line),
                };
                yield return Next(shape, name);
            }
        }

        Feature Next(Geometry shape, string? id) => new(++number, shape, [id], GeometryFaults.OfSize(shape), xml.Line);

        InputException NeedsFaces(string cause) => new(
            $"{Name}, line {xml.Line}: the surface has no faces, and {cause}. Export it with its points and faces.");

        Coordinate Point(string id) =>
            points.GetValueOrDefault(id)?.Copy() ?? throw xml.Error($"there is no point {id} with a height");

        Coordinate[] Positions(string[] words, int each) => words.Length % each == 0
            ? [.. words.Chunk(each).Select(at => new CoordinateZ(
                Number(at[1]) * planUnit,
                Number(at[0]) * planUnit,
                Number(each == 3 ? at[2] : elevation!) * outline.HeightUnitM))]
            : throw xml.Error("a point is not a northing, easting and elevation");

        double Number(string word) =>
            double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value)
                ? value
                : throw xml.Error($"\"{word[..Math.Min(word.Length, 40)]}\" is not a number");
    }

    protected override DecimalMark DetectDecimalMark() => DecimalMark.Point;

    /// <summary>Positions are given in the unit of the file's CRS, or in metres if it names none.</summary>
    private double PlanUnit()
    {
        try
        {
            return outline.UnitM / (ReadCrs()?.Definition is { Projection: not null } crs ? crs.UnitM : 1);
        }
        catch (InputException)
        {
            // That is reported, unless the project gives the CRS.
            return outline.UnitM;
        }
    }
}
