namespace NoiseGis.Gis.PostGis;

/// <summary>An open connection whose statements can be cancelled. Values are $1, $2, etc. Not thread-safe.</summary>
internal sealed class Session(Database database, CancellationToken cancel) : IDisposable
{
    public Database Database => database;

    public CancellationToken Cancel => cancel;

    public NpgsqlConnection Connection { get; } = database.Open(cancel);

    /// <returns>The number of rows changed.</returns>
    public int Execute(string sql, params object?[] values) => With(sql, values, command => command.ExecuteNonQuery());

    /// <returns>The first value of the first row, or the default for a null or for no rows.</returns>
    public T? Scalar<T>(string sql, params object?[] values) =>
        With(sql, values, command => command.ExecuteScalar()) is { } value and not DBNull ? (T)value : default;

    public List<T> Query<T>(string sql, Func<NpgsqlDataReader, T> read, params object?[] values) =>
        With(sql, values, command =>
        {
            using var reader = command.ExecuteReader();
            var rows = new List<T>();
            while (reader.Read())
            {
                rows.Add(read(reader));
            }

            return rows;
        });

    /// <summary>Turns the database's failures in some work into <see cref="StorageException"/>.</summary>
    /// <param name="doing">Completes "could not ...".</param>
    public T Guard<T>(string doing, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (NpgsqlException failure)
        {
            cancel.ThrowIfCancellationRequested();
            throw database.Failure(doing, failure);
        }
    }

    /// <inheritdoc cref="Guard{T}"/>
    public void Guard(string doing, Action work) => Guard(doing, () =>
    {
        work();
        return true;
    });

    public void Dispose() => Connection.Dispose();

    private T With<T>(string sql, object?[] values, Func<NpgsqlCommand, T> run)
    {
        cancel.ThrowIfCancellationRequested();
        using var command = new NpgsqlCommand(sql, Connection);
        foreach (var value in values)
        {
            command.Parameters.Add(new NpgsqlParameter { Value = value ?? DBNull.Value });
        }

        using var stop = cancel.Register(command.Cancel);
        return run(command);
    }
}
