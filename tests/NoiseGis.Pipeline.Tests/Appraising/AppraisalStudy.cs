using NoiseGis.Gis;
using NoiseGis.Inputs.Projects;

namespace NoiseGis.Pipeline.Tests.Appraising;

/// <summary>A study written to a scratch folder and run through the pipeline.</summary>
internal sealed class AppraisalStudy(params string[] settings) : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly List<string> settings = ["scheme.years=[2027, 2042]", "scheme.crs=local", .. settings];
    private RunResults? results;

    public IEnumerable<string> WarningCodes => results!.Warnings.Select(warning => warning.Code);

    public static RunResults Sample(string name, params string[] overrides) =>
        Runs.Calculate(ProjectFile.Load(Repository.PathOf($"data-samples/{name}/project.toml"), overrides), new RunContext());

    /// <summary>Writes a file and points a key at it.</summary>
    public AppraisalStudy With(string key, string text)
    {
        settings.Add($"{key}='{folder.Write($"{key.Replace(".source", "", StringComparison.Ordinal).Split('.')[^1]}.csv", text)}'");
        return this;
    }

    /// <summary>Makes the study one of a single year and a single banded table.</summary>
    public AppraisalStudy WithTable(string text, string keys = "")
    {
        settings.AddRange(["scheme.years=[2027]", $"tables=[{{ source = '{folder.Write("table.csv", text)}'{keys} }}]"]);
        return this;
    }

    public AppraisalResults Run()
    {
        results = Runs.Calculate(ProjectFile.Load(null, settings), new RunContext());
        return results.Appraisal;
    }

    public OptionResult Option() => Run().Options.Single();

    public string Refusal() => Assert.Throws<InputException>(Run).Message;

    public void Dispose()
    {
        folder.Dispose();
    }
}
