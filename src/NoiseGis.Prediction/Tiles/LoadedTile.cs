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

    /// <summary>Each scenario's receivers, from the form that the site takes in it.</summary>
    public static SiteLevels Merge(SiteForm[] forms, SiteLevels[] levels)
    {
        var scenarios = levels[0].Scenarios.Select((_, scenario) =>
            Array.FindIndex(forms, each => each.Scenarios.Has(scenario)) is >= 0 and var form
                ? levels[form].Scenarios[scenario]
                : []);
        return new(
            [.. scenarios],
            levels.Sum(form => form.Points),
            levels.Aggregate(SiteNotes.None, (notes, form) => notes | form.Notes));
    }
}
