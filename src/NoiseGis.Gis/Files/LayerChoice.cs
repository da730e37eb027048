namespace NoiseGis.Gis.Files;

/// <summary>Picks one of the layers, sheets or files that a container holds.</summary>
internal static class LayerChoice
{
    /// <summary>The one that is named, whatever its case, or the only one.</summary>
    /// <param name="kind">What the container calls them, such as "sheet".</param>
    public static string Choose(IReadOnlyList<string> names, string? wanted, string container, string kind)
    {
        if (names.Count == 0)
        {
            throw new InputException($"{container} has no {kind} that can be read. Export it again.");
        }

        List<string> matches = wanted is null ? [.. names]
            : names.Contains(wanted) ? [wanted]
            : [.. names.Where(name => Cells.ColumnKey(name) == Cells.ColumnKey(wanted))];
        var problem = wanted is null ? $"more than one {kind}" : $"no one {kind} called \"{wanted}\"";
        var choices = string.Join(", ", names.Take(30).Select(name => $"\"{name}\""));
        return matches.Count == 1
            ? matches[0]
            : throw new InputException($"{container} has {problem}. Set layer to one of: {choices}.");
    }
}
