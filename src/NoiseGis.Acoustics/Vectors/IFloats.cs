namespace NoiseGis.Acoustics.Vectors;

/// <summary>
/// A vector register of floats, one lane for each path. Comparisons give masks. Every operation is exactly rounded and
/// none is estimated, so a lane's result is the same to the last bit at any width and on any processor.
/// </summary>
internal interface IFloats<T>
    where T : struct, IFloats<T>
{
    static abstract int Count { get; }

    /// <summary>0, 1, 2 and so on.</summary>
    static abstract T Indices { get; }

    float this[int lane] { get; }

    static abstract implicit operator T(float value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator ^(T a, T b);

    static abstract T operator <(T a, T b);

    static abstract T operator >(T a, T b);

    static abstract T operator <=(T a, T b);

    static abstract T operator >=(T a, T b);

    /// <summary>Unchecked: arrays that are read this way end in <see cref="Floats.Padding"/> spare elements.</summary>
    static abstract T Load(ref readonly float first);

    /// <summary>a × b + c, rounded once.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>Processors differ on NaN, so neither argument may be one.</summary>
    static abstract T Min(T a, T b);

    /// <inheritdoc cref="Min"/>
    static abstract T Max(T a, T b);

    static abstract T Abs(T a);

    static abstract T Sqrt(T a);

    static abstract T Floor(T a);

    static abstract T Select(T mask, T yes, T no);

    /// <summary>On the lanes' bits as unsigned integers: positive floats keep their order, and come first.</summary>
    static abstract T MinBits(T a, T b);

    /// <inheritdoc cref="MinBits"/>
    static abstract T MaxBits(T a, T b);

    /// <inheritdoc cref="MinBits"/>
    static abstract T AddBits(T a, T b);

    /// <inheritdoc cref="MinBits"/>
    static abstract T SubtractBits(T a, T b);

    /// <summary>The value of each lane's bits, read as an integer.</summary>
    static abstract T BitsAsNumber(T a);

    /// <summary>The float whose bits are each lane's whole number.</summary>
    static abstract T NumberAsBits(T a);

    /// <summary>A bit for each lane of a mask.</summary>
    static abstract uint Bits(T mask);

    void Store(ref float first);

    void StoreTruncated(ref int first);
}
