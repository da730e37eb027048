using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics.CrtnCrn;

/// <summary>
/// The propagation terms of CRTN and CRN. Each is a factor on energy unless its name says decibels.
/// docs/acoustics.md gives the formulas and their status.
/// </summary>
internal static class Attenuation<T>
    where T : struct, IFloats<T>
{
    /// <summary>+1.5 dB.</summary>
    public const float OppositeFacade = 1.4125375f;

    /// <summary>-1.5 dB.</summary>
    public const float Ballast = 1 / OppositeFacade;

    /// <summary>The element's share of an endless source: θ/180° for roads, CRN's directivities for rail.</summary>
    [MethodImpl(Floats.Hot)]
    public static T View(Packet<T> packet, int layer)
    {
        if (!packet.IsRail)
        {
            return packet.Angle * (1 / MathF.PI);
        }

        // For a short element, β - cos 2α sin β is 2β sin²α, and sin α sin(β/2) is β/2 sin α.
        var square = packet.SectionM * packet.SectionM;
        var sineSquared = square / (square + packet.AlongM * packet.AlongM);
        return layer == 0 ? packet.Angle * sineSquared * (2 * 0.31622777f) : packet.Angle * T.Sqrt(sineSquared) * 0.5f;
    }

    [MethodImpl(Floats.Inline)]
    public static T Distance(Section<T> section, bool rail) => (rail ? 25f : 13.5f) / section.SlantM;

    [MethodImpl(Floats.Inline)]
    public static T RailAir(Section<T> section) => Floats.Energy(0.2f - 0.008f * section.SlantM);

    [MethodImpl(Floats.Inline)]
    public static T Gradient(Packet<T> packet) => packet.IsRail ? 1f : Floats.Energy(0.3f * packet.GradientPercent);

    /// <summary>lg(30/d') within 30 m, where low flows are corrected.</summary>
    [MethodImpl(Floats.Inline)]
    public static T LowFlowNearness(Section<T> section) =>
        T.Bits(section.SlantM < 30f) == 0 ? 0f : (section.SlantM < 30f) & Floats.Lg(30f / section.SlantM);

    /// <summary>The ground correction over wholly absorbent ground.</summary>
    [MethodImpl(Floats.Hot)]
    public static T SoftGroundDb(Section<T> section, bool rail) => rail
        ? (T.Min(T.Max(section.MeanHeightM, 1f), 6f) - 6f) * 0.6f * Floats.Lg(T.Max(section.WidthM / 25f, 1f))
        : 5.2f * Floats.Lg(T.Min((6f * T.Max(section.MeanHeightM, 0.75f) - 1.5f) / section.WidthM, 1f));

    /// <summary>CRTN's I, from the absorbent share of the path.</summary>
    [MethodImpl(Floats.Hot)]
    public static T GroundSteps(T share) =>
        ((share >= 0.1f) & 0.25f) + ((share >= 0.4f) & 0.25f) + ((share >= 0.6f) & 0.25f) + ((share >= 0.9f) & 0.25f);

    /// <summary>The best edge alone, or the best two where both cast a shadow.</summary>
    [MethodImpl(Floats.Hot)]
    public static T RoadScreening(Section<T> section)
    {
        if (T.Bits(section.BestM > -1f) == 0)
        {
            return 1f;
        }

        var x = Floats.Lg(T.Min(T.Abs(section.BestM), 100f));
        var db = T.Bits(section.BestM < 0f) == 0
            ? ShadowDb(x)
            : T.Select(section.BestM > 0f, ShadowDb(x), IlluminatedDb(x));
        var loss = Floats.Energy(0f - db);
        if (T.Bits(section.SecondM > 0f) != 0)
        {
            var secondDb = ShadowDb(Floats.Lg(T.Min(T.Abs(section.SecondM), 100f)));
            var j = T.Sqrt(T.Sqrt(section.SpacingM / section.WidthM));
            loss += (section.SecondM > 0f) & (Floats.Energy(0f - secondDb * j) - 1f);
        }

        return 1f / loss;
    }

    /// <summary>The best edge alone.</summary>
    [MethodImpl(Floats.Hot)]
    public static T RailScreening(Section<T> section)
    {
        var shadow = section.BestM > 0f;
        var difference = T.Min(T.Abs(section.BestM), 100f);
        var lg = Floats.Lg(T.Select(shadow, 5.2f + 203f * difference, 0.001f + difference));
        var shadowDb = T.Select(difference > 2.5f, -21f, -7.75f * lg);
        var illuminatedDb = T.Select(difference > 0.4f, 0f, T.Min(0.89f + 2.14f * lg, 0f));
        return Floats.Energy(T.Select(shadow, shadowDb, illuminatedDb));
    }

    [MethodImpl(Floats.Hot)]
    private static T ShadowDb(T x)
    {
        var db = Floats.Cubic(
            x, -15.4f, -8.26f, -2.787f,
            T.MultiplyAdd(x, Floats.Cubic(x, -0.198f, 0.1539f, 0.12248f, 0.02175f), -0.831f));
        return T.Select(x < -3f, -5f, T.Select(x > 1.2f, -30f, db));
    }

    [MethodImpl(Floats.Hot)]
    private static T IlluminatedDb(T x)
    {
        var db = x * Floats.Cubic(x, 0.109f, -0.815f, 0.479f, T.MultiplyAdd(x, 0.04385f, 0.3284f));
        return T.Select(x < -4f, -5f, T.Select(x > 0f, 0f, db));
    }
}
