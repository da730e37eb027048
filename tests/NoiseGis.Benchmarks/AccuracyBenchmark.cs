using NoiseGis.Testing.Reference;

namespace NoiseGis.Benchmarks;

/// <summary>The engine against the reference integrator, on samples too large for the tests.</summary>
internal sealed class AccuracyBenchmark : IBenchmark
{
    public string Name => "accuracy";

    public void Run(TextWriter output)
    {
        output.WriteLine("| Scene | Levels | Mean error | Within 0.5 dB | Worst | Change within 0.1 dB |");
        output.WriteLine("|---|--:|--:|--:|--:|--:|\n| Target | | 0.1 dB | 99% | 1.5 dB | 99% |");
        Measure("Lorient, at 600 m", RealTowns.Lorient(), 300);
        Measure("Camden and its scheme", RealTowns.CamdenScheme(), 400);
        Measure("A generated motorway town and its scheme", MotorwayTown.Of(seed: 7), 600);
        Measure("Camden with terrain, ground cover and rail", RealTowns.WholeCamden(), 100);

        void Measure(string name, Scene town, int points)
        {
            var sites = RealTowns.FacadeSample(town, points, seed: 7, upperFloors: true);
            var agreement = Agreement.Of(town, sites, withChange: town.ScenarioCount > 1);
            var changes = town.ScenarioCount > 1 ? $"{100 * agreement.ShareOfChangesWithinTenth:0.0}%" : "";
            output.WriteLine(
                $"| {name} | {agreement.Levels} | {agreement.MeanDb:0.000} dB | {100 * agreement.ShareWithinHalfDb:0.0}% "
                + $"| {agreement.WorstDb:0.00} dB | {changes} |");
        }
    }
}
