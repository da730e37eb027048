namespace NoiseGis.Appraisal.Annoyance;

/// <summary>The dose-effect relations of Directive (EU) 2020/367, Annex III. An addition to TAG, not valued.</summary>
internal static class HealthEffects
{
    private const double LowestLden = 45;

    public static double HighlyAnnoyedPercent(Mode mode, Lden? lden) => mode == Mode.Road
        ? Percent(lden?.Db, LowestLden, 78.9270, -3.1162, 0.0342)
        : Percent(lden?.Db, LowestLden, 38.1596, -2.05538, 0.0285);

    public static double HighlySleepDisturbedPercent(Mode mode, Lnight? lnight) => mode == Mode.Road
        ? Percent(lnight?.Db, Decibels.NightCutOff, 19.4312, -0.9336, 0.0126)
        : Percent(lnight?.Db, Decibels.NightCutOff, 67.5406, -3.1852, 0.0391);

    private static double Percent(double? db, double lowest, double a, double b, double c) =>
        Decibels.Round(db) is { } level && level >= lowest ? Math.Min(100, a + b * level + c * level * level) : 0;
}
