using System.Runtime.InteropServices;
using System.Text;

namespace NoiseGis.Pipeline.Tiles;

/// <summary>How one type is written to bytes and read back. Equal values give equal bytes, which tile fingerprints rely on.</summary>
internal sealed record Codec<T>(Action<BinaryWriter, T> Write, Func<BinaryReader, T> Read)
{
    public ArraySegment<byte> Encode(T value) => Binary.Encode(writer => Write(writer, value));

    public T Decode(ArraySegment<byte> bytes)
    {
        using var reader = Binary.Open(bytes);
        return Read(reader);
    }
}

/// <summary>The pieces that codecs are made of.</summary>
internal static class Binary
{
    // The default encoding throws on half a surrogate pair, which a damaged name can hold.
    private static readonly UTF8Encoding Lenient = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: false);

    public static ArraySegment<byte> Encode(Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream, Lenient);
        write(writer);
        return new ArraySegment<byte>(stream.GetBuffer(), 0, (int)stream.Length);
    }

    public static BinaryReader Open(ArraySegment<byte> bytes) =>
        new(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false), Lenient);

    public static void WriteMaybe(this BinaryWriter writer, double? value)
    {
        writer.Write(value.HasValue);
        if (value is { } number)
        {
            writer.Write(number);
        }
    }

    public static double? ReadMaybeDouble(this BinaryReader reader) => reader.ReadBoolean() ? reader.ReadDouble() : null;

    public static void WriteMaybe<T>(this BinaryWriter writer, T? value, Action<BinaryWriter, T> write)
        where T : class
    {
        writer.Write(value is not null);
        if (value is not null)
        {
            write(writer, value);
        }
    }

    public static T? ReadMaybe<T>(this BinaryReader reader, Func<BinaryReader, T> read)
        where T : class => reader.ReadBoolean() ? read(reader) : null;

    public static void WriteMaybe(this BinaryWriter writer, string? text) => writer.WriteMaybe(text, (to, value) => to.Write(value));

    public static string? ReadMaybeString(this BinaryReader reader) => reader.ReadMaybe(from => from.ReadString());

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyList<T> items, Action<BinaryWriter, T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        for (var index = 0; index < items.Count; index++)
        {
            write(writer, items[index]);
        }
    }

    public static T[] ReadList<T>(this BinaryReader reader, Func<BinaryReader, T> read)
    {
        var items = new T[reader.Read7BitEncodedInt()];
        for (var index = 0; index < items.Length; index++)
        {
            items[index] = read(reader);
        }

        return items;
    }

    /// <summary>Writes values as they lie in memory, so the type must have no padding.</summary>
    public static void WriteBlock<T>(this BinaryWriter writer, ReadOnlySpan<T> items)
        where T : unmanaged
    {
        writer.Write7BitEncodedInt(items.Length);
        writer.Write(MemoryMarshal.AsBytes(items));
    }

    public static T[] ReadBlock<T>(this BinaryReader reader)
        where T : unmanaged
    {
        var items = new T[reader.Read7BitEncodedInt()];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }
}
