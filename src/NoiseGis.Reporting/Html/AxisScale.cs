namespace NoiseGis.Reporting.Html;

/// <summary>Maps an axis's values to pixels, with ticks at round numbers.</summary>
internal sealed class AxisScale
{
    private readonly double low;
    private readonly double high;
    private readonly double step;
    private readonly double fromPixel;
    private readonly double toPixel;
    private readonly NumberFormat format;

    public AxisScale(Axis axis, IEnumerable<double> values, double fromPixel, double toPixel)
    {
        var all = values.Concat(axis.Includes).DefaultIfEmpty(0).ToList();
        var least = all.Min();
        var most = all.Max() - least > 1e-9 ? all.Max() : least + 1;

        // No finer than the format shows, or neighbouring ticks would read the same.
        step = Math.Max(RoundNumbers.AtMost((most - least) / 3.5), Math.Pow(10, -(axis.Format.Decimals ?? 6)));
        low = Math.Floor(least / step + 1e-9) * step;
        high = Math.Max(Math.Ceiling(most / step - 1e-9) * step, low + step);
        format = step >= 1 && axis.Format.Decimals > 0 ? axis.Format with { Decimals = 0 } : axis.Format;
        (this.fromPixel, this.toPixel) = (fromPixel, toPixel);
    }

    /// <summary>The pixel of zero, or of the end nearer to it.</summary>
    public double Zero => PixelOf(Math.Clamp(0, low, high));

    public IEnumerable<(double Pixel, string Label)> Ticks =>
        Enumerable.Range(0, (int)Math.Round((high - low) / step) + 1)
            .Select(i => low + i * step)
            .Select(value => (PixelOf(value), format.Show(value)));

    public double PixelOf(double value) => fromPixel + (value - low) / (high - low) * (toPixel - fromPixel);
}
