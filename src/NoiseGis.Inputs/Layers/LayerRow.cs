namespace NoiseGis.Inputs.Layers;

/// <summary>
/// One feature, read by our field names. A getter returns null for a value that is empty or bad, and records what was
/// bad; the run stops after reading, so a caller may carry on with any stand-in.
/// </summary>
internal sealed class LayerRow(LayerReader layer, Feature feature, object?[] values) : IFeatureFields
{
    private bool rejected;
    private List<Remark>? heldBack;

    /// <summary>The <c>id</c> field, else the feature's number.</summary>
    public string Id => field ??= OwnId ?? feature.Number.ToString(CultureInfo.InvariantCulture);

    /// <summary>Valid, flat and in the working CRS; null if the feature has none of use.</summary>
    public Geometry? Geometry { get; set; }

    /// <summary>As it was drawn, with any Z in the source's own unit. In the working CRS, but not repaired.</summary>
    public Geometry? Drawn { get; set; }

    public ScenarioSet Scenarios => layer.Scenarios;

    public LayerReader Layer => layer;

    public Feature Feature => feature;

    /// <summary>The feature's own cells, then those of the joined tables.</summary>
    public object?[] Values => values;

    /// <summary>Its households or population come from a joined row that an earlier feature has taken too.</summary>
    public bool RepeatsResidents { get; set; }

    /// <summary>Set where the row stands for both directions of a road. Getters named Own read this one.</summary>
    public TwoWay? TwoWay { get; set; }

    /// <summary>The scenarios in which a join says that it does not exist.</summary>
    private ScenarioMask Absent { get; set; }

    /// <summary>A field is read once for each scenario, but a feature is counted once.</summary>
    private HashSet<string> Reported { get => field ??= []; init; }

    private string? OwnId => layer.IdColumn is { } column ? Cells.Text(values[column]) : null;

    public object? this[LayerColumn column] => values[column.Index];

    /// <summary>A row of the same feature, to take the other direction's cells.</summary>
    public LayerRow Twin() =>
        new(layer, feature, [.. values]) { Absent = Absent, Reported = Reported, rejected = rejected };

    public void MarkAbsent(ScenarioMask scenarios) => Absent = new(Absent.Bits | scenarios.Bits);

    /// <param name="scenario">Leave it out for a field that does not vary.</param>
    public string? Text(Field field, Scenario? scenario = null) =>
        (TwoWay?.Leader(scenario) ?? this).Cell(field, scenario).Text;

    /// <summary>Whether a field that does not vary has a value, good or bad.</summary>
    public bool Has(Field field) => Text(field) is not null;

    /// <summary>As <see cref="Text"/>, but an empty one is a problem.</summary>
    public string? RequiredText(Field field)
    {
        if (!Has(field))
        {
            Missing(field, null);
        }

        return Text(field);
    }

    public double? Number(NumberField field, Scenario? scenario = null) =>
        TwoWay is null ? OwnNumber(field, scenario) : TwoWay.Number(field, scenario);

    public double? Number(NumberField field, Scenario scenario, bool required) =>
        required ? Required(field, scenario) : Number(field, scenario);

    /// <summary>A number that must be there: an empty one is a problem, never a zero.</summary>
    public double Required(NumberField field, Scenario? scenario = null)
    {
        var number = Number(field, scenario);
        if (number is null && (TwoWay?.IsEmpty(field, scenario) ?? OwnIsEmpty(field, scenario)))
        {
            Missing(field, scenario);
        }

        return number ?? field.Min;
    }

    /// <summary>A number with a default. An empty cell in a column that exists is counted in a warning.</summary>
    public double OrDefault(NumberField field, Scenario scenario)
    {
        var (number, standard) = (Number(field, scenario), field.Default ?? 0);
        if (number is null && layer.HasColumn(field, scenario))
        {
            // Traffic with no heavy vehicles is several decibels quieter. The other defaults are typical values.
            var isHeavies = field.Name.Contains("heavy");
            Warn(
                Codes.ValueDefaulted.Unless(harmless: !isHeavies).AlwaysIf(grave: isHeavies),
                FormattableString.Invariant($"features have an empty {field.Name}, which was taken as {standard}."));
        }

        return number ?? standard;
    }

    /// <summary>Reads fields that may turn out not to matter, and returns what was found without raising it.</summary>
    public Remark[] HoldingBack(Action read)
    {
        heldBack = [];
        read();
        Remark[] remarks = [.. heldBack];
        heldBack = null;
        return remarks;
    }

    /// <summary>Reads a field whose name other data uses for other things, so that a bad value only warns.</summary>
    /// <param name="code">The warning, as grave as the field makes it.</param>
    public T? Leniently<T>(Field field, WarningCode code, Func<T?> read)
        where T : struct
    {
        T? value = null;
        foreach (var remark in layer.Has(field) ? HoldingBack(() => value = read()) : [])
        {
            if (remark.Code is null)
            {
                Warn(code, $"features have a {field.Name} that was not understood or used. {CorrectOrMap(field)}");
            }
            else
            {
                layer.Findings.Raise(remark, Id);
            }
        }

        return value;
    }

    public bool Flag(FlagField field, Scenario? scenario = null) => GivenFlag(field, scenario) ?? field.Default;

