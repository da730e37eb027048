namespace NoiseGis.Acoustics;

/// <summary>The level exceeded for 10% of a period, in dB(A).</summary>
internal readonly record struct La10(double Db);

/// <summary>The energy-equivalent level over a period, in dB(A).</summary>
internal readonly record struct Laeq(double Db);

/// <summary>The day-evening-night level, free-field, in dB(A).</summary>
internal readonly record struct Lden(double Db);

/// <summary>The equivalent level from 23:00 to 07:00, free-field, in dB(A).</summary>
internal readonly record struct Lnight(double Db);
