namespace NoiseGis.Reporting.Colours;

/// <summary>A colour, as 0xRRGGBB.</summary>
internal readonly record struct Rgb(int Value)
{
    public static Rgb White { get; } = new(0xFFFFFF);

    public int Red => Value >> 16;

    public int Green => Value >> 8 & 0xFF;

    public int Blue => Value & 0xFF;

    /// <summary>Text on it should be white.</summary>
    public bool IsDark => 0.299 * Red + 0.587 * Green + 0.114 * Blue < 140;

    /// <summary>The colour a share, 0 to 1, of the way along evenly spaced stops.</summary>
    public static Rgb Along(IReadOnlyList<Rgb> stops, double share)
    {
        var position = Math.Clamp(share, 0, 1) * (stops.Count - 1);
        var below = Math.Min((int)position, stops.Count - 2);
        return stops[below].Towards(stops[below + 1], position - below);
    }

    public Rgb Towards(Rgb other, double share)
    {
        return new(Mix(Red, other.Red) << 16 | Mix(Green, other.Green) << 8 | Mix(Blue, other.Blue));

        int Mix(int from, int to) => (int)Math.Round(from + (to - from) * share);
    }

    public override string ToString() => $"#{Value:x6}";
}
