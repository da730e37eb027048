using System.Collections.Concurrent;
using NoiseGis.Acoustics.Methods;
using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics.Facades;

/// <summary>The points that stand for a site.</summary>
/// <param name="Chosen">By scenario; null where the site has no point.</param>
internal sealed record SiteChoice(Candidate?[] Chosen, int Points, SiteNotes Notes)
{
    public SiteLevels ToLevels() => new(
        [.. Chosen.Select(Receiver[] (point, scenario) => point is null ? [] : [point.ToReceiver(scenario)])],
        Points,
        Notes);
}

/// <summary>Calculates a site's points and chooses among them. Not thread-safe.</summary>
/// <param name="borrowed">Shared among threads, so that a block of flats is not traced once for each address.</param>
internal sealed class SiteCalculator(
    PreparedScene prepared,
    IPointCalculator calculator,
    ConcurrentDictionary<(PlanPoint, double), IPointResult> borrowed)
{
    private readonly SiteLayout layout = new(prepared);

    public SiteChoice Calculate(Site site)
    {
        var (points, notes) = layout.Of(site);
        var candidates = new List<Candidate>();
        foreach (var point in points)
        {
            var result = point is { Borrowed: true, HeightsM: [var heightM] }
                ? borrowed.GetOrAdd(
                    (point.Position, heightM), _ => calculator.Calculate(point.Position, point.HeightsM))
                : calculator.Calculate(point.Position, point.HeightsM);
            notes |= result.TerrainMissing ? SiteNotes.TerrainMissing : SiteNotes.None;
            candidates.AddRange(point.HeightsM.Select((_, height) => new Candidate(point, height, result)));
        }

        return new SiteChoice(FacadeChooser.Choose(candidates, prepared.Scene), candidates.Count, notes);
    }
}
