namespace NoiseGis.Gis.Files;

internal enum FileKind
{
    Text,
    Json,
    Markup,
    LandXml,
    Zip,
    OldExcel,
    Sqlite,
    Shapefile,
    Dbf,
    Tiff,
}

/// <summary>Tells formats by their first bytes: programs write tab-separated text as .xls, GeoJSON as .txt.</summary>
internal static class FileKinds
{
    public static FileKind Of(string path)
    {
        using var stream = InputFile.Open(path);
        var start = new byte[4096];
        var head = start.AsSpan(0, stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        return head switch
        {
            [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] => FileKind.Zip,
            [0xD0, 0xCF, 0x11, 0xE0, ..] => FileKind.OldExcel,
            [0, 0, 0x27, 0x0A, ..] => FileKind.Shapefile,
            [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..] => FileKind.Tiff,
            _ when head.StartsWith("SQLite format 3"u8) => FileKind.Sqlite,
            _ => Path.GetExtension(path).ToUpperInvariant() switch
            {
                ".DBF" => FileKind.Dbf,
                ".SHP" => FileKind.Shapefile,
                ".GPKG" => FileKind.Sqlite,
                ".GEOJSON" or ".JSON" or ".GEOJSONL" or ".GEOJSONS" or ".JSONL" or ".NDJSON" => FileKind.Json,
                _ => OfText([.. head.ToArray().Where(letter => letter is > 0x20 and < 0x7F)]),
            },
        };
    }

    private static FileKind OfText(ReadOnlySpan<byte> visible) =>
        visible.StartsWith("{\""u8) || visible.StartsWith("[{"u8) ? FileKind.Json
        : visible.StartsWith("<"u8) && visible.IndexOf("LandXML"u8) >= 0 ? FileKind.LandXml
        : visible.StartsWith("<?xml"u8) || visible.StartsWith("<!"u8) || visible.StartsWith("<html"u8) ? FileKind.Markup
        : FileKind.Text;
}
