using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;

namespace NoiseGis.Gis.Rasters;

/// <summary>Decodes one band of a TIFF. A strip is treated as a tile as wide as the image.</summary>
internal sealed class TiffBand(Tiff tiff, string name, GridExtent extent, int band)
{
    private const long LargestBlockBytes = 512L << 20;

    private delegate double Sample(ReadOnlySpan<byte> bytes);

    /// <summary>From the north, in one array that is used again.</summary>
    public IEnumerable<float[]> Rows(double noData)
    {
        var tiled = tiff.IsTiled();
        var width = tiled ? Field(TiffTag.TILEWIDTH) : extent.Columns;
        var height = tiled
            ? Field(TiffTag.TILELENGTH)
            : (int)Math.Min((uint)Field(TiffTag.ROWSPERSTRIP), (uint)extent.Rows);
        var separate = Field(TiffTag.PLANARCONFIG) == (int)PlanarConfig.SEPARATE;
        var size = Field(TiffTag.BITSPERSAMPLE) / 8;
        var stride = separate ? 1 : Field(TiffTag.SAMPLESPERPIXEL);
        var sample = SampleReader(size);
        TiffDirectory.Require(width > 0 && height > 0 && (double)width * height * stride * size <= LargestBlockBytes);

        var floatPredictor = TakeOverFloatPredictor();
        var lineBytes = width * stride * size;
        var (across, down) = ((extent.Columns + width - 1) / width, (extent.Rows + height - 1) / height);
        var (blocks, values) = (new byte[across][], new float[extent.Columns]);
        var byteCounts = tiff.GetField(tiled ? TiffTag.TILEBYTECOUNTS : TiffTag.STRIPBYTECOUNTS)[0].TolongArray();
        for (var row = 0; row < extent.Rows; row++)
        {
            for (var along = 0; along < across; along++)
            {
                var number = row / height * across + along + (separate ? band * across * down : 0);
                var target = values.AsSpan(along * width, Math.Min(width, extent.Columns - along * width));

                // A sparse file leaves out the blocks that have no data.
                if (byteCounts[number] <= 0)
                {
                    target.Fill(float.NaN);
                    continue;
                }

                var block = blocks[along] ??= new byte[height * lineBytes];
                TiffDirectory.Require(
                    row % height > 0 || Decode(number, block) >= Math.Min(height, extent.Rows - row) * lineBytes);
                var line = block.AsSpan(row % height * lineBytes, lineBytes);
                if (floatPredictor)
                {
                    UndoFloatPredictor(line, stride, size);
                }

                for (var column = 0; column < target.Length; column++)
                {
                    var value = (float)sample(line[((column * stride + (separate ? 0 : band)) * size)..]);
                    target[column] = value != (float)noData ? value : float.NaN;
                }
            }

            yield return values;
        }
    }

    /// <summary>The library's floating-point predictor is wrong, so it is switched off and undone here.</summary>
    private bool TakeOverFloatPredictor()
    {
        var compression = (Compression)Field(TiffTag.COMPRESSION);
        if (!tiff.IsCodecConfigured(compression))
        {
            throw new InputException(
                $"{name} uses a compression that cannot be read, such as ZSTD or LERC. Save it with DEFLATE or LZW.");
        }

        var predictor = (Predictor?)tiff.GetField(TiffTag.PREDICTOR)?[0].ToInt();
        if (predictor == Predictor.HORIZONTAL && Field(TiffTag.BITSPERSAMPLE) == 64)
        {
            throw new InputException(
                $"{name} has 64-bit values with predictor 2, which cannot be read. Save it as Float32.");
        }

        return predictor == Predictor.FLOATINGPOINT && tiff.SetField(TiffTag.PREDICTOR, Predictor.NONE);
    }

    /// <summary>Adobe TIFF Technical Note 3: bytes are differenced, and grouped most significant first.</summary>
    private void UndoFloatPredictor(Span<byte> line, int stride, int size)
    {
        var grouped = line.ToArray();

        // The library has swapped the bytes as if they were whole values.
        for (var at = 0; tiff.IsByteSwapped() && at < grouped.Length; at += size)
        {
            Array.Reverse(grouped, at, size);
        }

        for (var at = stride; at < grouped.Length; at++)
        {
            grouped[at] += grouped[at - stride];
        }

        var count = line.Length / size;
        for (var part = 0; part < size; part++)
        {
            for (var at = 0; at < count; at++)
            {
                line[at * size + size - 1 - part] = grouped[part * count + at];
            }
        }
    }

    private Sample SampleReader(int size) => ((SampleFormat)Field(TiffTag.SAMPLEFORMAT), size) switch
    {
        (SampleFormat.IEEEFP, 4) => bytes => BinaryPrimitives.ReadSingleLittleEndian(bytes),
        (SampleFormat.IEEEFP, 8) => BinaryPrimitives.ReadDoubleLittleEndian,
        (SampleFormat.INT, 1) => bytes => (sbyte)bytes[0],
        (SampleFormat.INT, 2) => bytes => MemoryMarshal.Read<short>(bytes),
        (SampleFormat.INT, 4) => bytes => MemoryMarshal.Read<int>(bytes),
        (SampleFormat.UINT, 1) => bytes => bytes[0],
        (SampleFormat.UINT, 2) => bytes => MemoryMarshal.Read<ushort>(bytes),
        (SampleFormat.UINT, 4) => bytes => MemoryMarshal.Read<uint>(bytes),
        _ => throw new InputException($"{name} holds a kind of number that cannot be read. Save it as Float32."),
    };

    private int Decode(int number, byte[] block) =>
        tiff.IsTiled() ? tiff.ReadEncodedTile(number, block, 0, -1) : tiff.ReadEncodedStrip(number, block, 0, -1);

    private int Field(TiffTag tag) => tiff.GetFieldDefaulted(tag)[0].ToInt();
}
