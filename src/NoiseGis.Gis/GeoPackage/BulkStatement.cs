using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace NoiseGis.Gis.GeoPackage;

/// <summary>
/// A statement that is run for millions of rows. It binds by position, where SqliteCommand looks up names on every run.
/// </summary>
internal sealed class BulkStatement : IDisposable
{
    private readonly sqlite3 database;
    private readonly sqlite3_stmt statement;

    public BulkStatement(SqliteConnection connection, string sql)
    {
        database = connection.Handle!;
        Check(raw.sqlite3_prepare_v2(database, sql, out statement));
    }

    public void Bind(int position, long value) => Check(raw.sqlite3_bind_int64(statement, position, value));

    public void Bind(int position, ReadOnlySpan<byte> value) =>
        Check(raw.sqlite3_bind_blob(statement, position, value));

    /// <summary>Binds the values from a position on, runs, and sets every parameter back to NULL.</summary>
    public void Run(int firstPosition, object?[] values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            Check(values[i] switch
            {
                null => raw.SQLITE_OK,
                double number => raw.sqlite3_bind_double(statement, firstPosition + i, number),
                string text => raw.sqlite3_bind_text(statement, firstPosition + i, text),
                long whole => raw.sqlite3_bind_int64(statement, firstPosition + i, whole),
                bool flag => raw.sqlite3_bind_int64(statement, firstPosition + i, flag ? 1 : 0),
                var other => throw new ArgumentException($"A {other.GetType().Name} cannot be stored.", nameof(values)),
            });
        }

        Run();
        Check(raw.sqlite3_clear_bindings(statement));
    }

    public void Run()
    {
        Check(raw.sqlite3_step(statement));
        Check(raw.sqlite3_reset(statement));
    }

    public void Dispose() => statement.Dispose();

    private void Check(int code) => SqliteException.ThrowExceptionForRC(code, database);
}
