namespace NoiseGis.Model.Packing;

/// <summary>
/// Serialises a member that is nothing but optional numbers as a mask and the numbers that exist. Copied as it lies in
/// memory it would be several times the size, and its padding would give equal tiles unequal fingerprints.
/// </summary>
internal sealed class SparseAttribute<T> : MemoryPackCustomFormatterAttribute<T>
{
    public override IMemoryPackFormatter<T> GetFormatter() => new Formatter();

    internal sealed class Formatter : MemoryPackFormatter<T>
    {
        public override void Serialize<TBuffer>(ref MemoryPackWriter<TBuffer> writer, scoped ref T? value)
        {
            var numbers = NumberRow.Of(ref value);
            ushort given = 0;
            for (var i = 0; i < numbers.Length; i++)
            {
                given |= checked((ushort)(numbers[i].HasValue ? 1 << i : 0));
            }

            writer.WriteUnmanaged(given);
            for (var bits = (int)given; bits != 0; bits &= bits - 1)
            {
                writer.WriteUnmanaged(numbers[int.TrailingZeroCount(bits)]!.Value);
            }
        }

        public override void Deserialize(ref MemoryPackReader reader, scoped ref T? value)
        {
            value = default;
            var numbers = NumberRow.Of(ref value);
            for (var bits = (int)reader.ReadUnmanaged<ushort>(); bits != 0; bits &= bits - 1)
            {
                numbers[int.TrailingZeroCount(bits)] = reader.ReadUnmanaged<double>();
            }
        }
    }
}

/// <summary>As <see cref="SparseAttribute{T}"/>, for each item of an array.</summary>
internal sealed class SparseRowsAttribute<T> : MemoryPackCustomFormatterAttribute<T[]>
{
    public override IMemoryPackFormatter<T[]> GetFormatter() => new Formatter();

    private sealed class Formatter : MemoryPackFormatter<T[]>
    {
        private readonly SparseAttribute<T>.Formatter row = new();

        public override void Serialize<TBuffer>(ref MemoryPackWriter<TBuffer> writer, scoped ref T[]? value)
        {
            writer.WriteUnmanaged(value!.Length);
            foreach (ref var item in value.AsSpan())
            {
                row.Serialize(ref writer, ref item!);
            }
        }

        public override void Deserialize(ref MemoryPackReader reader, scoped ref T[]? value)
        {
            value = new T[reader.ReadUnmanaged<int>()];
            foreach (ref var item in value.AsSpan())
            {
                row.Deserialize(ref reader, ref item!);
            }
        }
    }
}
