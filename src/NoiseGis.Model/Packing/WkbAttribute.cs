using NetTopologySuite.IO;

namespace NoiseGis.Model.Packing;

/// <summary>Serialises a geometry as well-known binary.</summary>
internal sealed class WkbAttribute : MemoryPackCustomFormatterAttribute<Geometry>
{
    public override IMemoryPackFormatter<Geometry> GetFormatter() => new Formatter();

    private sealed class Formatter : MemoryPackFormatter<Geometry>
    {
        public override void Serialize<TBuffer>(ref MemoryPackWriter<TBuffer> writer, scoped ref Geometry? value) =>
            writer.WriteUnmanagedArray(value!.AsBinary());

        public override void Deserialize(ref MemoryPackReader reader, scoped ref Geometry? value) =>
            value = new WKBReader().Read(reader.ReadUnmanagedArray<byte>());
    }
}
