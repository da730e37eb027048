using NoiseGis.Acoustics;

namespace NoiseGis.Prediction.Tiles;

/// <summary>What a tile's job holds.</summary>
[MemoryPackable]
internal sealed partial record PackedTile(PackedScene Scene, ArraySegment<byte>[] Sites);

/// <summary>What comes back from it.</summary>
/// <param name="Sites">Each one's <see cref="SiteLevels"/>, to be filed unread.</param>
[MemoryPackable]
internal sealed partial record TileResult(int Points, byte[][] Sites);

/// <summary>A tile's job, decoded and indexed, ready to calculate.</summary>
internal sealed class LoadedTile
{
    private readonly Predictor predictor;
    private readonly SiteForm[][] sites;

    public LoadedTile(ReadOnlyMemory<byte> job)
    {
        var tile = MemoryPackSerializer.Deserialize<PackedTile>(job.Span)!;
        predictor = new Predictor(tile.Scene.Unpack());
        sites = PackedScene.Unpack<SiteForm[]>(tile.Sites);
    }

    /// <returns>A <see cref="TileResult"/>.</returns>
    public byte[] Calculate(int threads, Action<int>? sitesDone, CancellationToken cancel)
    {
        var forms = sites.SelectMany(site => site).Select(form => form.Site).ToArray();
        var levels = predictor.Predict(forms, threads, sitesDone, cancel);

        // Progress is counted in sites, and a site with several forms was counted once for each.
        sitesDone?.Invoke(sites.Length - forms.Length);
        var (results, first) = (new byte[sites.Length][], 0);
        foreach (var (index, site) in sites.Index())
        {
            results[index] = MemoryPackSerializer.Serialize(Merge(site, levels[first..(first + site.Length)]));
            first += site.Length;
        }

        return MemoryPackSerializer.Serialize(new TileResult(levels.Sum(site => site.Points), results));
    }

    public static SiteLevels Merge(SiteForm[] forms, SiteLevels[] levels) => new(
        ByForm(forms, Array.ConvertAll(levels, form => form.Scenarios), absent: []),
        levels.Sum(form => form.Points),
        levels.Aggregate(SiteNotes.None, (notes, form) => notes | form.Notes));

    /// <summary>Each scenario's value, from the form that the site takes in it.</summary>
    /// <param name="values">By form, then scenario.</param>
    public static T[] ByForm<T>(SiteForm[] forms, T[][] values, T absent) =>
    [
        .. Enumerable.Range(0, values[0].Length).Select(scenario =>
        {
            var form = Array.FindIndex(forms, each => each.Scenarios.Has(scenario));
            return form < 0 ? absent : values[form][scenario];
        }),
    ];
}
