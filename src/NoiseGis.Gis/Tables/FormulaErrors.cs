using System.IO.Compression;
using System.Xml;
using NoiseGis.Gis.Files;

namespace NoiseGis.Gis.Tables;

/// <summary>Finds the xlsx cells that show #DIV/0! and the like, which ExcelDataReader gives as empty.</summary>
internal static class FormulaErrors
{
    /// <summary>By row from 1, the column from 0 and the text of each.</summary>
    public static ILookup<long, (int Column, string Text)> In(string path, string sheet) =>
        (FileKinds.Of(path) == FileKind.Zip ? ZipFiles.Read(path, zip => Find(zip, sheet)) : [])
        .ToLookup(cell => cell.Row, cell => (cell.Column, cell.Text));

    private static List<(long Row, int Column, string Text)> Find(ZipArchive zip, string sheet)
    {
        var id = Elements(Entry(zip, "workbook.xml"), "sheet").Where(xml => xml["name"] == sheet)
            .Select(RelationshipId).FirstOrDefault();
        var target = Elements(Entry(zip, "workbook.xml.rels"), "Relationship").Where(xml => xml["Id"] == id)
            .Select(xml => xml["Target"]).FirstOrDefault();
        var part = target is null ? null : Entry(zip, target.TrimStart('/'));
        return part is not null && MayHaveErrors(part)
            ? [.. Elements(part, "c").Where(xml => xml["t"] == "e" && xml["r"] is not null).Select(ReadError)]
            : [];
    }

    private static (long Row, int Column, string Text) ReadError(XmlReader cell)
    {
        var place = cell["r"]!;
        var letters = place.TakeWhile(char.IsAsciiLetterUpper).ToList();
        var text = cell.ReadToDescendant("v", cell.NamespaceURI) && cell.Read() ? cell.Value : "#VALUE!";
        var column = letters.Aggregate(0, (number, letter) => number * 26 + letter - 'A' + 1) - 1;
        return (XmlConvert.ToInt64(place[letters.Count..]), Math.Clamp(column, 0, Limits.Columns), text);
    }

    private static string? RelationshipId(XmlReader xml)
    {
        while (xml.MoveToNextAttribute() && xml.LocalName != "id")
        {
            // Its namespace differs between strict and transitional workbooks.
        }

        return xml.Value;
    }

    /// <summary>Most sheets have none, and searching the bytes costs a fraction of parsing them.</summary>
    private static bool MayHaveErrors(ZipArchiveEntry part)
    {
        const int Overlap = 4;
        using var stream = part.Open();
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer, Overlap, buffer.Length - Overlap)) > 0;)
        {
            var block = buffer.AsSpan(0, Overlap + count);
            if (block.IndexOf("t=\"e\""u8) >= 0 || block.IndexOf("t='e'"u8) >= 0)
            {
                return true;
            }

            block[^Overlap..].CopyTo(buffer);
        }

        return false;
    }

    private static ZipArchiveEntry? Entry(ZipArchive zip, string ending) => zip.Entries.FirstOrDefault(entry =>
        ("/" + entry.FullName.Replace('\\', '/')).EndsWith("/" + ending, StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<XmlReader> Elements(ZipArchiveEntry? part, string name)
    {
        using var xml = part is null
            ? null
            : XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });
        while (xml?.Read() == true)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
            {
                yield return xml;
            }
        }
    }
}
