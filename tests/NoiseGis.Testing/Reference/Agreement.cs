using NoiseGis.Acoustics;

namespace NoiseGis.Testing.Reference;

/// <summary>How far the engine's road and rail levels lie from the reference integrator's, in dB either way.</summary>
/// <param name="ChangeErrorsDb">Of the change in road noise from the first scenario to the second, least first.</param>
internal sealed record Agreement(int Levels, double MeanDb, double ShareWithinHalfDb, double WorstDb, double[] ChangeErrorsDb)
{
    /// <summary>1 where only one scenario was compared.</summary>
    public double ShareOfChangesWithinTenth => ChangeErrorsDb.DefaultIfEmpty(0).Average(error => error <= 0.1 ? 1.0 : 0);

    public bool IsGoodEnough =>
        Levels > 0 && MeanDb <= 0.1 && ShareWithinHalfDb >= 0.99 && WorstDb <= 1.5 && ShareOfChangesWithinTenth >= 0.99;

    public static Agreement Of(Scene scene, IReadOnlyList<PointSite> sites, bool withChange = false, Landform? landform = null)
    {
        var references = Enumerable.Range(0, withChange ? 2 : 1).Select(scenario => new ReferenceIntegrator(scene, scenario, landform));
        return Of(
            scene,
            sites,
            [.. references.Select(each => sites.AsParallel().AsOrdered().Select(site => each.At(site.Position, site.HeightM)).ToArray())]);
    }

    /// <summary>A whole study as one scene, at seeded facade points.</summary>
    /// <param name="asGiven">The reference reads the surfaces themselves, which is slow, and not the engine's blocks.</param>
    public static Agreement Of(ScopedStudy study, int points, int seed, bool asGiven)
    {
        var scene = SceneOf(study);
        return Of(scene, RealTowns.FacadeSample(scene, points, seed), withChange: true, asGiven ? study.Landform : null);
    }

    private static Scene SceneOf(ScopedStudy study)
    {
        var (roads, railways, buildings, barriers, ground, terrainIn) = study.Scenery;
        var settings = study.Project.Acoustics.Prediction;
        var box = buildings.SelectMany(building => building.Rings).ToArray().Bounds().Grown(settings.ReachM);
        return new Scene(study.Scenarios.Count, settings, terrainIn?.Invoke(box))
        {
            Roads = [.. roads],
            Railways = [.. railways],
            Buildings = [.. buildings],
            Barriers = [.. barriers],
            Ground = [.. ground],
        };
    }

    /// <param name="expected">By scenario, then site.</param>
    public static Agreement Of(Scene scene, IReadOnlyList<PointSite> sites, params ReferenceLevels[][] expected)
    {
        var predicted = new Predictor(scene).Predict(sites, Environment.ProcessorCount, null, default);
        var errors = expected.Select((levels, scenario) => predicted
            .Select(site => site.Scenarios[scenario].FirstOrDefault().Levels)
            .Zip(levels, (ours, theirs) => (Road: Error(ours.RoadLa10?.Db, theirs.RoadDb), Rail: Error(ours.Rail.Laeq18h?.Db, theirs.RailDb)))
            .ToArray()).ToArray();
        var all = errors.SelectMany(each => each).SelectMany(each => new[] { each.Road, each.Rail }).OfType<double>().Select(Math.Abs).ToArray();
        var changes = errors is [var before, var after] ? before.Zip(after, (a, b) => Math.Abs(b.Road - a.Road ?? 0)) : [];
        return new Agreement(all.Length, all.Average(), all.Average(error => error <= 0.5 ? 1.0 : 0), all.Max(), [.. changes.Order()]);
    }

    /// <summary>Null where both are silent, and infinite where only one is.</summary>
    private static double? Error(double? ours, double theirs) => double.IsNegativeInfinity(theirs)
        ? ours is null ? null : double.PositiveInfinity
        : (ours ?? double.NegativeInfinity) - Math.Max(theirs, Decibels.Silence);
}
