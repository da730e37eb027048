namespace NoiseGis.Inputs.Columns;

/// <summary>Which scenarios a value was given for. Where a field has two forms, the later in this list wins.</summary>
internal enum GivenFor
{
    None,
    AllScenarios,
    OneYear,
    OneCase,
    OneCaseAndYear,

    /// <summary>It is in a table that was joined for some scenarios alone.</summary>
    ItsOwnTable,
}

/// <summary>Where one field's value comes from in one scenario.</summary>
/// <param name="Name">Our name under which it was found, such as <c>flow_ds</c>.</param>
/// <param name="Found">The columns of that name. Where there are several, they must agree.</param>
/// <param name="Default">For an absent column or an empty cell.</param>
/// <param name="Values">Their value to ours.</param>
/// <param name="StatedUnit">The unit that the project gives for the field, which holds for its default too.</param>
/// <param name="Plainer">The columns that this one takes the place of, such as <c>flow</c> for <c>flow_ds</c>.</param>
internal sealed record FieldBinding(
    string Name,
    LayerColumn[] Found,
    FieldSetting<object>? Default,
    IReadOnlyDictionary<string, object>? Values,
    string? StatedUnit,
    GivenFor GivenFor,
    LayerColumn[] Plainer)
{
    public LayerColumn? Column { get; } = Found.FirstOrDefault();

    public bool Exists => Found.Length > 0 || Default is not null;

    /// <summary>The field, and its column where that is called something else.</summary>
    public string Describe(LayerColumn? column) => column switch
    {
        { Join: { } join } => $"{Name} (column \"{column.Name}\" of {join.Source.Name})",
        not null when Cells.ColumnKey(column.Name) != Cells.ColumnKey(Name) => $"{Name} (column \"{column.Name}\")",
        _ => Name,
    };
}
