using System.Runtime.Intrinsics;

namespace NoiseGis.Acoustics.Vectors;

/// <summary>Sixteen lanes, for processors with AVX-512.</summary>
internal readonly struct Floats512 : IFloats<Floats512>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector512<float> lanes;

    [MethodImpl(Inline)]
    private Floats512(Vector512<float> value) => lanes = value;

    public static int Count => Vector512<float>.Count;

    public static Floats512 Indices => new(Vector512<float>.Indices);

    private Vector512<uint> Unsigned => Vector512.AsUInt32(lanes);

    public float this[int lane] => lanes[lane];

    [MethodImpl(Inline)]
    public static implicit operator Floats512(float value) => new(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static Floats512 operator +(Floats512 a, Floats512 b) => new(a.lanes + b.lanes);

    [MethodImpl(Inline)]
    public static Floats512 operator -(Floats512 a, Floats512 b) => new(a.lanes - b.lanes);

    [MethodImpl(Inline)]
    public static Floats512 operator *(Floats512 a, Floats512 b) => new(a.lanes * b.lanes);

    [MethodImpl(Inline)]
    public static Floats512 operator /(Floats512 a, Floats512 b) => new(a.lanes / b.lanes);

    [MethodImpl(Inline)]
    public static Floats512 operator &(Floats512 a, Floats512 b) => new(a.lanes & b.lanes);

    [MethodImpl(Inline)]
    public static Floats512 operator |(Floats512 a, Floats512 b) => new(a.lanes | b.lanes);

    [MethodImpl(Inline)]
    public static Floats512 operator ^(Floats512 a, Floats512 b) => new(a.lanes ^ b.lanes);

    [MethodImpl(Inline)]
    public static Floats512 operator <(Floats512 a, Floats512 b) => new(Vector512.LessThan(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static Floats512 operator >(Floats512 a, Floats512 b) => new(Vector512.GreaterThan(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static Floats512 operator <=(Floats512 a, Floats512 b) => new(Vector512.LessThanOrEqual(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static Floats512 operator >=(Floats512 a, Floats512 b) =>
        new(Vector512.GreaterThanOrEqual(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static Floats512 Load(ref readonly float first) => new(Vector512.LoadUnsafe(in first));

    [MethodImpl(Inline)]
    public static Floats512 MultiplyAdd(Floats512 a, Floats512 b, Floats512 c) =>
        new(Vector512.FusedMultiplyAdd(a.lanes, b.lanes, c.lanes));

    [MethodImpl(Inline)]
    public static Floats512 Min(Floats512 a, Floats512 b) => new(Vector512.MinNative(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static Floats512 Max(Floats512 a, Floats512 b) => new(Vector512.MaxNative(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static Floats512 Abs(Floats512 a) => new(Vector512.Abs(a.lanes));

    [MethodImpl(Inline)]
    public static Floats512 Sqrt(Floats512 a) => new(Vector512.Sqrt(a.lanes));

    [MethodImpl(Inline)]
    public static Floats512 Floor(Floats512 a) => new(Vector512.Floor(a.lanes));

    [MethodImpl(Inline)]
    public static Floats512 Select(Floats512 mask, Floats512 yes, Floats512 no) =>
        new(Vector512.ConditionalSelect(mask.lanes, yes.lanes, no.lanes));

    [MethodImpl(Inline)]
    public static Floats512 MinBits(Floats512 a, Floats512 b) =>
        new(Vector512.AsSingle(Vector512.Min(a.Unsigned, b.Unsigned)));

    [MethodImpl(Inline)]
    public static Floats512 MaxBits(Floats512 a, Floats512 b) =>
        new(Vector512.AsSingle(Vector512.Max(a.Unsigned, b.Unsigned)));

    [MethodImpl(Inline)]
    public static Floats512 AddBits(Floats512 a, Floats512 b) => new(Vector512.AsSingle(a.Unsigned + b.Unsigned));

    [MethodImpl(Inline)]
    public static Floats512 SubtractBits(Floats512 a, Floats512 b) => new(Vector512.AsSingle(a.Unsigned - b.Unsigned));

    [MethodImpl(Inline)]
    public static Floats512 BitsAsNumber(Floats512 a) => new(Vector512.ConvertToSingle(Vector512.AsInt32(a.lanes)));

    [MethodImpl(Inline)]
    public static Floats512 NumberAsBits(Floats512 a) =>
        new(Vector512.AsSingle(Vector512.ConvertToInt32Native(a.lanes)));

    [MethodImpl(Inline)]
    public static uint Bits(Floats512 mask) => (uint)mask.lanes.ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public void Store(ref float first) => lanes.StoreUnsafe(ref first);

    [MethodImpl(Inline)]
    public void StoreTruncated(ref int first) => Vector512.ConvertToInt32Native(lanes).StoreUnsafe(ref first);
}
