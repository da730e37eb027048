using System.IO.Compression;
using System.Xml.Linq;

namespace NoiseGis.EndToEnd.Tests.Compatibility;

/// <summary>The files, layers, columns and sheets of an output folder, in the words of record.sh.</summary>
internal static class OutputNames
{
    private const string LayersAndColumns = """
        SELECT 'layer ' || table_name FROM gpkg_contents
        UNION SELECT 'column ' || table_name || '.' || name || ' ' || type
        FROM gpkg_contents, pragma_table_info(table_name)
        """;

    public static IEnumerable<string> In(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return [];
        }

        var files = Directory.GetFiles(folder).Select(file => $"file {Path.GetFileName(file)}");
        var sheets = Directory.GetFiles(folder, "*.xlsx").SelectMany(Sheets);
        var layers = File.Exists(Path.Combine(folder, "noise.gpkg"))
            ? new OutputSet(folder).Rows(LayersAndColumns).Select(row => (string)row[0])
            : [];
        return [.. files, .. layers, .. sheets];
    }

    private static IEnumerable<string> Sheets(string workbook)
    {
        using var zip = ZipFile.OpenRead(workbook);
        using var index = zip.GetEntry("xl/workbook.xml")!.Open();
        return XDocument.Load(index).Descendants()
            .Where(element => element.Name.LocalName == "sheet")
            .Select(sheet => $"sheet {sheet.Attribute("name")!.Value}");
    }
}
