using System.Globalization;
using NetTopologySuite.Geometries;
using NoiseGis.Acoustics;
using NoiseGis.Gis;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Input;

/// <summary>
/// One feature, read by our field names. A getter returns null for a value that is empty or bad, and records what was
/// bad; the run stops after reading, so a caller may carry on with any stand-in.
/// </summary>
internal sealed class LayerRow(LayerReader layer, Feature feature, object?[] values, bool hasIdField)
{
    // A field is read once for each scenario, but a feature is counted once.
    private HashSet<string>? reported;

    /// <summary>The <c>id</c> field, else the feature's number.</summary>
    public string Id => field ??= OwnId ?? feature.Number.ToString(CultureInfo.InvariantCulture);

    /// <summary>Valid, flat and in the working CRS; null if the feature has none of use.</summary>
    public Geometry? Geometry { get; set; }

    public ScenarioSet Scenarios => layer.Scenarios;

    private string? OwnId => hasIdField && layer.Binding(CommonFields.Id, Scenarios.All[0]).Column is { } column ? Cells.Text(values[column]) : null;

    public static string Place(IFeatureSource source, Feature feature) =>
        feature.Row is { } row ? $"{source.Name}, row {row}" : $"{source.Name}, feature {feature.Number}";

    /// <param name="scenario">Leave it out for a field that does not vary.</param>
    public string? Text(Field field, Scenario? scenario = null) => Cells.Text(Cell(Bind(field, scenario)));

    public double? Number(NumberField field, Scenario? scenario = null)
    {
        var binding = Bind(field, scenario);
        if (Cell(binding) is not { } cell)
        {
            return null;
        }

        if (cell is string word && field.Names is { } names && names.TryGetValue(word.Trim(), out var named))
        {
            return named;
        }

        var mark = binding.Column is { } column ? (layer.JoinOf(column)?.Source ?? layer.Source).DecimalMark : DecimalMark.Point;
        if (!Cells.TryNumber(cell, mark, field.Suffixes, out var number, out var why))
        {
            var words = field.Names is null ? "" : $", or one of {string.Join(", ", field.Names.Keys)}";
            Refuse(binding, cell, $"must be a number{(field.Unit.Length > 0 ? " in " + field.Unit : "")}{words}. {why}".TrimEnd());
            return null;
        }

        if (number < field.Min || number > field.Max || (field.Whole && !double.IsInteger(number)))
        {
            var range = string.Create(CultureInfo.InvariantCulture, $"from {field.Min:#,0.##} to {field.Max:#,0.##} {field.Unit}").TrimEnd();
            Refuse(binding, cell, $"must be a {(field.Whole ? "whole " : "")}number {range}. Correct it; if it stands for no data, supply the real value.");
            return null;
        }

        return number;
    }

    /// <summary>A number that must be there: an empty one is a problem, never a zero.</summary>
    public double Required(NumberField field, Scenario? scenario = null)
    {
        var number = Number(field, scenario);
        if (number is null && Cell(Bind(field, scenario)) is null)
        {
            Missing(field, scenario);
        }

        return number ?? field.Min;
    }

    /// <summary>A number with a standard value. An empty cell in a column that exists is counted in a warning.</summary>
    public double Number(NumberField field, Scenario scenario, double standard)
    {
        var number = Number(field, scenario);
        if (number is null && Bind(field, scenario).Column is not null)
        {
            Warn("value_defaulted", string.Create(CultureInfo.InvariantCulture, $"features have an empty {field.Name}, which was taken as {standard}."));
        }

        return number ?? standard;
    }

    public bool? Flag(Field field, Scenario? scenario = null)
    {
        var binding = Bind(field, scenario);
        var cell = Cell(binding);
        var flag = cell is null ? null : Cells.Flag(cell);
        if (cell is not null && flag is null)
        {
            Refuse(binding, cell, $"must be true or false (or yes, no, 1, 0). Correct it, or map it in {layer.Section}.values.{field.Name}.");
        }

        return flag;
    }

    /// <summary>The scenarios in which a yes-or-no field is true.</summary>
    public ScenarioMask Where(Field field, bool standard) => Scenarios.Where(scenario => Flag(field, scenario) ?? standard);

    /// <param name="choices">Keyed by our values, without regard to case.</param>
    public T? Choice<T>(Field field, Scenario? scenario, IReadOnlyDictionary<string, T> choices)
        where T : struct
    {
        if (Text(field, scenario) is not { } text)
        {
            return null;
        }

        if (choices.TryGetValue(text.Replace(' ', '_'), out var choice))
        {
            return choice;
        }

        Refuse(Bind(field, scenario), text, $"must be one of {string.Join(", ", choices.Keys)}. Correct it, or map it in {layer.Section}.values.{field.Name}.");
        return null;
    }

    public void Missing(Field field, Scenario? scenario)
    {
        var binding = Bind(field, scenario);
        var absent = scenario is null ? "" : $", set present_{scenario.Case} to false if the feature does not exist then";
        Problem(binding.Name, $"{Describe(binding)} is empty. Fill it in{absent}, or give {layer.Section}.defaults.{field.Name}.");
    }

    /// <param name="fieldName">Groups problems of a kind.</param>
    /// <param name="text">What is wrong, and the remedy.</param>
    public void Problem(string fieldName, string text)
    {
        if ((reported ??= []).Add(fieldName))
        {
            var id = OwnId is { } own ? $" (id {own})" : "";
            layer.Findings.Problem($"{Place(layer.Source, feature)}{id}: {text}", $"{layer.Source.Name}, {fieldName}");
        }
    }

    /// <param name="text">Follows the layer's name, and speaks of all such features: "features have no geometry."</param>
    public void Warn(string code, string text)
    {
        if ((reported ??= []).Add(text))
        {
            layer.Findings.Warn(code, $"{layer.Section}: {text}", Id);
        }
    }

    private FieldBinding Bind(Field field, Scenario? scenario) => layer.Binding(field, scenario ?? Scenarios.All[0]);

    private object? Cell(FieldBinding binding)
    {
        var cell = binding.Column is { } column ? values[column] : null;
        if (Cells.IsEmpty(cell))
        {
            if (binding is { Column: not null, Default: { } standIn })
            {
                Warn("value_defaulted", $"features have an empty {binding.Name}, and took the project's default of {Cells.Text(standIn.Value)}.");
            }

            return binding.Default?.Value;
        }

        if (binding.Values is { } map && (map.TryGetValue(Cells.Text(cell)!, out var ours) || map.TryGetValue("*", out ours)))
        {
            return Cells.IsEmpty(ours) ? binding.Default?.Value : ours;
        }

        return cell;
    }

    private void Refuse(FieldBinding binding, object cell, string rule)
    {
        if (binding.Default is { } standIn && ReferenceEquals(cell, standIn.Value))
        {
            layer.Findings.Problem($"{standIn.Where} is \"{Cells.Text(cell)}\" but {rule}");
            return;
        }

        Problem(binding.Name, $"{Describe(binding)} is \"{Cells.Text(cell)}\" but {rule}");
    }

    private string Describe(FieldBinding binding)
    {
        if (binding.Column is not { } column)
        {
            return binding.Name;
        }

        var theirs = layer.ColumnName(column);
        return layer.JoinOf(column) is { } join ? $"{binding.Name} (column \"{theirs}\" of {join.Source.Name})"
            : Cells.ColumnKey(theirs) == Cells.ColumnKey(binding.Name) ? binding.Name
            : $"{binding.Name} (column \"{theirs}\")";
    }
}
