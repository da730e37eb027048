namespace NoiseGis.Gis.LandXml;

/// <summary>What a LandXML file says besides its points, which may come before them or after.</summary>
internal sealed class LandXmlOutline
{
    public LandXmlOutline(string path)
    {
        using var xml = new XmlElements(path);
        while (xml.Next())
        {
            if (xml.Is("Metric", "Units") || xml.Is("Imperial", "Units"))
            {
                UnitM = MetresIn(xml["linearUnit"] ?? (xml.Name == "Metric" ? "meter" : "foot"), xml);
                HeightUnitM = xml["elevationUnit"] is { } unit ? MetresIn(unit, xml) : UnitM;
            }
            else if (xml.Is("CoordinateSystem", "LandXML"))
            {
                Crs = new[] { xml["epsgCode"], xml["ogcWktCode"] }
                    .FirstOrDefault(text => text?.Trim() is not (null or "" or "0"));
            }
            else if (xml.Is("Surface", "Surfaces"))
            {
                var name = xml["name"] ?? "";
                Surfaces.Add(name == "" || Surfaces.Contains(name) ? $"{name} {Surfaces.Count + 1}".Trim() : name);
            }
            else if (xml.Is("F", "Faces"))
            {
                WithFaces.Add(Surfaces.Count - 1);
            }
        }

        if (UnitM == 0 && Surfaces.Count > 0)
        {
            throw new InputException(
                $"{Path.GetFileName(path)} has no Units, so it could be in metres or feet. Export it again with them.");
        }
    }

    public double UnitM { get; }

    public double HeightUnitM { get; }

    public string? Crs { get; }

    public List<string> Surfaces { get; } = [];

    /// <summary>Places among the surfaces.</summary>
    public HashSet<int> WithFaces { get; } = [];

    private static double MetresIn(string unit, XmlElements xml) => unit.Trim().ToLowerInvariant() switch
    {
        "meter" or "metre" => 1,
        "millimeter" => 0.001,
        "centimeter" => 0.01,
        "kilometer" => 1000,
        "foot" or "feet" or "internationalfoot" => 0.3048,
        "ussurveyfoot" => 1200.0 / 3937,
        "inch" => 0.0254,
        _ => throw xml.Error($"the unit \"{unit}\" is not meter, foot or USSurveyFoot"),
    };
}
