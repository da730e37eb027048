using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NoiseGis.Model.Packing;

internal static class NumberRow
{
    /// <summary>The members of a value that is nothing but optional numbers.</summary>
    public static Span<double?> Of<T>(scoped ref T value) => MemoryMarshal.CreateSpan(
        ref Unsafe.As<T, double?>(ref value), Unsafe.SizeOf<T>() / Unsafe.SizeOf<double?>());
}
