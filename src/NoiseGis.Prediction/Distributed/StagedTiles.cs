using NoiseGis.Gis.PostGis;

namespace NoiseGis.Prediction.Distributed;

/// <summary>The table through which a run hands tiles' inputs to workers and takes their results back.</summary>
internal sealed class StagedTiles(Database database)
{
    private static readonly string Table = Sql.Name(TileQueue.Schema, "staged_tiles");

    public long Stage(ReadOnlyMemory<byte> job, CancellationToken cancel) => database.Run(
        "stage a tile",
        session => session.Scalar<long>($"INSERT INTO {Table} (job) VALUES ($1) RETURNING id", job),
        cancel);

    /// <summary>A tile's inputs and how often it has been started; null if it is finished or unwanted.</summary>
    public (byte[] Job, int Starts)? Start(long id, CancellationToken cancel) => database.Run(
        "fetch a tile",
        session => session.Query(
            $"UPDATE {Table} SET starts = starts + 1 WHERE id = $1 AND result IS NULL RETURNING job, starts",
            row => ((byte[], int)?)(row.GetFieldValue<byte[]>(0), row.GetInt32(1)),
            id).SingleOrDefault(),
        cancel);

    /// <summary>Takes back a start that was stopped on purpose, so that it does not count against the tile.</summary>
    public void GiveBack(long id) => database.Run("give back a tile", session =>
        session.Execute($"UPDATE {Table} SET starts = starts - 1 WHERE id = $1", id));

    /// <summary>A tile that two workers both calculated keeps the first result; they are the same.</summary>
    public void Finish(long id, byte[] result) => database.Run("store a tile's levels", session =>
        session.Execute($"UPDATE {Table} SET result = $2, job = '' WHERE id = $1 AND result IS NULL", id, result));

    /// <summary>Removes and returns those of the tiles that are finished.</summary>
    public List<(long Id, byte[] Result)> Collect(long[] ids, CancellationToken cancel) => database.Run(
        "collect tiles",
        session => session.Query(
            $"DELETE FROM {Table} WHERE id = ANY($1) AND result IS NOT NULL RETURNING id, result",
            row => (row.GetInt64(0), row.GetFieldValue<byte[]>(1)),
            ids),
        cancel);

    public int CountOf(long[] ids, CancellationToken cancel) => database.Run(
        "count tiles",
        session => session.Scalar<int>($"SELECT count(*)::integer FROM {Table} WHERE id = ANY($1)", ids),
        cancel);

    /// <summary>Removes a run's unfinished tiles, and what killed runs left long ago.</summary>
    public void Discard(long[] ids) => database.Run("remove staged tiles", session =>
        session.Execute($"DELETE FROM {Table} WHERE id = ANY($1) OR staged_at < now() - interval '2 days'", ids));
}
