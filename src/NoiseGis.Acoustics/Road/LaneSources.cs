namespace NoiseGis.Acoustics.Road;

/// <summary>How heavy vehicles' sound is split between tyres (0.5 m), engine (1.5 m) and exhaust (3.6 m). Status B.</summary>
internal sealed record LaneSources(double TyresDb = -3.0, double EngineDb = -3.6, double ExhaustDb = -11.6);
