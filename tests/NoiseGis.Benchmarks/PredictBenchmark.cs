using System.Diagnostics;
using NoiseGis.Acoustics;
using NoiseGis.Testing;
using NoiseGis.Testing.Reference;
using NoiseGis.Testing.Samples;

namespace NoiseGis.Benchmarks;

/// <summary>The speed of the predict stage, and how it grows with threads, scenarios, terrain and area.</summary>
internal sealed class PredictBenchmark : IBenchmark
{
    /// <summary>NoiseModelling 6.0.1 on the same points, with two threads of an AMD EPYC.</summary>
    private const double PeerPointsPerSecond = 36;

    private const int Repeats = 5;

    public string Name => "predict";

    public void Run(TextWriter output)
    {
        using var folder = new TempFolder();
        output.WriteLine("| Measure | Result | Target |\n|---|---|---|");
        Lorient(folder, output);
        EngineAlone(output);
        Area(output);
        WholeCamden(folder, output);
    }

    /// <summary>In a new process with no tile store, so that compiling the engine counts and nothing is reused.</summary>
    public static MeasuredRun Best(int repeats, string project, TempFolder folder, int threads, params string[] settings) =>
        Enumerable.Range(0, repeats)
        .Select(_ => MeasuredRun.Of(
            ["run", project, "--out", folder.PathOf("out"), "--json", "--threads", $"{threads}", .. settings.Append("tiles.store_mb=0").SelectMany(key => new[] { "--set", key })]))
        .MinBy(run => run.Stage("predict"))!;

    private static void Lorient(TempFolder folder, TextWriter output)
    {
        var project = Needs.SharedData("lorient/project.toml");
        var (two, one) = (Best(Repeats, project, folder, threads: 2), Best(Repeats, project, folder, threads: 1));
        var rate = (double)two.Summary["run"]!["points_predicted"]! / two.Stage("predict");
        output.WriteLine(
            $"| Lorient, 2 threads | {rate:N0} points a second, {rate / PeerPointsPerSecond:0} times NoiseModelling's 36 | 7,200 or more |");
        output.WriteLine($"| Two threads against one | {one.Stage("predict") / two.Stage("predict"):0.00} times as fast | 1.8 or more |");

        // One thread still leaves the other core to the compiler, so the steady state is shown too.
        var (town, points) = (RealTowns.Lorient(), RealTowns.LorientPoints().ToArray());
        double Seconds(int threads)
        {
            var clock = Stopwatch.StartNew();
            new Predictor(town).Predict(points, threads, null, CancellationToken.None);
            return clock.Elapsed.TotalSeconds;
        }

        var pairs = Enumerable.Range(0, Repeats).Select(_ => (One: Seconds(1), Two: Seconds(2))).ToList();
        var (alone, together) = (pairs.Min(pair => pair.One), pairs.Min(pair => pair.Two));
        output.WriteLine(
            $"| The same two, once the code is compiled | {points.Length / together:N0} points a second; {alone / together:0.00} times as fast | |");
    }

    private static void EngineAlone(TextWriter output)
    {
        var town = RealTowns.Lorient();
        var points = RealTowns.LorientPoints().Where((_, i) => i % 4 == 0).ToArray();
        var seconds = SecondsForEach(town, points);
        var reference = new ReferenceIntegrator(town);
        var before = Environment.CpuUsage.TotalTime;
        var sampled = points.Where((_, i) => i % 100 == 0).Select(point => reference.At(point.Position, point.HeightM)).ToList();
        var referenceSeconds = (Environment.CpuUsage.TotalTime - before).TotalSeconds / sampled.Count;
        output.WriteLine($"| Against the reference integrator, 1 thread each | {referenceSeconds / seconds:N0} times as fast | |");
        output.WriteLine($"| Without AVX-512 | {SecondsForEach(town, points, portable: true) / seconds:0.00} times the cost | |");

        var four = town with
        {
            ScenarioCount = 4,
            Roads = [.. town.Roads.Select(
            road => road with { Scenarios = [.. Enumerable.Repeat(road.Scenarios[0], 4)] })]
        };
        output.WriteLine(
            $"| Four traffic scenarios against one | {SecondsForEach(four, points) / seconds:0.00} times the cost | 1.3 or less |");

        var camden = RealTowns.Camden();
        camden = camden with { Settings = camden.Settings with { Reflections = true } };
        var facades = RealTowns.FacadeSample(camden, 2000, seed: 1);
        var onTerrain = SecondsForEach(camden with { Terrain = RealTowns.CamdenTerrain() }, facades) / SecondsForEach(camden, facades);
        output.WriteLine($"| Camden on 50 m terrain against flat | {onTerrain:0.00} times the cost | 2 or less |");
    }

    private static void Area(TextWriter output)
    {
        static double Seconds(int dwellings)
        {
            using var folder = new TempFolder();
            return Best(1, new Region(dwellings).Write(folder), folder, threads: 2).Stage("predict");
        }

        output.WriteLine(
            $"| A suburb of 200,000 dwellings against 20,000 | {Seconds(200_000) / Seconds(20_000):0.0} times the cost | 12 or less |");
    }

    private static void WholeCamden(TempFolder folder, TextWriter output)
    {
        var run = Best(
            1, Needs.SharedData("camden/project.toml"), folder, threads: 2, "appraisal.study_distance=10000",
            "acoustics.search_radius=2000",
            $"terrain.source={Path.Combine(Needs.SharedData("camden/terrain"), "*.asc")}",
            $"railways.source={Needs.SharedData("camden/railways.geojson")}", $"trains.source={Needs.SharedData("camden/trains.csv")}");
        output.WriteLine(
            $"| All Camden with terrain, reflections and rail | {run.PeakMegabytes:0} MB, {run.Stage("predict"):0.0} s to predict | under 1,000 MB |");
    }

    private static double SecondsForEach(Scene scene, PointSite[] sites, bool portable = false)
    {
        var predictor = new Predictor(scene, portable);
        return Enumerable.Range(0, Repeats).Min(_ =>
        {
            var before = Environment.CpuUsage.TotalTime;
            predictor.Predict(sites, 1, null, default);
            return (Environment.CpuUsage.TotalTime - before).TotalSeconds / sites.Length;
        });
    }
}
