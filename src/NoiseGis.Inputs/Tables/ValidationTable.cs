using NoiseGis.Inputs.Layers;
using NoiseGis.Inputs.Surveys;
using static NoiseGis.Model.Catalogues.LoggerFields;
using static NoiseGis.Model.Catalogues.ValidationFields;

namespace NoiseGis.Inputs.Tables;

/// <summary>Reads measured and predicted levels from any software: a row for each logger and period, or for each logger.</summary>
internal sealed class ValidationTable(LayerReader layer)
{
    private static readonly LevelColumns Plain = new(null, Measured, Predicted);

    /// <summary>The headings of the guideline's own table.</summary>
    private static readonly LevelColumns Existing = new(null, MeasuredExisting, PredictedExisting);

    private static readonly LevelColumns[] ByPeriod =
        [new(Comparison.Day, MeasuredDay, PredictedDay), new(Comparison.Night, MeasuredNight, PredictedNight)];

    private readonly Spellings ids = new(), periods = new(), catchments = new();
    private readonly Dictionary<string, LoggerPlace> places = [];
    private readonly HashSet<(string Id, string? Period)> seen = [];

    public static TableResult<List<Comparison>> Read(string path, IEnumerable<string> overrides, RunContext context) =>
        LoneTable.Read(path, overrides, LayerKind.ValidationTable, context, layer => new ValidationTable(layer).Read());

    private List<Comparison> Read()
    {
        var byPeriod = Array.FindAll(ByPeriod, columns => layer.Has(columns.Measured));
        LevelColumns[] layout = layer.Has(Plain.Measured)
            ? [Plain]
            : layer.Has(Existing.Measured) ? [Existing] : byPeriod.Length > 0 ? byPeriod : [Plain];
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
        if (id.StartsWith("median", StringComparison.OrdinalIgnoreCase) && layout.All(columns => row.Text(columns.Measured) is null))
        {
            row.Warn(Codes.RowsSkipped, "the table's own median was not read as a logger.");
            yield break;
        }

        if (layer.Has(idField) && row.Text(idField) is null)
        {
            row.Problem(idField.Name, $"{idField.Name} is empty. Name the logger on every row.");
        }

        // A logger may lack a whole period, but not every one.
        var given = Array.FindAll(layout, columns => row.Text(columns.Measured) is not null);
        var place = Place(row, id);
        foreach (var columns in given.Length > 0 ? given : layout[..1])
        {
            var period = columns.Period ?? periods.PeriodOf(row);
            if (!seen.Add((id, period)))
            {
                row.Problem("id", period is null
                    ? $"{id} is on an earlier row too. Keep one row for each logger, or add a period column."
                    : $"{id} has a {period} level on an earlier row too. Keep one row for each logger and period.");
            }

            yield return new Comparison(place, period, Needed(row, columns.Measured), Needed(row, columns.Predicted));
        }
    }

    private static double Needed(LayerRow row, NumberField field)
    {
        if (row.Text(field) is null)
        {
            row.Problem(field.Name, $"{field.Name} is empty, so this logger cannot be compared. Give the level, or remove the row.");
        }

        return row.Number(field) ?? field.Min;
    }

    private LoggerPlace Place(LayerRow row, string id)
    {
        var (earlier, catchment) = (places.GetValueOrDefault(id) ?? new LoggerPlace(id), catchments.Of(row.Text(Catchment)));
        if (catchment is not null && earlier.Catchment is { } other && other != catchment)
        {
            row.Problem(Catchment.Name,
                $"catchment is \"{catchment}\", but an earlier row has {id} in \"{other}\". Give each logger its own id.");
        }

        return places[id] = earlier with
        {
            Catchment = catchment ?? earlier.Catchment,
            DistanceM = row.Number(Distance) ?? earlier.DistanceM,
            ViewDegrees = row.Number(View) ?? earlier.ViewDegrees,
            Facade = row.GivenFlag(Facade) ?? earlier.Facade,
            Note = row.Text(Note) is { } note && note != earlier.Note ? $"{earlier.Note} {note}".TrimStart() : earlier.Note,
        };
    }

    private sealed record LevelColumns(string? Period, NumberField Measured, NumberField Predicted);
}
