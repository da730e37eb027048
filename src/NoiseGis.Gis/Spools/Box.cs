namespace NoiseGis.Gis.Spools;

/// <summary>A bounding box that, unlike an <see cref="Envelope"/>, costs no allocation.</summary>
internal readonly record struct Box(double West, double South, double East, double North)
{
    public static Box Of(Envelope envelope) => new(envelope.MinX, envelope.MinY, envelope.MaxX, envelope.MaxY);

    public Envelope ToEnvelope() => new(West, East, South, North);

    public Box Grown(double metres) => new(West - metres, South - metres, East + metres, North + metres);

    public Box Union(Box other) => new(
        Math.Min(West, other.West),
        Math.Min(South, other.South),
        Math.Max(East, other.East),
        Math.Max(North, other.North));

    public bool Meets(Box other) =>
        West <= other.East && other.West <= East && South <= other.North && other.South <= North;
}
