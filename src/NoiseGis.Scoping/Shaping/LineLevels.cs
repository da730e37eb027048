namespace NoiseGis.Scoping.Shaping;

/// <summary>One line of a link in one of its forms, and the given ground beneath it in some scenarios.</summary>
/// <param name="Z">By vertex.</param>
/// <param name="BeforeM">By station: the ground of Do-Minimum, which heights are measured from.</param>
/// <param name="GroundM">By station: the scenarios' own, without the earthworks that links build.</param>
internal sealed record LineLevels(
    Link Link, LinkForm Form, Stations Line, double[]? Z, double[] BeforeM, double[] GroundM)
{
    /// <summary>An altitude of 0 this far from the ground is one that was never filled in.</summary>
    private const double UnfilledM = 5;

    /// <summary>Some altitudes are missing or zero, and are taken from their neighbours.</summary>
    public bool HasGaps => Link.ZMeans is not null && Z is not null && Array.Exists(KnownZ(), double.IsNaN);

    /// <summary>By station: the altitude that its Z or height gives it. NaN where it just lies on the ground.</summary>
    public double[] OwnM()
    {
        var z = Link.ZMeans is null || Z is null ? null : Line.Filled(KnownZ());
        if (z is not null && Link.ZMeans == ZMeaning.Altitude)
        {
            return z;
        }

        // A design surface that already lifts or lowers it so far is not added to.
        var heightsM = z is not null && Array.Exists(z, each => each != 0) ? z : Line.Map(_ => Form.HeightM);
        return Line.Map(i => heightsM[i] switch
        {
            > 0 and var heightM => Math.Max(BeforeM[i] + heightM, GroundM[i]),
            < 0 and var heightM => Math.Min(BeforeM[i] + heightM, GroundM[i]),
            _ => heightsM == z ? GroundM[i] : double.NaN,
        });
    }

    /// <summary>By station: its Z, with NaN beside a vertex that has none.</summary>
    public double[] KnownZ()
    {
        var isZeroOdd = Link.ZMeans != ZMeaning.Height
            && !Array.Exists(BeforeM, each => Math.Abs(each) < UnfilledM);
        return Line.Spread(Array.ConvertAll(Z!, each => each == 0 && isZeroOdd ? double.NaN : each));
    }
}
