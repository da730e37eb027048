using NoiseGis.Acoustics;

namespace NoiseGis.Pipeline.Tiles;

/// <summary>A tile's job, decoded and indexed, ready to calculate.</summary>
internal sealed class LoadedTile
{
    private readonly Predictor predictor;
    private readonly SiteForm[][] sites;

    public LoadedTile(ArraySegment<byte> job)
    {
        using var reader = Binary.Open(job);
        predictor = new Predictor(Scenery.ReadScene(reader));
        sites = reader.ReadList(SiteCodecs.Forms.Read);
    }

    /// <summary>Gives the tile's result: its count of points, then for each site whether it needs a remark, and its levels.</summary>
    public byte[] Calculate(int threads, Action<int>? sitesDone, CancellationToken cancel)
    {
        var forms = sites.SelectMany(site => site).Select(form => form.Site).ToArray();
        var levels = predictor.Predict(forms, threads, sitesDone, cancel);

        // Progress is counted in sites, and a site with several forms was counted once for each.
        sitesDone?.Invoke(sites.Length - forms.Length);
        return [.. Binary.Encode(writer =>
        {
            writer.Write(levels.Sum(site => site.Points));
            var next = 0;
            foreach (var site in sites)
            {
                var merged = Merge(site, levels[next..(next += site.Length)]);
                writer.Write(merged.Notes != SiteNotes.None
                    || Array.Exists(merged.Scenarios, each => each is { Road18Hour: null, Rail18Hour: null, RoadDay: null }));
                writer.WriteBlock<byte>(SiteCodecs.Levels.Encode(merged));
            }
        })];
    }

    /// <summary>Files a result's levels under the job's ordinals, and returns its count of points.</summary>
    /// <param name="remarkable">Takes the sites that have a note, or lack a level in some scenario.</param>
    public static int Unpack(byte[] result, long[] ordinals, Spool<SiteLevels> levels, List<long> remarkable)
    {
        using var reader = Binary.Open(result);
        var points = reader.ReadInt32();
        foreach (var ordinal in ordinals)
        {
            if (reader.ReadBoolean())
            {
                remarkable.Add(ordinal);
            }

            levels.Put(ordinal, reader.ReadBlock<byte>());
        }

        return points;
    }

    /// <summary>Each scenario's levels, from the form that the site takes in it.</summary>
    public static SiteLevels Merge(SiteForm[] forms, SiteLevels[] levels)
    {
        var merged = new ScenarioLevels[levels[0].Scenarios.Length];
        for (var scenario = 0; scenario < merged.Length; scenario++)
        {
            var form = Array.FindIndex(forms, form => form.Scenarios.Has(scenario));
            merged[scenario] = form < 0 ? default : levels[form].Scenarios[scenario];
        }

        return new SiteLevels(
            merged, levels.Sum(each => each.Points), levels.Aggregate(SiteNotes.None, (notes, each) => notes | each.Notes));
    }
}
