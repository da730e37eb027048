using System.Buffers;
using System.Text.Unicode;

namespace NoiseGis.Gis.Files;

/// <summary>A text file and its encoding: by its byte-order mark, else as stated, else by its bytes.</summary>
internal sealed class TextFile
{
    private readonly string path;
    private readonly Encoding encoding;

    static TextFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public TextFile(string path, string? statedEncoding = null)
    {
        this.path = path;
        using var stream = InputFile.Open(path);
        var start = new byte[512];
        var head = start.AsSpan(0, stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        stream.Position = 0;
        var known = Marked(head)
            ?? (statedEncoding is null ? Unmarked(head, stream) : Named(statedEncoding, Path.GetFileName(path)));
        encoding = known ?? Windows1252;
        Note = known is null ? GuessedCodePage : null;
    }

    public static Encoding Windows1252 => Encoding.GetEncoding(1252);

    public static SourceNote GuessedCodePage { get; } = new(
        NoteKind.EncodingGuessed,
        "The text is not UTF-8, so it was read as Windows-1252. If names look wrong, set encoding for this source.",
        "windows-1252");

    /// <summary>Set when the encoding is a guess.</summary>
    public SourceNote? Note { get; }

    public TextReader Open() =>
        new StreamReader(InputFile.Open(path), encoding, detectEncodingFromByteOrderMarks: true, 1 << 16);

    /// <summary>The start of the text, or all of it if it is short.</summary>
    public string ReadStart(int characters)
    {
        using var reader = Open();
        var buffer = new char[characters];
        return new string(buffer, 0, reader.ReadBlock(buffer));
    }

    /// <summary>The encoding with a name or number such as "utf-8", "latin1", "1252" or "ANSI 1250".</summary>
    public static Encoding Named(string name, string sourceName)
    {
        var key = Cells.ColumnKey(name).Replace("-", "", StringComparison.Ordinal);
        var number = key.TrimStart("abcdefghijklmnopqrstuvwxyz".ToCharArray());
        try
        {
            return key is "utf8" or "utf8sig" ? Encoding.UTF8
                : key is "ansi" ? Windows1252
                : number.StartsWith("8859", StringComparison.Ordinal) ? Encoding.GetEncoding("iso-8859-" + number[4..])
                : int.TryParse(number, CultureInfo.InvariantCulture, out var page) && page > 400
                    ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(name.Trim());
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"{sourceName}: \"{name}\" is not a known encoding. "
                + "Set encoding to one such as \"utf-8\" or \"windows-1252\".",
                failure);
        }
    }

    /// <summary>Whether the rest of the stream is valid UTF-8.</summary>
    public static bool IsUtf8(Stream stream)
    {
        var (bytes, characters) = (new byte[1 << 16], new char[1 << 16]);
        var kept = 0;
        for (int count; (count = stream.Read(bytes, kept, bytes.Length - kept)) > 0;)
        {
            var block = bytes.AsSpan(0, kept + count);
            var status = Utf8.ToUtf16(
                block, characters, out var used, out _, replaceInvalidSequences: false, isFinalBlock: false);
            if (status == OperationStatus.InvalidData)
            {
                return false;
            }

            block[used..].CopyTo(bytes);
            kept = block.Length - used;
        }

        return kept == 0;
    }

    private static Encoding? Marked(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static Encoding? Unmarked(ReadOnlySpan<byte> head, Stream stream) => head switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => IsUtf8(stream) ? Encoding.UTF8 : null,
    };
}
