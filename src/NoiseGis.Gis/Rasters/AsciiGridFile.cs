using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Files;

namespace NoiseGis.Gis.Rasters;

/// <summary>An ESRI ASCII grid: a header of names and numbers, then the values row by row from the north.</summary>
internal sealed class AsciiGridFile : IRasterFile
{
    private readonly string path;
    private readonly Dictionary<string, double> header = [];

    public AsciiGridFile(string path)
    {
        this.path = path;
        using var words = new Words(path);
        for (var word = words.Next(); IsHeaderName(word) && header.Count < 16; word = words.Next())
        {
            var key = word.ToString().ToLowerInvariant();
            if (!TryParse(words.Next(), out var value) || !header.TryAdd(key, value))
            {
                throw BadHeader(key);
            }
        }

        var (dx, dy) = header.ContainsKey("dx")
            ? (Header("dx"), Header("dy"))
            : (Header("cellsize"), Header("cellsize"));
        var (west, south) = (FirstNode('x', dx), FirstNode('y', dy));
        Extent = new GridExtent(west, south, dx, dy, (int)Header("ncols"), (int)Header("nrows")).Checked(Name);
    }

    public string Name => Path.GetFileName(path);

    public GridExtent Extent { get; }

    public CoordinateReference? ReadCrs() => PrjFile.Beside(path);

    public float[] ReadBand(int band = 0)
    {
        using var words = new Words(path);
        for (var skipped = 0; skipped < header.Count * 2; skipped++)
        {
            words.Next();
        }

        var noData = (float)header.GetValueOrDefault("nodata_value", -9999);
        var values = new float[Extent.Columns * Extent.Rows];
        for (var row = 0; row < Extent.Rows; row++)
        {
            for (var column = 0; column < Extent.Columns; column++)
            {
                var word = words.Next();
                if (!TryParse(word, out var value))
                {
                    throw word.IsEmpty ? WrongCount("fewer") : new InputException(
                        $"{Name}, row {row + 1}, column {column + 1}: \"{word}\" is not a number. "
                        + "Mend it, or export the grid again.");
                }

                values[Extent.IndexFromNorth(column, row)] = (float)value == noData ? float.NaN : (float)value;
            }
        }

        return words.Next().IsEmpty ? values : throw WrongCount("more");
    }

    private static bool IsHeaderName(ReadOnlySpan<char> word) =>
        !word.IsEmpty && char.IsAsciiLetter(word[0]) && !TryParse(word, out _);

    /// <summary>ArcGIS writes decimal commas in some locales. Nothing groups thousands in this format.</summary>
    private static bool TryParse(ReadOnlySpan<char> word, out double value) => double.TryParse(
        word.Contains(',') ? word.ToString().Replace(',', '.') : word,
        NumberStyles.Float,
        CultureInfo.InvariantCulture,
        out value);

    private double FirstNode(char axis, double spacing) =>
        header.TryGetValue($"{axis}llcenter", out var centre) ? centre : Header($"{axis}llcorner") + spacing / 2;

    private double Header(string key) => header.TryGetValue(key, out var value) ? value : throw BadHeader(key);

    private InputException BadHeader(string key) => new(
        $"{Name} is not an ESRI ASCII grid or a GeoTIFF: its header needs one number for {key}. "
        + "Export the grid again.");

    private InputException WrongCount(string comparison) => new(
        $"{Name} has {comparison} values than the {Extent.Columns} by {Extent.Rows} that its header states. "
        + "Copy or export it again.");

    /// <summary>Splits at white space without making a string of each value.</summary>
    private sealed class Words(string path) : IDisposable
    {
        private readonly StreamReader text = new(InputFile.Open(path));
        private readonly char[] word = new char[80];

        public ReadOnlySpan<char> Next()
        {
            var length = 0;
            for (int letter; length < word.Length && (letter = text.Read()) >= 0;)
            {
                if (letter > ' ')
                {
                    word[length++] = (char)letter;
                }
                else if (length > 0)
                {
                    break;
                }
            }

            return word.AsSpan(0, length);
        }

        public void Dispose() => text.Dispose();
    }
}
