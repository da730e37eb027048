namespace NoiseGis.Model.Noise;

/// <summary>How finely levels are told apart when they are valued (TAG 3.3.2, A.1.3).</summary>
internal enum Resolution
{
    Exact,
    OneDb,
    ThreeDb,
    FiveDb,

    /// <summary>The input is in bands of its own, and its levels are already their midpoints.</summary>
    Tabulated,
}

internal static class Resolutions
{
    /// <summary>Those that a project may choose, finest first.</summary>
    public static IReadOnlyList<Resolution> Selectable { get; } =
        [Resolution.Exact, Resolution.OneDb, Resolution.ThreeDb, Resolution.FiveDb];

    /// <summary>The name in project files and outputs.</summary>
    public static string Key(this Resolution resolution) => resolution switch
    {
        Resolution.Exact => "exact",
        Resolution.OneDb => "1dB",
        Resolution.ThreeDb => "3dB",
        Resolution.FiveDb => "5dB",
        _ => "tabulated",
    };

    /// <summary>What stands for a level: itself to 0.1 dB, the nearest decibel, or its band's midpoint.</summary>
    public static double Represent(this Resolution resolution, double db)
    {
        var level = Decibels.Round(db);
        return resolution switch
        {
            Resolution.Exact or Resolution.Tabulated => level,
            Resolution.OneDb => Math.Floor(level + 0.5),
            Resolution.ThreeDb => Midpoint(level, 3, 81),
            _ => Midpoint(level, 5, 80),
        };
    }

    // The bands carry on below 45 dB. That is worth nothing in TAG's tables, but night values may start lower.
    private static double Midpoint(double level, double width, double top) =>
        Decibels.CutOff + (Math.Floor((Math.Min(level, top) - Decibels.CutOff) / width) + 0.5) * width;
}
