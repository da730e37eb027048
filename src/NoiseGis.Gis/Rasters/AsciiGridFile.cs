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

    /// <summary>By its name, or by the start of its header.</summary>
    public static bool Is(string path)
    {
        using var words = new Words(path);
        return path.EndsWith(".asc", StringComparison.OrdinalIgnoreCase)
            || Enumerable.Range(0, 32).Any(_ => words.Next().Equals("ncols", StringComparison.OrdinalIgnoreCase));
    }

    public void ReadRows(Action<float[]> take)
    {
        using var words = new Words(path);
        for (var skipped = 0; skipped < header.Count * 2; skipped++)
        {
            words.Next();
        }

        var noData = (float)header.GetValueOrDefault("nodata_value", -9999);
        var values = new float[Extent.Columns];
        for (var row = 0; row < Extent.Rows; row++)
        {
            for (var column = 0; column < Extent.Columns; column++)
            {
                var word = words.Next();
                if (!TryParsePlain(word, out var value) && !TryParse(word, out value))
                {
                    throw word.IsEmpty ? WrongCount("fewer") : new InputException(
                        $"{Name}, row {row + 1}, column {column + 1}: \"{word}\" is not a number. "
                        + "Mend it, or export the grid again.");
                }

                values[column] = (float)value == noData ? float.NaN : (float)value;
            }

            take(values);
        }

        if (!words.Next().IsEmpty)
        {
            throw WrongCount("more");
        }
    }

    private static bool IsHeaderName(ReadOnlySpan<char> word) =>
        !word.IsEmpty && char.IsAsciiLetter(word[0]) && !TryParse(word, out _);

    /// <summary>ArcGIS writes decimal commas in some locales. Nothing groups thousands in this format.</summary>
    private static bool TryParse(ReadOnlySpan<char> word, out double value) => double.TryParse(
        word.Contains(',') ? word.ToString().Replace(',', '.') : word,
        NumberStyles.Float,
        CultureInfo.InvariantCulture,
        out value);

    /// <summary>Several times faster, and as exact, for a short number with no exponent.</summary>
    private static bool TryParsePlain(ReadOnlySpan<char> word, out double value)
    {
        var isNegative = word is ['-', ..];
        var (digits, divisor) = (0L, 0L);
        value = 0;
        foreach (var letter in isNegative ? word[1..] : word)
        {
            if (char.IsAsciiDigit(letter))
            {
                (digits, divisor) = (digits * 10 + (letter - '0'), divisor * 10);
            }
            else if (letter is '.' or ',' && divisor == 0)
            {
                divisor = 1;
            }
            else
            {
                return false;
            }
        }

        value = (isNegative ? -1.0 : 1.0) * digits / Math.Max(divisor, 1);
        return word.Length is > 0 and <= 15 && char.IsAsciiDigit(word[^1]);
    }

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
        private const int Longest = 80;

        private readonly StreamReader text = new(InputFile.Open(path), bufferSize: 1 << 14);
        private readonly char[] buffer = new char[1 << 14];
        private int at, end;

        public ReadOnlySpan<char> Next()
        {
            while (true)
            {
                var rest = buffer.AsSpan(at, end - at);
                var start = 0;
                while (start < rest.Length && rest[start] <= ' ')
                {
                    start++;
                }

                var stop = start;
                while (stop < rest.Length && rest[stop] > ' ' && stop - start < Longest)
                {
                    stop++;
                }

                if (stop < rest.Length)
                {
                    at += stop;
                    return rest[start..stop];
                }

                // The word may run on past the buffer.
                var kept = stop - start;
                rest[start..].CopyTo(buffer);
                (at, end) = (0, kept + text.Read(buffer.AsSpan(kept)));
                if (end == kept)
                {
                    at = end;
                    return buffer.AsSpan(0, kept);
                }
            }
        }

        public void Dispose() => text.Dispose();
    }
}
