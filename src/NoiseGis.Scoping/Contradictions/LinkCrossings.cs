using NetTopologySuite.Index.Strtree;

namespace NoiseGis.Scoping.Contradictions;

/// <summary>Finds open links that run through buildings, and homes that the scheme's links leave no room for.</summary>
internal sealed class LinkCrossings(ScopedStudy study, Findings findings)
{
    /// <summary>A link that is inside for less only clips a corner.</summary>
    private const double LeastInsideM = 2;

    /// <summary>A wall may stand at the kerb, and be mapped this far over it.</summary>
    private const double KerbM = 0.25;

    /// <summary>A home this near to where a link is buried hears that stretch as much as any.</summary>
    private const double BesideM = 30;

    private const double HeadroomM = 2;

    private readonly ScenarioMask always = ScenarioMask.First(study.Scenarios.Count);
    private readonly LinkPieces pieces = new(study.Links);
    private readonly STRtree<LinkPiece> buried = new();
    private readonly List<PlanPoint> homes = [];
    private double buriedEnergy, buriedChangedEnergy;

    /// <param name="heights">Its roof in a scenario, and the height that it is open beneath.</param>
    /// <param name="receptor">Null for one of <c>buildings</c>.</param>
    public void Add(Footprint shape, Func<Scenario, (double RoofM, double OpenM)> heights, Receptor? receptor)
    {
        var isHome = receptor is { Use: ReceptorUse.Dwelling };
        if (isHome && receptor!.InStudyArea)
        {
            homes.Add(shape.Middle);
        }

        foreach (var near in pieces.Near(shape).GroupBy(piece => piece.Link))
        {
            var link = near.Key;
            var inside = near.SelectMany(piece => Inside(piece, shape)).ToList();
            var insideM = inside.Sum(piece => piece.From.DistanceTo(piece.To));
            var isWorks = link.Change == LinkChange.Rebuilt || shape.Stands != always;
            if (insideM < LeastInsideM && !(isHome && isWorks))
            {
                continue;
            }

            var met = study.Scenarios.Where(
                each => shape.Stands.Has(each.Index) && Meets(link, shape.Middle, each, heights(each)));
            var example = $"{link.Id} through {shape.Id}";
            if (isHome && IsTaken(link, met, insideM > 0 ? 0 : near.Min(piece => GapM(piece, shape))))
            {
                findings.Warn(
                    Codes.HomeInRoad,
                    "receptors: homes stand in the way of a road or railway where an option builds or widens it, or "
                    + "builds them, and were valued there. If they are demolished, set present to false for that "
                    + "option. Otherwise correct the link's line, width, height or tunnel.",
                    example);
            }
            else if (insideM >= LeastInsideM && met != default)
            {
                findings.Warn(
                    Codes.LinkThroughBuilding.AlwaysIf(study.Scenarios.Differ(met.Has) || IsSchemes(link)),
                    "Open links run through buildings, which screen them there. Mark a covered stretch as a tunnel, "
                    + "give a raised link its height or a building that is open beneath its min_height, set present "
                    + "to false for one that is demolished, or correct the line.",
                    example);
                buriedEnergy += link.Energy * insideM;
                buriedChangedEnergy += link.Change == LinkChange.None ? 0 : link.Energy * insideM;
                inside.ForEach(piece => buried.Insert(new(piece.From.X, piece.To.X, piece.From.Y, piece.To.Y), piece));
            }
        }
    }

    /// <summary>Call it after the last building. It weighs the noise that is buried, and the homes nearby.</summary>
    public void Weigh()
    {
        var beside = homes.Count(home => buried
            .Query(new Envelope(home.X - BesideM, home.X + BesideM, home.Y - BesideM, home.Y + BesideM))
            .Any(piece => home.NearestOn(piece.From, piece.To).DistanceTo(home) <= BesideM));
        (double Part, double Whole)[] shares =
            [(beside, homes.Count), (buriedEnergy, pieces.Energy), (buriedChangedEnergy, pieces.ChangedEnergy)];
        findings.Weigh(Codes.LinkThroughBuilding, shares.Max(share => share.Part / Math.Max(1, share.Whole)), 1);
    }

    private static IEnumerable<LinkPiece> Inside(LinkPiece piece, Footprint shape) =>
        from stretch in shape.Along(piece.From, piece.To)
        where stretch.Enters < 1 && stretch.Leaves > 0
        select new LinkPiece(
            piece.Link,
            piece.From.Towards(piece.To, Math.Max(0, stretch.Enters)),
            piece.From.Towards(piece.To, Math.Min(1, stretch.Leaves)));

    /// <summary>From a piece that is outside it.</summary>
    private static double GapM(LinkPiece piece, Footprint shape) => shape.Rings
        .SelectMany(ring => ring.Zip(ring.Skip(1)))
        .DefaultIfEmpty((First: shape.Middle, Second: shape.Middle))
        .Min(side => Math.Min(
            side.First.DistanceTo(side.First.NearestOn(piece.From, piece.To)),
            new[] { piece.From, piece.To }.Min(end => end.DistanceTo(end.NearestOn(side.First, side.Second)))));

    /// <summary>False for a link above the roof, or beneath what is open.</summary>
    private bool Meets(OpenLink link, PlanPoint at, Scenario scenario, (double RoofM, double OpenM) building)
    {
        var ownM = Array.Find(link.Courses, course => course.Scenarios.Has(scenario.Index))?.AltitudeNear(at)
            - study.Landform.AltitudeM(at, scenario.Index);
        var heightM = link.FormIn(scenario) is not { } form ? double.NaN
            : ownM is { } knownM and not double.NaN ? knownM
            : form.HeightM;
        return heightM < building.RoofM && (building.OpenM == 0 || heightM + HeadroomM > building.OpenM);
    }

    /// <summary>A scheme that changes the traffic of a whole network changes it under many a station roof.</summary>
    private bool IsSchemes(OpenLink link) => link.Change == LinkChange.Rebuilt
        || (link.Change != LinkChange.None && link.Energy * link.LengthM >= 0.1 * pieces.ChangedEnergy);

    /// <summary>Whether an option puts the home in the carriageway, or further in than it was.</summary>
    private bool IsTaken(OpenLink link, ScenarioMask met, double gapM)
    {
        return study.Scenarios.WithScheme.Any(
            with => ReachM(with) - KerbM > gapM && ReachM(with) > ReachM(study.Scenarios.Without(with)));

        double ReachM(Scenario scenario) =>
            met.Has(scenario.Index)
                ? Math.Max(OpenLink.RoadwayM(link.FormIn(scenario)!.Value) / 2, LinkPieces.HalfTrackM)
                : 0;
    }
}
