namespace NoiseGis.Acoustics.Vectors;

/// <summary>Functions of vectors, built from exactly rounded operations alone. See <see cref="IFloats{T}"/>.</summary>
internal static class Floats
{
    /// <summary>The widest vector's lanes.</summary>
    public const int Padding = 16;

    /// <summary>Compiles a method fully at its first call: unoptimised vector code is a hundred times slower.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private const float MantissaSteps = 1 << 23;

    /// <summary>The base-10 logarithm of a positive number, within 0.000002.</summary>
    [MethodImpl(Hot)]
    public static T Lg<T>(T value)
        where T : struct, IFloats<T>
    {
        // value = m × 2^e with m near 1, and ln m = 2 artanh((m - 1)/(m + 1)).
        var biasedExponent = T.Floor(T.BitsAsNumber(value) * (1 / MantissaSteps) + 0.58f);
        var power = T.NumberAsBits(biasedExponent * MantissaSteps);
        var z = (value - power) / (value + power);
        var square = z * z;
        return (biasedExponent - 127f) * 0.30103f + z * (0.868589f + square * (0.2895297f + square * 0.1773f));
    }

    /// <summary>10^(dB/10), within five parts in a million.</summary>
    [MethodImpl(Hot)]
    public static T Energy<T>(T db)
        where T : struct, IFloats<T>
    {
        var doublings = T.Max(db * 0.33219281f, -100f);
        var whole = T.Floor(doublings + 0.5f);
        var f = doublings - whole;
        var fraction = Cubic(
            f, 1f, 0.6931472f, 0.2402265f, T.MultiplyAdd(f, T.MultiplyAdd(f, 0.0013334f, 0.0096181f), 0.0555041f));
        return fraction * T.NumberAsBits((whole + 127f) * MantissaSteps);
    }

    /// <summary>a + bx + cx² + dx³. Higher powers are folded into d.</summary>
    [MethodImpl(Inline)]
    public static T Cubic<T>(T x, T a, T b, T c, T d)
        where T : struct, IFloats<T> => T.MultiplyAdd(x, T.MultiplyAdd(x, T.MultiplyAdd(x, d, c), b), a);

    /// <summary>A mask of the lanes that are not NaN.</summary>
    [MethodImpl(Inline)]
    public static T IsNumber<T>(T value)
        where T : struct, IFloats<T> => value <= float.PositiveInfinity;

    /// <summary>Makes room for a count of elements and a vector's overrun, keeping the contents.</summary>
    [MethodImpl(Inline)]
    public static void Reserve<TItem>(ref TItem[] array, int count)
    {
        if (array.Length < count + Padding)
        {
            Array.Resize(ref array, 2 * count + Padding);
        }
    }
}
