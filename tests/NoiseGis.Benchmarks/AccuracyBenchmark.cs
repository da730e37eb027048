using NoiseGis.Testing.Reference;

namespace NoiseGis.Benchmarks;

/// <summary>The engine against the reference integrator, on samples too large for the tests.</summary>
internal sealed class AccuracyBenchmark : IBenchmark
{
    public string Name => "accuracy";

    public void Run(TextWriter output)
    {
        output.WriteLine(
            "| Scene | Levels | Mean error | Within 0.5 dB | Worst |\n|---|---|---|---|---|\n| Target | | 0.1 dB | 99% | 1.5 dB |");
        Measure("Lorient", RealTowns.Lorient(), 300);
        Measure("Camden", RealTowns.Camden(), 300);
        Measure("Camden with terrain, reflections, ground cover and rail", RealTowns.WholeCamden(), 200);

        void Measure(string name, Scene town, int points)
        {
            var (levels, meanDb, share, worstDb) = Agreement.Of(town, RealTowns.FacadeSample(town, points, seed: 7));
            output.WriteLine($"| {name} | {levels} | {meanDb:0.000} dB | {100 * share:0.0}% | {worstDb:0.00} dB |");
        }
    }
}
