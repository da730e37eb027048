using NoiseGis.Model.Studies;

namespace NoiseGis.Model.Results;

/// <summary>One mode in one zone in the forecast year: a row of the strategy worksheet.</summary>
/// <param name="DoMinimumDb">The zone's mean emission level, LAeq,18h. Null where nothing runs.</param>
/// <param name="CorridorKm2">The area of the zone that the corridors cover.</param>
internal sealed record StrategyRow(
    Mode Mode, double? DoMinimumDb, double? DoSomethingDb, CasePair NetworkKm, CasePair CorridorKm2, ZoneOutcome People)
{
    public double? ChangeDb => DoSomethingDb - DoMinimumDb;
}

/// <param name="Rows">One for each mode of the study.</param>
internal sealed record StrategyZone(Zone Zone, double PeoplePerKm2, IReadOnlyList<StrategyRow> Rows)
{
    // Less than this shows as 0.0 people.
    private const double LeastChange = 0.05;

    public CasePair Annoyed => Rows.Aggregate(default(CasePair), (sum, row) => sum + row.People.Annoyed);

    /// <summary>+1 where more people are annoyed with the strategy, -1 where fewer are, and otherwise 0.</summary>
    public int Direction => Math.Abs(Annoyed.Change) < LeastChange ? 0 : Math.Sign(Annoyed.Change);

    public string Outcome => Direction switch { < 0 => "better", > 0 => "worse", _ => "unchanged" };
}

internal sealed record StrategyOption(string Name, IReadOnlyList<StrategyZone> Zones)
{
    public CasePair Annoyed => AnnoyedIn(Zones);

    public int Better => Zones.Count(zone => zone.Direction < 0);

    public int Worse => Zones.Count(zone => zone.Direction > 0);

    public int Unchanged => Zones.Count(zone => zone.Direction == 0);

    public IReadOnlyList<string> Comments { get; init; } = [];

    public CasePair AnnoyedInQuintile(int? quintile) =>
        AnnoyedIn(Zones.Where(zone => zone.Zone.ImdQuintile == quintile));

    public CasePair AnnoyedBy(Mode mode) =>
        Sum(Zones.SelectMany(zone => zone.Rows).Where(row => row.Mode == mode).Select(row => row.People.Annoyed));

    private static CasePair AnnoyedIn(IEnumerable<StrategyZone> zones) => Sum(zones.Select(zone => zone.Annoyed));

    private static CasePair Sum(IEnumerable<CasePair> pairs) =>
        new(Total.Of(pairs.Select(pair => pair.DoMinimum)), Total.Of(pairs.Select(pair => pair.DoSomething)));
}

internal sealed record StrategyResult(
    IReadOnlyList<StrategyMode> Modes, IReadOnlyList<double> CorridorsM, IReadOnlyList<StrategyOption> Options);

/// <summary>The people in a zone's corridors, and how many of them are annoyed.</summary>
internal readonly record struct ZoneOutcome(CasePair Exposed, CasePair Annoyed);
