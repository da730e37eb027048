using NoiseGis.Inputs.Surveys;
using static NoiseGis.Model.Catalogues.LoggerFields;
using static NoiseGis.Model.Catalogues.ValidationFields;

namespace NoiseGis.Inputs.Tables;

/// <summary>Reads measured and predicted levels from any software: a row to a logger, or to each period.</summary>
internal sealed class ValidationTable(LayerReader layer)
{
    private static readonly LevelColumns Plain = new(null, Measured, Predicted);

    /// <summary>In order of preference. The second has the headings of the guideline's own table.</summary>
    private static readonly LevelColumns[][] Layouts =
    [
        [Plain],
        [new(null, MeasuredExisting, PredictedExisting)],
        [new(Comparison.Day, MeasuredDay, PredictedDay), new(Comparison.Night, MeasuredNight, PredictedNight)],
    ];

    private readonly Spellings ids = new(), periods = new(), catchments = new();
    private readonly Dictionary<string, LoggerPlace> places = [];
    private readonly HashSet<(string Id, string? Period)> seen = [];

    public static TableResult<List<Comparison>> Read(
        string path, IEnumerable<string> overrides, RunContext context) =>
        LoneTable.Read(path, overrides, LayerKind.ValidationTable, context, layer => new ValidationTable(layer).Read());

    private List<Comparison> Read()
    {
        var layout = Layouts.Select(each => Array.FindAll(each, columns => layer.Has(columns.Measured)))
            .FirstOrDefault(found => found.Length > 0, [Plain]);
        if (!layer.Require([.. layout.SelectMany(columns => new[] { columns.Measured, columns.Predicted })]))
        {
            return [];
        }

        var comparisons = layer.Rows().SelectMany(row => Read(row, layout)).ToList();

        // What one row says of a logger's place holds for its other rows.
        return comparisons.ConvertAll(comparison => comparison with { Logger = places[comparison.Logger.Id] });
    }

    private IEnumerable<Comparison> Read(LayerRow row, LevelColumns[] layout)
    {
        var idField = layer.Has(CommonFields.Id) || !layer.Has(Reference) ? CommonFields.Id : Reference;
        var id = ids.Of(row.Text(idField) ?? row.Id);
        bool IsGiven(LevelColumns columns) => row.Has(columns.Measured);
        if (id.StartsWith("median", StringComparison.OrdinalIgnoreCase) && !layout.Any(IsGiven))
        {
            row.Warn(Codes.RowsSkipped, "the table's own median was not read as a logger.");
            yield break;
        }

        if (layer.Has(idField) && !row.Has(idField))
        {
            row.Problem(idField, $"{idField.Name} is empty. Name the logger on every row.");
        }

        // A logger may lack a whole period, but not every one.
        var given = Array.FindAll(layout, IsGiven);
        var place = Place(row, id);
        foreach (var columns in given.Length > 0 ? given : layout[..1])
        {
            var period = columns.Period ?? periods.PeriodOf(row);
            if (!seen.Add((id, period)))
            {
                row.Problem(CommonFields.Id, period is null
                    ? $"{id} is on an earlier row too. Keep one row for each logger, or add a period column."
                    : $"{id} has a {period} level on an earlier row too. Keep one row for each logger and period.");
            }

            yield return new Comparison(place, period, Needed(row, columns.Measured), Needed(row, columns.Predicted));
        }
    }

    private static double Needed(LayerRow row, NumberField field)
    {
        if (!row.Has(field))
        {
            row.Problem(
                field,
                $"{field.Name} is empty, so this logger cannot be compared. Give the level, or remove the row.");
        }

        return row.Number(field) ?? field.Min;
    }

    private LoggerPlace Place(LayerRow row, string id)
    {
        var earlier = places.GetValueOrDefault(id) ?? new LoggerPlace(id);
        var catchment = catchments.Of(row.Text(Catchment));
        if (catchment is not null && earlier.Catchment is { } other && other != catchment)
        {
            row.Problem(
                Catchment,
                $"catchment is \"{catchment}\", but an earlier row has {id} in \"{other}\". "
                + "Give each logger its own id.");
        }

        return places[id] = earlier with
        {
            Catchment = catchment ?? earlier.Catchment,
            DistanceM = row.Number(Distance) ?? earlier.DistanceM,
            ViewDegrees = row.Number(View) ?? earlier.ViewDegrees,
            Facade = row.GivenFlag(Facade) ?? earlier.Facade,
            Note = row.Text(Note) is { } note && note != earlier.Note
                ? $"{earlier.Note} {note}".TrimStart()
                : earlier.Note,
        };
    }

    private sealed record LevelColumns(string? Period, NumberField Measured, NumberField Predicted);
}
