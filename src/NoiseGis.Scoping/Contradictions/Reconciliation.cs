using NetTopologySuite.Index.Strtree;

namespace NoiseGis.Scoping.Contradictions;

/// <summary>Decides what is meant where a receptor and a building overlap, and their layers disagree.</summary>
internal sealed class Reconciliation(Study study, Findings findings)
{
    private const string Followed = "buildings are in both receptors and buildings, and absent from some scenarios in "
        + "only one. They were taken as absent from both.";

    private const string Assumed = "new buildings have the footprint of one that the other layer has all along, under "
        + "another id. They were taken as one, which is not there until it is built. If so, give both the same present "
        + "fields. If it replaces an old one, mark that one as absent once the new one is there.";

    private const string Unsettled = "receptors and buildings overlap, but are not present in the same scenarios. Each "
        + "was taken as given. Give both the same present fields, or split the outline where only a part goes.";

    private const string Emptied = "buildings stand, and screen, in scenarios that have none of their addresses. If "
        + "they are demolished or not yet built, give them the addresses' present fields. If they stand empty, keep "
        + "the addresses present with 0 households.";

    public void Settle(List<LayerFeature> features)
    {
        FindOverlaps(features);
        var copies = new List<(LayerFeature Building, List<LayerFeature> Outlines)>();
        foreach (var feature in features.Where(each => !each.Shape.IsPoint))
        {
            var others = Counterparts(feature);
            var isCovered = others.Count > 0 && feature.Shape.LiesIn(others.ConvertAll(other => other.Shape));
            var isSame = isCovered && others.TrueForAll(other => other.Shape.LiesIn([feature.Shape]));
            SettleOutline(feature, others, isCovered, isSame);
            if (isSame && feature.Building is not null)
            {
                copies.Add((feature, others));
            }
        }

        features.FindAll(each => each.Shape.IsPoint).ForEach(SettleAddress);
        features.FindAll(each => each.Building is not null).ForEach(CheckAddresses);
        foreach (var outline in copies.SelectMany(copy => copy.Outlines, (copy, outline) => (copy.Building, outline))
            .GroupBy(pair => pair.outline, pair => pair.Building))
        {
            SettleHeight(outline.Key, [.. outline]);
        }

        foreach (var (copy, outlines) in copies)
        {
            const string Text = "buildings are also outlines in receptors, and were counted once.";
            copy.KeepOnlyIn(~Union(outlines, each => each.Stands));
            Warn(Codes.BuildingInTwoLayers, Text, copy, outlines[0]);
        }

        var own = features.Count(each => each is { IsOwn: true, Receptor: not null });
        findings.Weigh(Codes.LayersDisagree, 0, own);
        findings.Weigh(Codes.TwoHeights, 0, own);
    }

    private static void FindOverlaps(List<LayerFeature> features)
    {
        var buildings = new STRtree<LayerFeature>();
        features.FindAll(each => each.Building is not null).ForEach(each => buildings.Insert(each.Shape.Box, each));
        foreach (var receptor in features.Where(each => each.Receptor is not null))
        {
            var near = buildings.Query(receptor.Shape.Box).OrderBy(each => each.Ordinal);
            foreach (var building in near.Where(each => each.Shape.Overlaps(receptor.Shape)))
            {
                receptor.Others.Add(building);
                building.Others.Add(receptor);
            }
        }
    }

    private static ulong Union(IEnumerable<LayerFeature> features, Func<LayerFeature, ulong> scenarios) =>
        features.Aggregate(0UL, (all, each) => all | scenarios(each));

    /// <summary>The outlines that it ever stands with. If some have its footprint, only those.</summary>
    private static List<LayerFeature> Counterparts(LayerFeature feature)
    {
        var others = feature.Others.FindAll(other => !other.Shape.IsPoint && (other.Given & feature.Given) != 0);
        return others.Count > 1 && others.FindAll(other => other.Shape.IsTwinOf(feature.Shape)) is [_, ..] twins
            ? twins
            : others;
    }

    /// <summary>Whether the other is missing at first, and so is built, not demolished.</summary>
    private static bool IsNewTo(LayerFeature feature, ulong other) =>
        ulong.TrailingZeroCount(other & feature.Given) > ulong.TrailingZeroCount(feature.Given);

