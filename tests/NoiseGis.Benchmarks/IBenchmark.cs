namespace NoiseGis.Benchmarks;

/// <summary>One named measurement. Implementations are found by reflection.</summary>
internal interface IBenchmark
{
    string Name { get; }

    /// <summary>Measures, and writes the figures and their ratios as a Markdown table.</summary>
    void Run(TextWriter output);
}
