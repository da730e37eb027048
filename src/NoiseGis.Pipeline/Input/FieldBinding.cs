namespace NoiseGis.Pipeline.Input;

/// <summary>Where one field's value comes from in one scenario.</summary>
/// <param name="Name">Our name under which it was found, such as <c>flow_ds</c>.</param>
/// <param name="Column">Its place among the layer's columns, or null if it has none.</param>
/// <param name="Default">For an absent column or an empty cell.</param>
/// <param name="Values">Their value to ours.</param>
internal sealed record FieldBinding(string Name, int? Column, FieldSetting<object>? Default, IReadOnlyDictionary<string, object>? Values)
{
    public bool Exists => Column is not null || Default is not null;
}
