using Npgsql.Schema;

namespace NoiseGis.Gis.PostGis.Reading;

/// <summary>One column of a table or query, and how its values become cells.</summary>
/// <param name="Alias">Its name in our own SQL. A query's columns may share a name or have none.</param>
/// <param name="Type">PostgreSQL's internal name for its type, such as int4.</param>
/// <param name="Origin">The table and column that it comes from unchanged, or zeros for a computed one.</param>
internal sealed record SourceColumn(string Name, string Alias, string Type, (uint Table, short Number) Origin)
{
    public bool IsSpatial => Type is "geometry" or "geography";

    public bool IsInteger => Type is "int2" or "int4" or "int8";

    /// <summary>A real goes by way of text, since widening it would turn 67.1 into 67.09999847.</summary>
    public string Select => Type switch
    {
        "bool" or "float8" => Alias,
        "float4" => $"{Alias}::text::float8",
        _ => IsInteger ? $"{Alias}::int8" : $"{Alias}::text",
    };

    /// <summary>Text sorts by its bytes, whatever the server's locale.</summary>
    public string OrderBy =>
        IsInteger || Type is "numeric" or "uuid" ? $"source.{Alias}" : $"source.{Alias}::text COLLATE \"C\"";

    public static List<SourceColumn> Of(Session session, Relation relation)
    {
        using var command = new NpgsqlCommand($"SELECT * FROM {relation.From} AS source LIMIT 0", session.Connection);
        using var reader = command.ExecuteReader();
        return [.. reader.GetColumnSchema().Cast<NpgsqlDbColumn>().Select((column, index) => new SourceColumn(
            column.ColumnName,
            FormattableString.Invariant($"c{index}"),
            column.PostgresType.InternalName,
            (column.TableOID, column.ColumnAttributeNumber ?? 0)))];
    }

    public bool IsCalled(string name) => name.Equals(Name, StringComparison.OrdinalIgnoreCase);

    public object? Read(NpgsqlDataReader row, int index) =>
        row.IsDBNull(index) ? null
        : Type is "numeric" ? Number(row.GetString(index))
        : row.GetValue(index);

    /// <summary>A whole number too long for either type stays text: it is a code, and must keep every digit.</summary>
    private static object Number(string text) =>
        long.TryParse(text, CultureInfo.InvariantCulture, out var whole) ? whole
        : text.Contains('.', StringComparison.Ordinal) ? double.Parse(text, CultureInfo.InvariantCulture)
        : text;
}