    /// <param name="isCovered">It lies within the others.</param>
    /// <param name="isSame">And they within it.</param>
    private void SettleOutline(LayerFeature feature, List<LayerFeature> others, bool isCovered, bool isSame)
    {
        var missing = others.Where(other => (feature.Given & ~other.Given) != 0)
            .Select(other => (Feature: other, Stands: WithReplacements(other)))
            .Where(other => (feature.Given & ~other.Stands) != 0)
            .ToList();
        if (missing.Count == 0)
        {
            return;
        }

        var theirs = Union(others, other => other.Given);
        var (first, firstStands) = missing[0];
        var isNew = missing.Exists(other => IsNewTo(feature, other.Stands));

        // A block gives way to the outlines that make it up, so they need not all go together.
        var goesWhole = (isSame && feature.Building is not null) || missing.TrueForAll(other => other.Stands == theirs);
        if (!(isNew ? isSame : isCovered) || !goesWhole || (theirs & ~feature.Given) != 0)
        {
            Doubt(Unsettled, feature, first, feature.Given & ~firstStands);
            return;
        }

        feature.KeepOnlyIn(theirs);
        if (isNew && first.Shape.Id != feature.Shape.Id)
        {
            Doubt(Assumed, feature, first, feature.Given & ~firstStands);
        }
        else
        {
            Warn(Codes.BuildingInTwoLayers, Followed, feature, first);
        }

        ulong WithReplacements(LayerFeature other) =>
            Union(others.Where(each => each == other || each.Shape.IsTwinOf(other.Shape)), each => each.Given);
    }

    /// <summary>An address goes with its building, unless another takes its place.</summary>
    private void SettleAddress(LayerFeature address)
    {
        var hosts = address.Others.FindAll(host => (host.Stands & address.Given) != 0);
        var housed = Union(hosts, host => host.Stands);
        if (hosts.Count == 0 || (address.Given & ~housed) == 0)
        {
            return;
        }

        if (IsNewTo(address, housed) && hosts[0].Shape.Id != address.Shape.Id)
        {
            Doubt(Unsettled, address, hosts[0], address.Given & ~housed);
            return;
        }

        const string Text = "addresses lie in a building that is absent from some scenarios, and were taken as absent "
            + "with it.";
        address.KeepOnlyIn(housed);
        Warn(Codes.BuildingInTwoLayers, Text, address, hosts[0]);
    }

    /// <summary>A building may outlast its addresses, or be converted to them, so it is never taken away.</summary>
    private void CheckAddresses(LayerFeature building)
    {
        var empty = building.Stands & ~Union(building.Others, each => each.Stands);
        if (empty != 0 && building.Others.Find(each => each.Shape.IsPoint && (each.Stands & building.Stands) != 0)
            is { } address)
        {
            Doubt(Emptied, building, address, empty);
        }
    }

    /// <summary>An outline keeps its own height, unless it has none or only its copy's changes.</summary>
    private void SettleHeight(LayerFeature outline, List<LayerFeature> copies)
    {
        var figures = outline.Receptor!.Figures.ToArray();
        var heights = (
            from scenario in study.Scenarios.In(new ScenarioMask(outline.Stands))
            let index = scenario.Index
            let theirsM = copies.Where(copy => copy.Building!.Present.Has(index))
                .Max(copy => copy.Building!.HeightsM[index])
            where theirsM > 0
            select (Index: index, OwnM: figures[index].HeightM, TheirsM: theirsM.Value)).ToList();
        var onlyTheirsChange = heights.DistinctBy(each => each.OwnM).Count() == 1
            && heights.Exists(each => each.TheirsM != heights[0].TheirsM);
        var differs = false;
        foreach (var (index, ownM, theirsM) in heights)
        {
            // With no column, its height is a default for the whole layer, which a taller copy overrules.
            var isOwn = ownM > 0 && !onlyTheirsChange && (study.ReceptorContents.Heights.Has(index) || ownM >= theirsM);
            figures[index] = figures[index] with { HeightM = isOwn ? ownM : theirsM };
            differs |= isOwn && !copies.Exists(
                copy => copy.Building!.HeightsM[index] - ownM is >= -Storeys.HeightM and <= Storeys.HeightM);
        }

        foreach (var index in Enumerable.Range(0, figures.Length).Where(each => figures[each].MinHeightM is null))
        {
            var openM = copies.Min(copy => copy.Building!.MinHeightsM.ElementAtOrDefault(index));
            var fits = openM > 0 && !(openM >= figures[index].HeightM);
            figures[index] = fits ? figures[index] with { MinHeightM = openM } : figures[index];
        }

        outline.Receptor = outline.Receptor with { Figures = figures };
        if (differs)
        {
            const string Text = "buildings have a height in receptors, which was used, and one in buildings that is "
                + "over a storey different. Correct whichever is wrong.";
            Warn(Codes.TwoHeights, Text, outline, copies[0]);
        }
    }

    /// <param name="doubted">The scenarios in which the two disagree.</param>
    private void Doubt(string text, LayerFeature feature, LayerFeature other, ulong doubted) => Warn(
        Codes.LayersDisagree.AlwaysIf(study.Scenarios.Differ(new ScenarioMask(doubted).Has)), text, feature, other);

    private void Warn(WarningCode code, string text, LayerFeature feature, LayerFeature other)
    {
        if (feature.IsOwn)
        {
            var (receptor, building) = feature.Building is null ? (feature, other) : (other, feature);
            findings.Warn(code, $"buildings: {text}", $"{receptor.Shape.Id} in {building.Shape.Id}");
            findings.Weigh(code, 1, 0);
        }
    }
}