    public bool? GivenFlag(FlagField field, Scenario? scenario = null) =>
        TwoWay is null ? OwnFlag(field, scenario) : TwoWay.Flag(field, scenario);

    /// <summary>The scenarios in which a yes-or-no field is true.</summary>
    public ScenarioMask Where(FlagField field) => Scenarios.Where(scenario => Flag(field, scenario));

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

        Cell(field, scenario).Refuse(this, $"must be one of {string.Join(", ", choices.Keys)}. {CorrectOrMap(field)}");
        return null;
    }

    /// <summary>A stand-in for the missing figure would be valued as people moving in or out.</summary>
    public void RequireInBothCases(ScenarioMask present, NumberField field, Func<Scenario, double?> figure)
    {
        foreach (var with in Scenarios.All)
        {
            var without = Scenarios.Without(with);
            var isInBoth = present.Has(with.Index) && present.Has(without.Index);
            if (isInBoth && figure(with).HasValue != figure(without).HasValue)
            {
                var (has, lacks) = figure(with).HasValue ? (with, without) : (without, with);
                Problem(
                    layer.Binding(field, lacks).Name,
                    $"{field.Name} is given for {has.Suffix} but not for {lacks.Suffix}. Give it for both.");
            }
        }
    }

    /// <inheritdoc cref="Problem(string, string)"/>
    public void Problem(Field field, string text) => Problem(field.Name, text);

    /// <param name="fieldName">Groups problems of a kind.</param>
    /// <param name="text">What is wrong, and the remedy.</param>
    public void Problem(string fieldName, string text)
    {
        if (Reported.Add(fieldName))
        {
            var id = OwnId is { } own ? $" (id {own})" : "";
            var (message, kind) = ($"{layer.Source.Place(feature)}{id}: {text}", $"{layer.Source.Name}, {fieldName}");
            heldBack?.Add(new Remark(message, null, kind));
            if (heldBack is null)
            {
                layer.Findings.Problem(message, kind);
            }
        }
    }

    /// <summary>A problem that leaves fields empty, which are then not reported again.</summary>
    public void Reject(string kind, string text)
    {
        Problem(kind, text);
        rejected = true;
    }

    /// <param name="text">Follows the layer's name, and speaks of all alike: "features have no geometry."</param>
    public void Warn(WarningCode code, string text)
    {
        if (Reported.Add(text))
        {
            heldBack?.Add(new Remark($"{layer.Section}: {text}", code.Name, null));
            if (heldBack is null)
            {
                layer.Warn(code, text, Id);
            }
        }
    }

    public bool IsPresent(Scenario scenario) => OwnFlag(CommonFields.Present, scenario) ?? true;

    public bool OwnIsEmpty(Field field, Scenario? scenario) => Cell(field, scenario).Value is null;

    public bool? OwnFlag(FlagField field, Scenario? scenario)
    {
        if (scenario is not null && Absent.Has(scenario.Index) && field == CommonFields.Present)
        {
            return false;
        }

        var cell = Cell(field, scenario);
        var flag = Cells.Flag(cell.Value);
        if (cell.Value is not null && flag is null)
        {
            cell.Refuse(this, $"must be true or false (or yes, no, 1, 0). {CorrectOrMap(field)}");
        }

        return flag;
    }

    public double? OwnNumber(NumberField field, Scenario? scenario) =>
        Cell(field, scenario) is { Value: not null } cell ? cell.ToNumber(field, this) : null;

    private FieldCell Cell(Field field, Scenario? scenario)
    {
        var cell = FieldCell.Read(this, field, layer.Binding(field, scenario));
        if (cell is { Value: null, Binding.Plainer.Length: > 0 } && scenario is not null && !rejected)
        {
            RefuseGap(field, scenario, cell.Binding);
        }

        return cell;
    }

    /// <summary>An empty surface_ds beside a filled surface may mean "as before" or "none". Money differs.</summary>
    private void RefuseGap(Field field, Scenario scenario, FieldBinding binding)
    {
        var filled = Array.Find(binding.Plainer, column => SaysSomething(this[column]));
        if (filled is not null && (field == CommonFields.Present || IsPresent(scenario)))
        {
            Problem(
                binding.Name,
                $"{binding.Describe(binding.Column)} is empty, but the column \"{filled.Name}\" has a value, "
                + "which an empty cell does not fall back to. "
                + $"Fill it in, or rename \"{filled.Name}\" for the case that it belongs to.");
        }

        bool SaysSomething(object? cell) =>
            !TableGeometry.IsMissing(cell) && (field is not FlagField flag || Cells.Flag(cell) != flag.Default);
    }

    private void Missing(Field field, Scenario? scenario)
    {
        var binding = layer.Binding(field, scenario);
        var ifAbsent = (scenario, binding.Column?.Scenario) switch
        {
            (null, _) => "",
            (_, null) => $", set present_{scenario.Case} to false if the feature does not exist then",
            _ => ", set unmatched = \"absent\" in the join if features with no row do not exist then",
        };
        if (!rejected)
        {
            Problem(
                binding.Name,
                $"{binding.Describe(binding.Column)} is empty. Fill it in{ifAbsent}, "
                + $"or give {layer.Section}.defaults.{field.Name}.");
        }
    }

    private string CorrectOrMap(Field field) => $"Correct it, or map it in {layer.Section}.values.{field.Name}.";
}
