using System.Runtime.Intrinsics;

namespace NoiseGis.Acoustics.Vectors;

/// <summary>As many lanes as the runtime offers on any processor: eight with AVX2, four on Arm.</summary>
internal readonly struct PortableFloats : IFloats<PortableFloats>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector<float> lanes;

    [MethodImpl(Inline)]
    private PortableFloats(Vector<float> value) => lanes = value;

    public static int Count => Vector<float>.Count;

    public static PortableFloats Indices => new(Vector<float>.Indices);

    private Vector<uint> Unsigned => Vector.AsVectorUInt32(lanes);

    public float this[int lane] => lanes[lane];

    [MethodImpl(Inline)]
    public static implicit operator PortableFloats(float value) => new(Vector.Create(value));

    [MethodImpl(Inline)]
    public static PortableFloats operator +(PortableFloats a, PortableFloats b) => new(a.lanes + b.lanes);

    [MethodImpl(Inline)]
    public static PortableFloats operator -(PortableFloats a, PortableFloats b) => new(a.lanes - b.lanes);

    [MethodImpl(Inline)]
    public static PortableFloats operator *(PortableFloats a, PortableFloats b) => new(a.lanes * b.lanes);

    [MethodImpl(Inline)]
    public static PortableFloats operator /(PortableFloats a, PortableFloats b) => new(a.lanes / b.lanes);

    [MethodImpl(Inline)]
    public static PortableFloats operator &(PortableFloats a, PortableFloats b) => new(a.lanes & b.lanes);

    [MethodImpl(Inline)]
    public static PortableFloats operator |(PortableFloats a, PortableFloats b) => new(a.lanes | b.lanes);

    [MethodImpl(Inline)]
    public static PortableFloats operator ^(PortableFloats a, PortableFloats b) => new(a.lanes ^ b.lanes);

    [MethodImpl(Inline)]
    public static PortableFloats operator <(PortableFloats a, PortableFloats b) =>
        new(Vector.LessThan<float>(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static PortableFloats operator >(PortableFloats a, PortableFloats b) =>
        new(Vector.GreaterThan<float>(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static PortableFloats operator <=(PortableFloats a, PortableFloats b) =>
        new(Vector.LessThanOrEqual<float>(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static PortableFloats operator >=(PortableFloats a, PortableFloats b) =>
        new(Vector.GreaterThanOrEqual<float>(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static PortableFloats Load(ref readonly float first) => new(Vector.LoadUnsafe(in first));

    [MethodImpl(Inline)]
    public static PortableFloats MultiplyAdd(PortableFloats a, PortableFloats b, PortableFloats c) =>
        new(Vector.FusedMultiplyAdd(a.lanes, b.lanes, c.lanes));

    [MethodImpl(Inline)]
    public static PortableFloats Min(PortableFloats a, PortableFloats b) => new(Vector.MinNative(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static PortableFloats Max(PortableFloats a, PortableFloats b) => new(Vector.MaxNative(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static PortableFloats Abs(PortableFloats a) => new(Vector.Abs(a.lanes));

    [MethodImpl(Inline)]
    public static PortableFloats Sqrt(PortableFloats a) => new(Vector.SquareRoot(a.lanes));

    [MethodImpl(Inline)]
    public static PortableFloats Floor(PortableFloats a) => new(Vector.Floor(a.lanes));

    [MethodImpl(Inline)]
    public static PortableFloats Select(PortableFloats mask, PortableFloats yes, PortableFloats no) =>
        new(Vector.ConditionalSelect(mask.lanes, yes.lanes, no.lanes));

    [MethodImpl(Inline)]
    public static PortableFloats MinBits(PortableFloats a, PortableFloats b) =>
        new(Vector.AsVectorSingle(Vector.Min(a.Unsigned, b.Unsigned)));

    [MethodImpl(Inline)]
    public static PortableFloats MaxBits(PortableFloats a, PortableFloats b) =>
        new(Vector.AsVectorSingle(Vector.Max(a.Unsigned, b.Unsigned)));

    [MethodImpl(Inline)]
    public static PortableFloats AddBits(PortableFloats a, PortableFloats b) =>
        new(Vector.AsVectorSingle(a.Unsigned + b.Unsigned));

    [MethodImpl(Inline)]
    public static PortableFloats SubtractBits(PortableFloats a, PortableFloats b) =>
        new(Vector.AsVectorSingle(a.Unsigned - b.Unsigned));

    [MethodImpl(Inline)]
    public static PortableFloats BitsAsNumber(PortableFloats a) =>
        new(Vector.ConvertToSingle(Vector.AsVectorInt32(a.lanes)));

    [MethodImpl(Inline)]
    public static PortableFloats NumberAsBits(PortableFloats a) =>
        new(Vector.AsVectorSingle(Vector.ConvertToInt32Native(a.lanes)));

    [MethodImpl(Inline)]
    public static uint Bits(PortableFloats mask) => Count switch
    {
        4 => mask.lanes.AsVector128().ExtractMostSignificantBits(),
        8 => mask.lanes.AsVector256().ExtractMostSignificantBits(),
        _ => (uint)mask.lanes.AsVector512().ExtractMostSignificantBits(),
    };

    [MethodImpl(Inline)]
    public void Store(ref float first) => lanes.StoreUnsafe(ref first);

    [MethodImpl(Inline)]
    public void StoreTruncated(ref int first) => Vector.ConvertToInt32Native(lanes).StoreUnsafe(ref first);
}
