namespace NoiseGis.Model.Scenes;

/// <summary>The way that traffic runs.</summary>
internal enum Way
{
    Both = 0,
    AsDrawn = 1,
    Reversed = -1,
}

/// <summary>How gradients are measured. These are the product's conventions.</summary>
internal static class Gradients
{
    /// <summary>The least length that one is measured over.</summary>
    public const double RunM = 20;

    /// <summary>Steeper ground is a bridge or a bank, and not the road.</summary>
    public const double SteepestPercent = 15;

    /// <summary>The gradient that some of the traffic climbs.</summary>
    /// <param name="percent">Positive where the line rises as it is drawn.</param>
    public static double Uphill(this Way way, double percent) =>
        way == Way.Both ? Math.Abs(percent) : Math.Max(0, (int)way * percent);
}

/// <summary>What holds up a raised link. These are the product's conventions.</summary>
internal static class Decks
{
    /// <summary>A link that is this far above the ground is on a deck.</summary>
    public const float LowestM = 1;

    /// <summary>Rails, sleepers and ballast stand this high on theirs.</summary>
    public const float BelowRailM = 0.5f;
}

/// <summary>How far a piece of ballasted track is from the next on each side. Infinite where there is none.</summary>
internal readonly record struct TrackGaps(float LeftM, float RightM);
