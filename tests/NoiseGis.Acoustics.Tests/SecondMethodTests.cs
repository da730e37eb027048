using NoiseGis.Acoustics.Methods;
using NoiseGis.Acoustics.Tracing;
using NoiseGis.Acoustics.Vectors;

namespace NoiseGis.Acoustics.Tests;

/// <summary>A method that shares nothing with CRTN takes the same scenes, tracing and facade points.</summary>
public sealed class SecondMethodTests
{
    [Fact]
    public void Another_method_is_given_the_traced_paths_at_every_facade()
    {
        PlanPoint[][] house = [[new(-5, 101), new(5, 101), new(5, 111), new(-5, 111), new(-5, 101)]];
        var scene = new Scene(1, new PredictionSettings { SearchRadiusM = 200 })
        {
            Roads = [new RoadLink("road", [[new(-100, 0), new(100, 0)]], 7, 2, 0, false, [new RoadConditions()])],
            Buildings = [new Building("house", house, 8, ScenarioMask.All)],
        };

        var levels = new Predictor(scene, method: new OpenView())
            .Predict([new BuildingSite(house, 8, [4], Facade: true)], 1, null, default)[0];

        // From 100 m, a road that runs 100 m each way fills 90 degrees.
        var receiver = levels.Scenarios[0].Loudest();
        Assert.Equal((new ReceiverPlace(new(0, 100), 4), 4), (receiver.Place!.Value, levels.Points));
        Assert.Equal(90, receiver.Levels.Total!.Value.Db, 0.01);
    }

    /// <summary>Its "level" is the degrees of road that no building hides.</summary>
    private sealed class OpenView : IAcousticMethod
    {
        public Func<IPointCalculator> Prepare<T>(PreparedScene scene)
            where T : struct, IFloats<T>
        {
            var sources = new SourceSet(
                [.. scene.Scene.Roads.Select(road => new SourceShape(road.Lines, 0, false, 1, new ScenarioMask(1)))]);
            return () => new Calculator<T>(new PathTracer<T>(scene, sources));
        }

        public MethodNotes Describe(ScopedStudy study) => throw new NotSupportedException();

        public Laeq18h? Emission(Traffic eighteenHour) => null;

        public Laeq18h? Emission(RailConditions track) => null;

        public double GradientDb(double percent) => 0;

        public IEnumerable<(WarningCode Code, string Text)> Doubts(RoadConditions road) => [];
    }

    private sealed class Calculator<T>(PathTracer<T> tracer) : IPointCalculator
        where T : struct, IFloats<T>
    {
        public IPointResult Calculate(PlanPoint position, ReadOnlySpan<double> heightsM)
        {
            var radians = 0.0;
            for (tracer.MoveTo(position, 0); tracer.TraceNext();)
            {
                var packet = tracer.Packet;
                radians += Enumerable.Range(0, packet.Count)
                    .Where(lane => packet.Crossings.Take(packet.CrossingCount)
                        .All(each => float.IsInfinity(each.NearM[lane])))
                    .Sum(lane => packet.Angle[lane]);
            }

            return new Degrees(double.RadiansToDegrees(radians));
        }

        public IReadOnlyList<Contribution> Explain(ReceiverPlace place, int scenario, bool facade) => [];

        public CrossSection? SectionTo(string link, ReceiverPlace place, int scenario) => null;
    }

    private sealed record Degrees(double Open) : IPointResult
    {
        public bool TerrainMissing => false;

        public (Levels Levels, string? DominantLink) LevelsAt(int height, int scenario, bool facade) =>
            (Levels.Of(Mode.Road, ModeLevels.From(Mode.Road, new Laeq18h(Open))), null);
    }
}
