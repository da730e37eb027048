using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Running;
using NoiseGis.Reporting.Documents;
using NoiseGis.Reporting.Files;
using NoiseGis.Reporting.Html;
using NoiseGis.Reporting.Topics;
using NoiseGis.Reporting.Workbook;

namespace NoiseGis.Reporting.Validation;

/// <summary>All that <c>validate</c> or <c>comply</c> has to say about a table.</summary>
/// <param name="inputs">The table itself comes first.</param>
internal abstract class TableReport(IReadOnlyList<InputRecord> inputs, IReadOnlyList<Warning> warnings)
{
    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public abstract bool Passed { get; }

    public abstract IEnumerable<string> ConsoleLines { get; }

    public IReadOnlyList<Warning> Warnings => warnings;

    /// <summary>The name of the files. It is not a run's, so they can share a run's folder.</summary>
    public abstract string FileStem { get; }

    public string Json
    {
        get
        {
            var json = Keys();
            json.Insert(0, "format", 1);
            json["warnings"] = warnings.ToJsonArray(warning => new JsonObject
            {
                ["code"] = warning.Code,
                ["count"] = warning.Count,
                ["message"] = warning.Message,
                ["examples"] = warning.Examples.ToJsonArray(example => example),
            });
            return json.ToJsonString(Layout);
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
            new Paragraph($"Judged by NoiseGis {Product.Version} against the Road "
                + "noise model validation guideline (Transport for NSW, August 2022)."),
            new Table("Inputs", [new("File"), new("Rows", NumberFormat.Whole), new("SHA-256") { IsCode = true }],
                [.. inputs.Select(input => new Cell[] { input.Source, input.Features, input.Sha256 })]),
            .. warnings.Select(warning => new Paragraph(
                warning.Message + (warning.Examples.Count > 0 ? $" For example: {string.Join(", ", warning.Examples)}." : ""),
                Tone.Caution)),
        ]);
}
