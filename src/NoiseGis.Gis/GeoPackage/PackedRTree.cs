using System.Runtime.InteropServices;
using Microsoft.Data.Sqlite;

namespace NoiseGis.Gis.GeoPackage;

/// <summary>
/// Fills a new, empty SQLite R*Tree by writing its node, rowid and parent tables directly, packed by
/// Sort-Tile-Recursive (Leutenegger, Lopez and Edgington, 1997). Inserting row by row costs more than all the rest of
/// a layer. Leaves are written a batch at a time, so memory grows by only one box for each leaf.
/// </summary>
internal sealed class PackedRTree : IDisposable
{
    private const long RootNode = 1;
    private const int HeaderBytes = 4;
    private const int CellBytes = 24;

    private readonly BulkStatement nodes;
    private readonly BulkStatement rowids;
    private readonly BulkStatement parents;
    private readonly byte[] node;
    private readonly int batchSize;
    private readonly List<Box> batch = [];
    private readonly List<Box> leaves = [];
    private long lastNode = RootNode;

    public PackedRTree(SqliteConnection database, string name, int batchSize = 1 << 20)
    {
        this.batchSize = batchSize;
        var nodeTable = GeoPackageSchema.Quote(name + "_node");
        using var command = database.CreateCommand();
        command.CommandText = $"SELECT length(data) FROM {nodeTable}";
        node = new byte[(long)command.ExecuteScalar()!];
        nodes = new BulkStatement(database, $"INSERT OR REPLACE INTO {nodeTable} VALUES (?, ?)");
        rowids = new BulkStatement(database, $"INSERT INTO {GeoPackageSchema.Quote(name + "_rowid")} VALUES (?, ?)");
        parents = new BulkStatement(database, $"INSERT INTO {GeoPackageSchema.Quote(name + "_parent")} VALUES (?, ?)");
    }

    public Envelope Extent { get; } = new();

    private int Capacity => (node.Length - HeaderBytes) / CellBytes;

    public void Add(long id, Envelope box)
    {
        if (batch.Count == batchSize)
        {
            leaves.AddRange(Pack(batch, rowids));
            batch.Clear();
        }

        Extent.ExpandToInclude(box);
        batch.Add(new Box(id, Down(box.MinX), Up(box.MaxX), Down(box.MinY), Up(box.MaxY)));
    }

    public void Finish()
    {
        var depth = leaves.Count == 0 ? 0 : 1;
        var level = depth == 0 ? batch : [.. leaves, .. Pack(batch, rowids)];
        for (; level.Count > Capacity; depth++)
        {
            level = Pack(level, LinksAt(depth));
        }

        WriteNode(RootNode, depth, CollectionsMarshal.AsSpan(level));
        level.ForEach(box => Link(LinksAt(depth), box.Id, RootNode));

        BulkStatement LinksAt(int height) => height == 0 ? rowids : parents;
    }

    public void Dispose()
    {
        nodes.Dispose();
        rowids.Dispose();
        parents.Dispose();
    }

    // The tree holds single-precision bounds, which must still cover the true ones.
    private static float Down(double value) => (float)value > value ? MathF.BitDecrement((float)value) : (float)value;

    private static float Up(double value) => -Down(-value);

    private static void Link(BulkStatement links, long child, long parent)
    {
        links.Bind(1, child);
        links.Bind(2, parent);
        links.Run();
    }

    private static void Sort(Span<int> order, Func<int, float> key)
    {
        var keys = new float[order.Length];
        for (var i = 0; i < keys.Length; i++)
        {
            keys[i] = key(order[i]);
        }

        keys.AsSpan().Sort(order);
    }

    /// <summary>Writes the nodes that hold these boxes, and returns a box for each node.</summary>
    private List<Box> Pack(List<Box> boxes, BulkStatement links)
    {
        var order = Enumerable.Range(0, boxes.Count).ToArray();
        Sort(order, i => boxes[i].MinX + boxes[i].MaxX);
        var slice = Capacity * (int)Math.Ceiling(Math.Sqrt((double)boxes.Count / Capacity));
        for (var start = 0; start < order.Length; start += slice)
        {
            Sort(order.AsSpan(start, Math.Min(slice, order.Length - start)), i => boxes[i].MinY + boxes[i].MaxY);
        }

        var packed = new List<Box>();
        var owners = new long[boxes.Count];
        foreach (var members in order.Chunk(Capacity))
        {
            packed.Add(WriteNode(++lastNode, 0, Array.ConvertAll(members, i => boxes[i])));
            Array.ForEach(members, i => owners[i] = lastNode);
        }

        // In the order of arrival, so that SQLite only ever appends.
        for (var i = 0; i < boxes.Count; i++)
        {
            Link(links, boxes[i].Id, owners[i]);
        }

        return packed;
    }

    /// <param name="depth">Of the whole tree. Only the root records it.</param>
    private Box WriteNode(long number, int depth, ReadOnlySpan<Box> cells)
    {
        Array.Clear(node);
        BinaryPrimitives.WriteInt16BigEndian(node, (short)depth);
        BinaryPrimitives.WriteInt16BigEndian(node.AsSpan(2), (short)cells.Length);
        var cover = new Box(number, float.MaxValue, float.MinValue, float.MaxValue, float.MinValue);
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i].WriteTo(node.AsSpan(HeaderBytes + i * CellBytes));
            cover = cover.Including(cells[i]);
        }

        nodes.Bind(1, number);
        nodes.Bind(2, node);
        nodes.Run();
        return cover;
    }

    private readonly record struct Box(long Id, float MinX, float MaxX, float MinY, float MaxY)
    {
        public Box Including(Box other) => new(
            Id,
            Math.Min(MinX, other.MinX),
            Math.Max(MaxX, other.MaxX),
            Math.Min(MinY, other.MinY),
            Math.Max(MaxY, other.MaxY));

        public void WriteTo(Span<byte> cell)
        {
            BinaryPrimitives.WriteInt64BigEndian(cell, Id);
            BinaryPrimitives.WriteSingleBigEndian(cell[8..], MinX);
            BinaryPrimitives.WriteSingleBigEndian(cell[12..], MaxX);
            BinaryPrimitives.WriteSingleBigEndian(cell[16..], MinY);
            BinaryPrimitives.WriteSingleBigEndian(cell[20..], MaxY);
        }
    }
}
