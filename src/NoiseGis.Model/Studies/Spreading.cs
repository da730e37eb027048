using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Studies;

/// <summary>Some of a dwelling's households, and what they hear.</summary>
/// <param name="Share">A dwelling's shares add up to 1.</param>
internal readonly record struct HouseholdGroup(double Share, Levels Levels)
{
    public static HouseholdGroup[] Sole(Levels levels) => [new(1, levels)];
}

/// <summary>
/// Puts a dwelling's households at its receivers, by the rules in docs/homes.md. Each option is set against the
/// Do-Minimum alone, so nothing here depends on a rival.
/// </summary>
internal sealed record Spreading(ScenarioSet Scenarios, HouseholdsAt HouseholdsAt, FacadeChoice Facade)
{
    /// <summary>A building with fewer households is one home.</summary>
    public const double SeveralHouseholds = 1.5;

    /// <summary>Changes this close are equal, and the louder point wins, lest rounding pick the facade.</summary>
    private const double SameChangeDb = 0.05;

    /// <summary>By floor and then rank: the order in which two cases' households are paired.</summary>
    /// <param name="option">Whose comparison this is. For a Do-Minimum scenario, null means the first.</param>
    public HouseholdGroup[] Groups(AssessedReceptor home, int scenario, string? option = null)
    {
        var receivers = home.Receivers[scenario];
        if (receivers.Length <= 1)
        {
            return receivers is [var only] ? HouseholdGroup.Sole(only.Levels) : [];
        }

        var groups = new List<HouseholdGroup>();
        foreach (var tier in Tiers(home, scenario, option))
        {
            var levels = MostChanged(home, scenario, option, tier) is { } chosen
                ? Array.ConvertAll(chosen, index => receivers[index].Levels)
                : Levels.Ranked(Array.ConvertAll(receivers[tier.First..tier.End], each => each.Levels), tier.Kept);
            groups.AddRange(levels.Select(heard => new HouseholdGroup(tier.Share / levels.Length, heard)));
        }

        return [.. groups];
    }

    /// <summary>The share of the households at each receiver, when they are ranked by one index.</summary>
    public double[] Shares(AssessedReceptor home, int scenario, Func<Levels, double?> index)
    {
        var receivers = home.Receivers[scenario];
        var shares = new double[receivers.Length];
        foreach (var tier in Tiers(home, scenario, option: null))
        {
            var chosen = MostChanged(home, scenario, option: null, tier)
                ?? [.. tier.Indices.OrderByDescending(each => index(receivers[each].Levels)).Take(tier.Kept)];
            Array.ForEach(chosen, each => shares[each] = tier.Share / chosen.Length);
        }

        return shares;
    }

    private string OptionOf(int scenario, string? option) =>
        Scenarios.All[scenario] is { IsDoMinimum: false } own ? own.Case : option ?? Scenarios.Options[0];

    private IEnumerable<Tier> Tiers(AssessedReceptor home, int scenario, string? option)
    {
        var receivers = home.Receivers[scenario];
        if (receivers.Length <= 1 || !IsSpread(home, scenario, option))
        {
            yield return new Tier(0, receivers.Length, Share: 1, Kept: 1);
            yield break;
        }

        // The few walls beside an address are all one home's.
        var isAddress = (home.Notes & (SiteNotes.InsideBuilding | SiteNotes.Stacked)) == SiteNotes.InsideBuilding;
        for (int first = 0, end = 0; first < receivers.Length; first = end)
        {
            var place = receivers[first].Place!.Value;
            while (end < receivers.Length && receivers[end].Place!.Value.Floor == place.Floor)
            {
                end++;
            }

            yield return new Tier(first, end, place.FloorShare, isAddress ? 1 : Math.Max(1, (end - first) / 2));
        }
    }

    /// <summary>On the greater count of the two cases, so that a building has one rule in both.</summary>
    private bool IsSpread(AssessedReceptor home, int scenario, string? option)
    {
        var (without, with) = Scenarios.Pair(OptionOf(scenario, option), Scenarios.All[scenario].Year);
        var households = Math.Max(home.Residents[without].Households, home.Residents[with].Households);

        // A point with several floors is a flat that might be on any of them.
        return HouseholdsAt == HouseholdsAt.Spread
            && (households >= SeveralHouseholds || (!home.Receptor.Given.IsOutline && households > 0));
    }

    /// <summary>
    /// The receivers that the option changes most in any year. Null unless that is asked for, or if none of them is
    /// there in both cases, as for a demolished building.
    /// </summary>
    private int[]? MostChanged(AssessedReceptor home, int scenario, string? option, Tier tier)
    {
        if (Facade != FacadeChoice.GreatestChange || tier.End - tier.First <= 1)
        {
            return null;
        }

        var pairs = Scenarios.Years.Select(year => Scenarios.Pair(OptionOf(scenario, option), year));
        var changes = (
            from pair in pairs
            from index in tier.Indices
            let key = home.Receivers[scenario][index].Place!.Value.Key
            from before in home.Receivers[pair.Without].Where(each => each.Place!.Value.Key == key)
            from after in home.Receivers[pair.With].Where(each => each.Place!.Value.Key == key)
            select (index, Before: Db(before), After: Db(after))).ToList();
        var chosen = new List<int>();
        while (chosen.Count < tier.Kept && changes.Count > 0)
        {
            var greatestDb = changes.Max(each => Math.Abs(each.After - each.Before));
            chosen.Add(changes.Where(each => Math.Abs(each.After - each.Before) >= greatestDb - SameChangeDb)
                .MaxBy(each => Math.Max(each.Before, each.After)).index);
            changes.RemoveAll(each => each.index == chosen[^1]);
        }

        return chosen.Count > 0 ? [.. chosen] : null;

        static double Db(Receiver receiver) => receiver.Levels.Loudness ?? Decibels.Silence;
    }

    /// <summary>Receivers that are ranked together: one floor's, or all of a single home's.</summary>
    /// <param name="Kept">How many of them take its share of the households, equally.</param>
    private readonly record struct Tier(int First, int End, double Share, int Kept)
    {
        public IEnumerable<int> Indices => Enumerable.Range(First, End - First);
    }
}
