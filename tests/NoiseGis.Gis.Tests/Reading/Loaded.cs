using System.Text.Json;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Formats;

namespace NoiseGis.Gis.Tests.Reading;

/// <summary>All that a reader gives for one file.</summary>
internal sealed record Loaded(
    string Name, string[] Columns, Feature[] Features, DecimalMark Mark, CoordinateReference? Crs, string[] Notes, string?[] Units)
{
    /// <summary>The header and each row, with a bar between the values.</summary>
    public string[] Lines =>
        [string.Join('|', Columns), .. Features.Select(feature => string.Join('|', feature.Values.Select(Cells.Text)))];

    public static Loaded From(string path, SourceOptions? options = null)
    {
        using var source = FeatureFiles.Open(path, options ?? new());
        var features = source.Read().ToArray();
        return new(source.Name, [.. source.Columns], features, source.DecimalMark, source.ReadCrs(),
            [.. source.Notes.Select(note => $"{JsonNamingPolicy.SnakeCaseLower.ConvertName($"{note.Kind}")} {note.Count}")], [.. source.Columns.Select((_, index) => source.UnitOf(index))]);
    }

    public static string Refusal(string path, SourceOptions? options = null) =>
        Assert.Throws<InputException>(() => From(path, options)).Message;

    public object? Cell(int feature, string column) => Features[feature].Values[Array.IndexOf(Columns, column)];

    public double Number(int feature, string column)
    {
        Assert.True(Cells.TryNumber(Cell(feature, column), Mark, ["%", "dB"], out var value, out var why), why);
        return value;
    }
}
