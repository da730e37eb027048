using System.Runtime.InteropServices;

namespace NoiseGis.Scoping.Contradictions;

/// <summary>What is kept of an open link while buildings are laid over it.</summary>
/// <param name="Energy">Of a metre of it, in its loudest scenario.</param>
internal sealed record OpenLink(
    string Id, (LinkForm Form, ScenarioMask Scenarios)[] Forms, LinkChange Change, double Energy, double LengthM)
{
    /// <inheritdoc cref="Link.Courses"/>
    public Course[] Courses { get; init; } = [];

    /// <summary>A railway has no lanes, and no carriageway.</summary>
    public static double RoadwayM(LinkForm form) => form.Lanes > 0 ? form.WidthM : 0;

    /// <summary>Null where it is absent or in a tunnel.</summary>
    public LinkForm? FormIn(Scenario scenario) =>
        Array.FindIndex(Forms, form => form.Scenarios.Has(scenario.Index)) is >= 0 and var at ? Forms[at].Form : null;
}

internal readonly record struct LinkPiece(OpenLink Link, PlanPoint From, PlanPoint To);

/// <summary>The open links as short straight pieces, each filed once, in the cell where it starts.</summary>
internal sealed class LinkPieces
{
    /// <summary>The least room that a track takes to each side.</summary>
    public const double HalfTrackM = 1.5;

    private const double CellM = 100, LongestM = 50;

    /// <summary>A longer side has a stray vertex, and would fill memory.</summary>
    private const double LongestSideM = 200_000;

    private readonly Dictionary<(int, int), List<LinkPiece>?> cells = [];
    private readonly double widestM;

    public LinkPieces(IEnumerable<Link> links)
    {
        foreach (var link in links.Where(link => link.Forms.Length > 0))
        {
            var energy = link.Emission.Max(level => level?.Db) is { } db ? SoundEnergy.FromDb(db) : 0;
            var open = new OpenLink(link.Id, link.Forms, link.Change, energy, link.Geometry.Length)
            {
                Courses = link.Courses,
            };
            widestM = Math.Max(widestM, link.Forms.Max(form => OpenLink.RoadwayM(form.Form)));
            Energy += energy * open.LengthM;
            ChangedEnergy += link.Change == LinkChange.None ? 0 : energy * open.LengthM;
            foreach (var line in link.Geometry.Lines())
            {
                for (var i = 1; i < line.Length; i++)
                {
                    Add(open, line[i - 1], line[i]);
                }
            }
        }
    }

    /// <summary>Of them all.</summary>
    public double Energy { get; }

    /// <summary>Of those that an option changes.</summary>
    public double ChangedEnergy { get; }

    /// <summary>Those whose carriageway may reach into a shape.</summary>
    public List<LinkPiece> Near(Footprint shape)
    {
        var (box, halfM) = (shape.Box, Math.Max(widestM / 2, HalfTrackM));
        var reachM = halfM + LongestM;
        List<LinkPiece> near = [];
        for (var column = Cell(box.MinX - reachM); column <= Cell(box.MaxX + reachM); column++)
        {
            for (var row = Cell(box.MinY - reachM); row <= Cell(box.MaxY + reachM); row++)
            {
                foreach (ref var piece in CollectionsMarshal.AsSpan(cells.GetValueOrDefault((column, row))))
                {
                    if (shape.IsBoxNear(piece.From, piece.To, halfM))
                    {
                        near.Add(piece);
                    }
                }
            }
        }

        return near;
    }

    private static int Cell(double metres) => (int)Math.Floor(metres / CellM);

    private void Add(OpenLink link, PlanPoint from, PlanPoint to)
    {
        var count = from.DistanceTo(to) is < LongestSideM and var lengthM ? Math.Ceiling(lengthM / LongestM) : 0;
        for (var step = 0; step < count; step++)
        {
            var start = from.Towards(to, step / count);
            ref var cell = ref CollectionsMarshal.GetValueRefOrAddDefault(cells, (Cell(start.X), Cell(start.Y)), out _);
            (cell ??= []).Add(new(link, start, from.Towards(to, (step + 1) / count)));
        }
    }
}
