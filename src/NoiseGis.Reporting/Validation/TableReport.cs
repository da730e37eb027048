using NoiseGis.Reporting.Files;
using NoiseGis.Reporting.Html;
using NoiseGis.Reporting.Topics;
using NoiseGis.Reporting.Workbook;

namespace NoiseGis.Reporting.Validation;

/// <summary>All that <c>validate</c> or <c>comply</c> has to say about a table.</summary>
/// <param name="inputs">The table itself comes first.</param>
/// <param name="fileStem">The name of the files. It is not a run's, so they can share a run's folder.</param>
internal abstract class TableReport(string fileStem, IReadOnlyList<InputRecord> inputs, IReadOnlyList<Warning> warnings)
{
    public abstract bool Passed { get; }

    public abstract IEnumerable<string> ConsoleLines { get; }

    public IReadOnlyList<Warning> Warnings => warnings;

    public string FileStem => fileStem;

    public string Json
    {
        get
        {
            var json = Keys();
            json.Insert(0, "format", 1);
            json["warnings"] = warnings.ToJson();
            return json.ToJsonString(SummaryJson.Readable);
        }
    }

    protected abstract Section Findings { get; }

    public void Write(string folder, CancellationToken cancel)
    {
        var findings = Findings;
        var document = new Document(inputs[0].Source, findings.Title, [findings, Basis()]);
        new OutputFolder(folder).Replace(
            staging =>
            {
                File.WriteAllText(Path.Combine(staging, FileStem + ".json"), Json + "\n");
                WorkbookWriter.Write(Path.Combine(staging, FileStem + ".xlsx"), document, cancel);
                ReportWriter.Write(Path.Combine(staging, FileStem + ".html"), document, cancel);
            },
            cancel);
    }

    protected abstract JsonObject Keys();

    private Section Basis() => new(
        "Basis",
        [
            new Paragraph(
                $"Judged by NoiseGis {Product.Version} against the Road noise model validation guideline "
                + "(Transport for NSW, August 2022)."),
            Table.Of("Inputs", inputs, input =>
            [
                new("File", input.Source),
                new("Rows", input.Features, Whole),
                new("SHA-256", input.Sha256, IsCode: true),
            ]),
            .. warnings.Select(warning => new Paragraph(warning.WithExamples(5), Tone.Caution)),
        ]);
}
