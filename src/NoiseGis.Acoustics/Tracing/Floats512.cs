using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace NoiseGis.Acoustics.Tracing;

/// <summary>Sixteen lanes, for processors with AVX-512.</summary>
internal readonly struct Floats512 : IFloats<Floats512>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector512<float> _value;

    [MethodImpl(Inline)]
    private Floats512(Vector512<float> value) => _value = value;

    public static int Count => Vector512<float>.Count;

    public static Floats512 Indices => new(Vector512<float>.Indices);

    private Vector512<uint> Unsigned => Vector512.AsUInt32(_value);

    public float this[int lane] => _value[lane];

    [MethodImpl(Inline)]
    public static implicit operator Floats512(float value) => new(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static Floats512 operator +(Floats512 a, Floats512 b) => new(a._value + b._value);

    [MethodImpl(Inline)]
    public static Floats512 operator -(Floats512 a, Floats512 b) => new(a._value - b._value);

    [MethodImpl(Inline)]
    public static Floats512 operator *(Floats512 a, Floats512 b) => new(a._value * b._value);

    [MethodImpl(Inline)]
    public static Floats512 operator /(Floats512 a, Floats512 b) => new(a._value / b._value);

    [MethodImpl(Inline)]
    public static Floats512 operator &(Floats512 a, Floats512 b) => new(a._value & b._value);

    [MethodImpl(Inline)]
    public static Floats512 operator |(Floats512 a, Floats512 b) => new(a._value | b._value);

    [MethodImpl(Inline)]
    public static Floats512 operator ^(Floats512 a, Floats512 b) => new(a._value ^ b._value);

    [MethodImpl(Inline)]
    public static Floats512 operator <(Floats512 a, Floats512 b) => new(Vector512.LessThan(a._value, b._value));

    [MethodImpl(Inline)]
    public static Floats512 operator >(Floats512 a, Floats512 b) => new(Vector512.GreaterThan(a._value, b._value));

    [MethodImpl(Inline)]
    public static Floats512 operator <=(Floats512 a, Floats512 b) => new(Vector512.LessThanOrEqual(a._value, b._value));

    [MethodImpl(Inline)]
    public static Floats512 operator >=(Floats512 a, Floats512 b) => new(Vector512.GreaterThanOrEqual(a._value, b._value));

    [MethodImpl(Inline)]
    public static Floats512 Load(ref readonly float first) => new(Vector512.LoadUnsafe(in first));

    [MethodImpl(Inline)]
    public static Floats512 MultiplyAdd(Floats512 a, Floats512 b, Floats512 c) =>
        new(Vector512.FusedMultiplyAdd(a._value, b._value, c._value));

    [MethodImpl(Inline)]
    public static Floats512 Min(Floats512 a, Floats512 b) => new(Vector512.MinNative(a._value, b._value));

    [MethodImpl(Inline)]
    public static Floats512 Max(Floats512 a, Floats512 b) => new(Vector512.MaxNative(a._value, b._value));

    [MethodImpl(Inline)]
    public static Floats512 Abs(Floats512 a) => new(Vector512.Abs(a._value));

    [MethodImpl(Inline)]
    public static Floats512 Sqrt(Floats512 a) => new(Vector512.Sqrt(a._value));

    [MethodImpl(Inline)]
    public static Floats512 Floor(Floats512 a) => new(Vector512.Floor(a._value));

    [MethodImpl(Inline)]
    public static Floats512 Select(Floats512 mask, Floats512 yes, Floats512 no) =>
        new(Vector512.ConditionalSelect(mask._value, yes._value, no._value));

    [MethodImpl(Inline)]
    public static Floats512 MinBits(Floats512 a, Floats512 b) => new(Vector512.AsSingle(Vector512.Min(a.Unsigned, b.Unsigned)));

    [MethodImpl(Inline)]
    public static Floats512 MaxBits(Floats512 a, Floats512 b) => new(Vector512.AsSingle(Vector512.Max(a.Unsigned, b.Unsigned)));

    [MethodImpl(Inline)]
    public static Floats512 AddBits(Floats512 a, Floats512 b) => new(Vector512.AsSingle(a.Unsigned + b.Unsigned));

    [MethodImpl(Inline)]
    public static Floats512 SubtractBits(Floats512 a, Floats512 b) => new(Vector512.AsSingle(a.Unsigned - b.Unsigned));

    [MethodImpl(Inline)]
    public static Floats512 BitsAsNumber(Floats512 a) => new(Vector512.ConvertToSingle(Vector512.AsInt32(a._value)));

    [MethodImpl(Inline)]
    public static Floats512 NumberAsBits(Floats512 a) => new(Vector512.AsSingle(Vector512.ConvertToInt32Native(a._value)));

    [MethodImpl(Inline)]
    public static uint Bits(Floats512 mask) => (uint)mask._value.ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public void Store(ref float first) => _value.StoreUnsafe(ref first);

    [MethodImpl(Inline)]
    public void StoreTruncated(ref int first) => Vector512.ConvertToInt32Native(_value).StoreUnsafe(ref first);
}
