using NoiseGis.Gis.Files;
using NoiseGis.Gis.Sources;

namespace NoiseGis.Gis.Shapefiles;

/// <summary>
/// A dBASE table. The shapefile library's own reader gives up on a whole table for one overflowed number, a memo
/// field or two names cut to the same ten characters, and ignores the code page in the header.
/// </summary>
internal class DbfSource : FileSource
{
    private const int BlockSize = 32;

    private readonly string dbfPath;
    private readonly List<(char Type, int Start, int Length)> fields = [];
    private readonly List<string> columns = [];
    private readonly Encoding encoding;
    private readonly int headerSize, recordSize;
    private readonly bool guessedEncoding;

    public DbfSource(string path, SourceOptions options)
        : this(path, path, options)
    {
    }

    protected DbfSource(string path, string dbfPath, SourceOptions options)
        : base(path, options)
    {
        this.dbfPath = dbfPath;
        using var stream = InputFile.Open(dbfPath);
        var header = new byte[ushort.MaxValue + BlockSize];
        stream.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        RecordCount = BinaryPrimitives.ReadUInt32LittleEndian(header.AsSpan(4));
        headerSize = BinaryPrimitives.ReadUInt16LittleEndian(header.AsSpan(8));
        recordSize = BinaryPrimitives.ReadUInt16LittleEndian(header.AsSpan(10));
        var names = ReadFields(header);
        if (headerSize < BlockSize || fields.Sum(field => field.Length) >= recordSize
            || headerSize + RecordCount * recordSize > stream.Length)
        {
            throw new InputException($"{Path.GetFileName(dbfPath)} is damaged or cut short. Copy or export it again.");
        }

        stream.Position = headerSize;
        var driver = header[29];
        var known = StatedEncoding() ?? CodePage(driver) ?? (TextFile.IsUtf8(stream) ? Encoding.UTF8 : null);
        encoding = known ?? TextFile.Windows1252;
        guessedEncoding = known is null && driver is not (0x03 or 0x57);
        columns.AddRange(names.Select(name => encoding.GetString(name).Trim()));
    }

    public override IReadOnlyList<string> Columns => columns;

    public override bool HasGeometry => false;

    public override int? LongestColumnName => 10;

    public override IReadOnlyList<SourceNote> Notes => guessedEncoding ? [TextFile.GuessedCodePage] : [];

    protected long RecordCount { get; }

    public override IEnumerable<Feature> Read() => Records();

    protected override DecimalMark DetectDecimalMark() =>
        NumberText.DetectMark(Records().Take(RowsSampled).SelectMany(feature => feature.Values));

    /// <summary>A deleted record keeps its number, so that those after it still match their shapes.</summary>
    private IEnumerable<Feature> Records()
    {
        using var stream = InputFile.Open(dbfPath);
        stream.Position = headerSize;
        var record = new byte[recordSize];
        for (long number = 1; number <= RecordCount; number++)
        {
            stream.ReadExactly(record);
            if (record[0] != '*')
            {
                var values = new object?[fields.Count];
                for (var index = 0; index < values.Length; index++)
                {
                    var (type, start, length) = fields[index];
                    values[index] = ToCell(type, record.AsSpan(start, length).Trim(" \0"u8));
                }

                yield return new Feature(number, null, values);
            }
        }
    }

    private List<byte[]> ReadFields(byte[] header)
    {
        var names = new List<byte[]>();
        for (int at = BlockSize, start = 1; at + BlockSize <= headerSize && header[at] != '\r'; at += BlockSize)
        {
            names.Add([.. header.Skip(at).Take(11).TakeWhile(letter => letter != 0)]);
            fields.Add((char.ToUpperInvariant((char)header[at + 11]), start, header[at + 16]));
            start += header[at + 16];
        }

        return names;
    }

    private object? ToCell(char type, ReadOnlySpan<byte> bytes) => type switch
    {
        _ when bytes.IsEmpty => null,
        'C' => encoding.GetString(bytes),
        'N' or 'F' => ToNumber(bytes),
        'L' => Cells.Flag(((char)bytes[0]).ToString()),
        'D' => bytes.Length == 8 && bytes[0] != '0' ? encoding.GetString(bytes).Insert(6, "-").Insert(4, "-") : null,
        _ => null,
    };

    /// <summary>GDAL writes a null as stars. A whole number too long for a long is an id, and stays text.</summary>
    private object? ToNumber(ReadOnlySpan<byte> bytes)
    {
        var point = bytes.IndexOf((byte)'.');
        var digits = point > 0 && !bytes[(point + 1)..].ContainsAnyExcept((byte)'0') ? bytes[..point] : bytes;
        if (long.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        return bytes[0] == '*' ? null
            : digits.ContainsAnyExceptInRange((byte)'0', (byte)'9')
                && double.TryParse(bytes, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number
            : encoding.GetString(digits);
    }

    private Encoding? StatedEncoding()
    {
        var cpg = Options.Encoding is null ? InputFile.Beside(dbfPath, ".cpg") : null;
        var name = cpg is null ? Options.Encoding : new TextFile(cpg).ReadStart(40).Trim();
        return string.IsNullOrEmpty(name) ? null : TextFile.Named(name, Path.GetFileName(cpg ?? dbfPath));
    }

    private static Encoding? CodePage(byte driver) =>
        PageNumber(driver) is { } page ? CodePagesEncodingProvider.Instance.GetEncoding(page) : null;

    /// <summary>By language driver byte. Not those for Windows-1252: programs write them over UTF-8 too.</summary>
    private static int? PageNumber(byte driver) => driver switch
    {
        0x01 or 0x09 or 0x0B or 0x0D or 0x0F or 0x11 or 0x15 or 0x18 or 0x19 or 0x1B => 437,
        0x02 or 0x0A or 0x0E or 0x10 or 0x12 or 0x14 or 0x16 or 0x1A or 0x1D or 0x25 or 0x37 => 850,
        0x1F or 0x22 or 0x23 or 0x40 or 0x64 or 0x87 => 852,
        0x26 or 0x65 => 866,
        0x08 or 0x17 or 0x66 => 865,
        0x13 or 0x7B => 932,
        0x4D or 0x7A => 936,
        0xC8 => 1250,
        0xC9 => 1251,
        0xCA => 1254,
        0xCB => 1253,
        0xCC => 1257,
        _ => null,
    };
}
