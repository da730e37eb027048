namespace NoiseGis.Appraisal.Annoyance;

/// <summary>The share of people annoyed in the longer term: TAG Unit 3.3.2 (April 2011), Table 1.</summary>
internal static class AnnoyanceCurve
{
    // From 45 dB to 81 dB, then the figure for anything louder.
    private static readonly double[] Road =
    [
        3, 4, 4, 5, 5, 6, 7, 7, 8, 9, 10, 11, 13, 14, 15, 17, 19, 21, 23,
        25, 27, 30, 32, 35, 38, 41, 44, 47, 50, 52, 55, 58, 61, 64, 67, 69, 72, 75,
    ];

    private static readonly double[] Rail =
    [
        3, 4, 4, 5, 5, 6, 6, 7, 8, 8, 9, 10, 11, 12, 13, 15, 16, 17, 19,
        20, 22, 23, 25, 27, 29, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 55,
    ];

    /// <summary>Percent annoyed, on a straight line between the table's rows.</summary>
    public static double Percent(Mode mode, Laeq18h level)
    {
        var db = level.Db;
        var table = mode == Mode.Road ? Road : Rail;
        if (db is < Decibels.CutOff or > Decibels.TopOfTables)
        {
            return db < Decibels.CutOff ? 0 : table[^1];
        }

        var row = (int)(db - Decibels.CutOff);
        return table[row] + (db - Decibels.CutOff - row) * (table[row + 1] - table[row]);
    }
}
