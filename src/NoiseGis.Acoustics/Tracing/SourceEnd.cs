namespace NoiseGis.Acoustics.Tracing;

/// <summary>Where the source of a path stands.</summary>
/// <param name="GroundM">The altitude of the ground beneath it; NaN where unknown.</param>
/// <param name="SurfaceM">The road surface or railhead above that ground.</param>
/// <param name="GradientPercent">What counts of a road's gradient. Zero for a railway.</param>
internal readonly record struct SourceEnd(float GroundM, float SurfaceM, float GradientPercent)
{
    [MethodImpl(Floats.Hot)]
    public static SourceEnd At(PlanPoint point, in SourcePiece piece, SourceShape link, PreparedScene scene)
    {
        var groundM = scene.AltitudeM(point);
        var (surfaceM, percent) = (link.HeightM, 0.0);
        if (piece.Level is { } level)
        {
            var alongM = (point.X - piece.Start.X) * piece.AlongX + (point.Y - piece.Start.Y) * piece.AlongY;
            var altitudeM = double.Lerp(level.StartM, level.EndM, Math.Clamp(alongM / piece.LengthM, 0, 1));

            // On a cross-slope, the uphill side of a level road would be underground.
            surfaceM = float.IsNaN(groundM) ? surfaceM : MathF.Max((float)(altitudeM - groundM), 0);
            percent = level.Percent;
        }
        else if (!link.IsRail && scene.Relief is { } relief)
        {
            var (x, y) = (piece.AlongX * Gradients.RunM / 2, piece.AlongY * Gradients.RunM / 2);
            var riseM = relief.AltitudeM(new(point.X + x, point.Y + y))
                - relief.AltitudeM(new(point.X - x, point.Y - y));
            percent = float.IsNaN(riseM) ? 0 : riseM * (100 / Gradients.RunM);
        }

        percent = link.IsRail ? 0 : Math.Min(link.Direction.Uphill(percent), Gradients.SteepestPercent);
        return new(groundM, surfaceM, (float)percent);
    }

    /// <summary>Whether all between it and another can be taken as straight: there is no bank or gap.</summary>
    [MethodImpl(Floats.Inline)]
    public bool IsEvenTo(in SourceEnd other, float apartM) => float.IsNaN(GroundM)
        ? float.IsNaN(other.GroundM)
        : MathF.Abs(other.GroundM - GroundM) < 0.1f + 0.06f * apartM
            && MathF.Abs(other.GradientPercent - GradientPercent) < 1.5f;

    [MethodImpl(Floats.Inline)]
    public SourceEnd Towards(in SourceEnd other, float share) => new(
        GroundM + (other.GroundM - GroundM) * share,
        SurfaceM + (other.SurfaceM - SurfaceM) * share,
        GradientPercent + (other.GradientPercent - GradientPercent) * share);
}
