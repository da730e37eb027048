namespace NoiseGis.Model.Noise;

/// <summary>Whole hours of every day, which may run past midnight.</summary>
internal sealed record ClockPeriod(int FromHour, int Hours)
{
    public static ClockPeriod Day15 { get; } = new(7, 15);

    public static ClockPeriod Night9 { get; } = new(22, 9);

    public static ClockPeriod Day18 { get; } = new(6, 18);

    public static ClockPeriod Night8 { get; } = new(23, 8);

    public bool Holds(int hour) => (hour - FromHour + 24) % 24 < Hours;

    public override string ToString() => $"from {FromHour:00}:00 to {(FromHour + Hours - 1) % 24 + 1:00}:00";
}
