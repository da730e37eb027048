namespace NoiseGis.Gis.Rasters;

/// <summary>Checks the counts in a TIFF's first directory: the library sets aside gigabytes for a bad one.</summary>
internal static class TiffDirectory
{
    private const int Width = 256, Length = 257, StripBytes = 279, TileBytes = 325;

    /// <exception cref="InvalidDataException">It claims more than the file holds.</exception>
    public static void Check(Stream stream)
    {
        var bigEndian = stream.ReadByte() == 'M';
        var word = Number(2, 2) == 43 ? 8 : 4;
        var at = (long)Number(word, word);
        var entries = Number(at, word == 8 ? 8 : 2);
        at += word == 8 ? 8 : 2;
        for (ulong entry = 0; entry < entries; entry++, at += 4 + 2 * word)
        {
            var (tag, count) = (Number(at, 2), Number(at + 4, word));
            var size = SizeOf(Number(at + 2, 2));
            Require((double)count * size <= stream.Length);
            var values = (long)count * size <= word ? at + 4 + word : (long)Number(at + 4 + word, word);
            var largest = (ulong)(tag is Width or Length ? 1_000_000 : stream.Length);
            for (var index = 0; tag is Width or Length or StripBytes or TileBytes && index < (long)count; index++)
            {
                Require(Number(values + index * size, size) <= largest);
            }
        }

        stream.Position = 0;

        ulong Number(long position, int size)
        {
            Span<byte> bytes = stackalloc byte[8];
            stream.Position = position;
            stream.ReadExactly(bigEndian ? bytes[(8 - size)..] : bytes[..size]);
            return bigEndian
                ? BinaryPrimitives.ReadUInt64BigEndian(bytes)
                : BinaryPrimitives.ReadUInt64LittleEndian(bytes);
        }
    }

    public static void Require(bool sound)
    {
        if (!sound)
        {
            throw new InvalidDataException();
        }
    }

    private static int SizeOf(ulong fieldType) => fieldType switch
    {
        3 or 8 => 2,
        4 or 9 or 11 or 13 => 4,
        5 or 10 or 12 or 16 or 17 or 18 => 8,
        _ => 1,
    };
}
