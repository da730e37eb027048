using NoiseGis.Acoustics;

namespace NoiseGis.Testing.Reference;

/// <summary>How far the engine's road and rail levels lie from the reference integrator's, in dB either way.</summary>
internal sealed record Agreement(int Levels, double MeanDb, double ShareWithinHalfDb, double WorstDb)
{
    public bool IsGoodEnough => Levels > 0 && MeanDb <= 0.1 && ShareWithinHalfDb >= 0.99 && WorstDb <= 1.5;

    public static Agreement Of(Scene scene, IReadOnlyList<PointSite> sites)
    {
        var reference = new ReferenceIntegrator(scene);
        return Of(scene, sites, [.. sites.AsParallel().AsOrdered().Select(site => reference.At(site.Position, site.HeightM))]);
    }

    public static Agreement Of(Scene scene, IReadOnlyList<PointSite> sites, ReferenceLevels[] expected)
    {
        var errors = new Predictor(scene).Predict(sites, Environment.ProcessorCount, null, default)
            .Select(site => site.Scenarios[0].FirstOrDefault().Levels)
            .Zip(expected, (ours, theirs) => new[] { Error(ours.RoadLa10?.Db, theirs.RoadDb), Error(ours.Rail.Laeq18h?.Db, theirs.RailDb) })
            .SelectMany(pair => pair.OfType<double>())
            .ToArray();
        return new Agreement(errors.Length, errors.Average(), errors.Count(error => error <= 0.5) / (double)errors.Length, errors.Max());
    }

    /// <summary>Null where both are silent, and infinite where only one is.</summary>
    private static double? Error(double? ours, double theirs) =>
        ours is null && double.IsNegativeInfinity(theirs) ? null : Math.Abs((ours ?? double.NegativeInfinity) - theirs);
}
