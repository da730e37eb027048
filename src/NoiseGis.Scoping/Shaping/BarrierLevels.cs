namespace NoiseGis.Scoping.Shaping;

/// <summary>Decides what each barrier stands on, and so where its top is.</summary>
internal sealed class BarrierLevels(Study study, IEnumerable<Link> links, Landform landform, Findings findings)
{
    private const double StepM = 2.5;

    /// <summary>A barrier this near to a raised link's edge can be on it.</summary>
    private const double OnEdgeM = 5;

    /// <summary>Over a shorter length than this, a barrier only passes a deck.</summary>
    private const double NotableM = 20;

    /// <summary>Few barriers are higher, or stand on a higher wall or bund.</summary>
    private const double HighestM = 15, HighestBaseM = 6;

    private const double LowestM = 0.8;

    private readonly Roadsides roadsides = new(links, study.Barriers, landform);

    public IEnumerable<NoiseBarrier> All() =>
        study.Barriers.GroupBy(form => (form.Id, form.Lines[0][0])).SelectMany(forms => Of([.. forms]));

    private static bool IsNotable(List<Footing[]> lines, Func<Footing, bool> holds) =>
        lines.Sum(line => line.Count(holds)) is var count
        && (count * StepM > NotableM || 2 * count > lines.Sum(line => line.Length));

    /// <summary>Whether, on the ground, its top would be less than a margin above a raised link beside it.</summary>
    private static bool IsUnder(Case own, double marginM) => IsNotable(own.Footings, at =>
        at.Edge is { IsRaised: true } edge
        && TopOf(own.Barrier, at, onDeck: false).Top.HeightM <= at.Under(edge) + marginM);

    /// <summary>The top of one station, and the height of the barrier itself there.</summary>
    private static (BarrierTop Top, double OwnM) TopOf(GivenBarrier barrier, Footing at, bool onDeck)
    {
        var road = barrier.IsOnRoad ? at.Edge ?? at.Nearest : onDeck && at.Edge is { IsRaised: true } ? at.Edge : null;
        var baseM = road is null ? barrier.BaseM ?? 0 : at.Under(road);
        var heightM = (barrier.ZMeans, at.Z) switch
        {
            (ZMeaning.Altitude, _) when !double.IsNaN(at.Z - at.GroundM) => at.Z - at.GroundM,
            (ZMeaning.Height, not double.NaN) => baseM + at.Z,
            _ => baseM + barrier.HeightM,
        };

        // One whose foot is about the level of a deck beside it is part of that deck.
        var deckM = at.Edge is { HeightM: >= 2 * Decks.LowestM } deck ? at.Under(deck) : double.NaN;
        var isOpen = heightM > deckM && deckM >= 2 * Decks.LowestM
            && (barrier is { ZMeans: ZMeaning.Altitude, BaseM: null } || baseM > deckM - 2 * Decks.LowestM);
        var ownM = heightM - (isOpen ? deckM : baseM);
        return (new BarrierTop(at.GroundM + heightM, heightM, isOpen ? ownM : 0), ownM);
    }

    /// <param name="given">The forms of one feature. It stands on the same thing in all of them.</param>
    private List<NoiseBarrier> Of(List<GivenBarrier> given)
    {
        var present = given.Aggregate(default(ScenarioMask), (all, form) => all.Or(form.Present));
        var cases = (
            from barrier in given
            let box = barrier.Lines.Bounds()
            let layers = landform.LayersIn(box.Grown(Roadsides.ReachM)).Select(layer => layer.Present)
            let lines = Array.ConvertAll(barrier.Lines, line => new Stations(line, StepM))
            from scenarios in barrier.Present.PartedBy(roadsides.MasksIn(box).Concat(layers))
            select new Case(barrier, lines, scenarios, FootingsOf(barrier, lines, scenarios.Lowest, present))).ToList();

        // One that is also there without the raised link was built on the ground.
        var isOnDeck = cases.TrueForAll(each => IsNotable(each.Footings, at => at.Edge is { IsRaised: true }))
            && cases.Exists(each => each.IsUnsaid && IsUnder(each, marginM: 0));
        var (forms, doubts) = (new List<NoiseBarrier>(), new HashSet<(WarningCode Code, string Text)>());
        foreach (var each in cases)
        {
            var (barrier, onDeck) = (each.Barrier, isOnDeck && each.IsUnsaid);
            var tops = each.Footings.ConvertAll(line => Array.ConvertAll(line, at => TopOf(barrier, at, onDeck)));
            var form = FormOf(barrier, each.Lines, tops, each.Scenarios);
            doubts.UnionWith(Doubts(each, form.HeightM, onDeck));
            var same = forms.Find(form.StandsAs);
            forms.Remove(same!);
            forms.Add(form with { Present = each.Scenarios.Or(same?.Present ?? default) });
        }

        var isSchemes = given.Exists(form => study.Scenarios.Differ(form.Present.Has));
        foreach (var (code, text) in doubts)
        {
            var weighed = code with { Caution = isSchemes ? Caution.Always : Caution.IfCommon };
            findings.Warn(weighed.Unless(code.Caution == Caution.Never), $"barriers: {text}", given[0].Id);
        }

        return forms;
    }

    /// <param name="present">A link that is there in all of these scenarios comes before one that comes later.</param>
    private List<Footing[]> FootingsOf(GivenBarrier barrier, Stations[] lines, int scenario, ScenarioMask present) =>
    [
        .. lines.Select((line, index) =>
        {
            var groundM = line.GroundM(landform, scenario);
            var z = barrier.Z is null ? line.Map(_ => double.NaN) : line.Filled(line.Spread(barrier.Z[index]));
            return Enumerable.Range(0, line.Count).Select(i =>
            {
                var beside = roadsides.Beside(line, i, scenario);
                var lasting = beside.FindAll(side => side.Open.And(present) == present);
                var isOwn = lasting.Exists(side => side.GapM <= OnEdgeM) || beside.TrueForAll(s => s.GapM > OnEdgeM);
                return new Footing(groundM[i], z[i], lasting.Count > 0 && isOwn ? lasting : beside);
            }).ToArray();
        }),
    ];

    private static NoiseBarrier FormOf(
        GivenBarrier barrier, Stations[] lines, List<(BarrierTop Top, double OwnM)[]> tops, ScenarioMask scenarios)
    {
        var all = tops.SelectMany(line => line).ToList();
        var plain = new NoiseBarrier(barrier.Id, barrier.Lines, barrier.HeightM, barrier.Absorbent, scenarios);
        if (all.TrueForAll(each => each.Top.HeightM == barrier.HeightM && each.Top.DepthM == 0))
        {
            return plain;
        }

        var needed = lines.Zip(tops, (line, own) => line.Needed(
            line.Map(i => double.IsNaN(own[i].Top.AltitudeM) ? own[i].Top.HeightM : own[i].Top.AltitudeM),
            line.Map(i => own[i].Top.DepthM))).ToList();
        return plain with
        {
            Lines = [.. lines.Zip(needed, (line, at) => Array.ConvertAll(at, i => line.Points[i]))],
            Tops = [.. tops.Zip(needed, (line, at) => Array.ConvertAll(at, i => line[i].Top))],
            HeightM = Math.Round(all.Average(each => each.OwnM), 2),
        };
    }

    private IEnumerable<(WarningCode, string)> Doubts(Case own, double heightM, bool onDeck)
    {
        var (barrier, footings) = (own.Barrier, own.Footings);
        (bool Holds, WarningCode Code, string Text)[] doubts =
        [
            (onDeck, Codes.BarrierOnDeck, "features run beside a raised link, and would be wholly below it, so they "
                + "were stood on it. Give them base = \"road\" to confirm that, or \"ground\"."),
            (barrier.IsOnRoad && IsNotable(footings, at => at.Nearest is null), Codes.LevelImplausible,
                $"features have base = \"road\" but no link runs within {Roadsides.ReachM} m, so they stand on the "
                + "ground there. Give them a base in metres."),
            (barrier.BaseM > HighestBaseM && !IsNotable(footings, at => at.Edge is { IsRaised: true }),
                Codes.LevelImplausible, "features have a high base, and no raised link beside them. It was used. "
                + "Check that base is metres above the ground, and not an altitude."),
            (barrier.ZMeans is not null && (heightM is < LowestM or > HighestM || heightM < barrier.HeightM / 2),
                Codes.LevelImplausible,
                $"features have a Z that makes them under {LowestM} m high, under half their height, or over "
                + $"{HighestM} m. Z must be the top, and not the foot. Check it, barriers.z and barriers.z_unit."),
            (barrier.IsOnRoad && IsNotable(footings, at => TopOf(barrier, at, onDeck).Top.HeightM < 0),
                Codes.LevelImplausible, "features have base = \"road\", which puts them underground beside a cutting. "
                + "If they stand at its top, give them base = \"ground\"."),
            (own.IsUnsaid && !onDeck && IsUnder(own, marginM: 1) && !IsUnder(own, marginM: 0), Codes.LevelImplausible,
                "features were stood on the ground, and so reach under 1 m above the raised link beside them. "
                + "Give them base = \"road\" or \"ground\"."),
            (barrier.ZMeans == ZMeaning.Altitude && IsNotable(footings, at => double.IsNaN(at.GroundM)),
                Codes.LevelImplausible, "features have Z but no terrain beneath them, so their height was used there."),
            (barrier.ZMeans is null && IsNotable(footings, at => at.HasOwnZ(barrier, onDeck, landform)), Codes.ZIgnored,
                "features have a Z that is neither their foot nor their top, and it was not used. "
                + "Set barriers.z to \"altitude\" or \"height\"."),
        ];
        return doubts.Where(doubt => doubt.Holds).Select(doubt => (doubt.Code, doubt.Text));
    }

    /// <summary>One form of a barrier, in scenarios that have the same ground and links around it.</summary>
    private sealed record Case(GivenBarrier Barrier, Stations[] Lines, ScenarioMask Scenarios, List<Footing[]> Footings)
    {
        /// <summary>Nothing says what it stands on.</summary>
        public bool IsUnsaid => Barrier is { BaseM: null, IsOnRoad: false, ZMeans: not ZMeaning.Altitude };
    }

    /// <summary>What is at one station of a barrier.</summary>
    /// <param name="Z">NaN where it has none.</param>
    private sealed record Footing(double GroundM, double Z, List<Roadside> Beside)
    {
        /// <summary>The highest link that it could be on the edge of.</summary>
        public Roadside? Edge { get; } = Beside.Where(side => side.GapM <= OnEdgeM)
            .MaxBy(side => double.IsNaN(side.AltitudeM) ? side.HeightM : side.AltitudeM);

        public Roadside? Nearest => Beside.MinBy(side => side.GapM);

        /// <summary>How far the ground here is below a link.</summary>
        public double Under(Roadside link) =>
            double.IsNaN(link.AltitudeM - GroundM) ? link.HeightM : link.AltitudeM - GroundM;

        /// <summary>Unused Z says something new: it is not the foot or top, as an altitude or as a height.</summary>
        public bool HasOwnZ(GivenBarrier barrier, bool onDeck, Landform landform)
        {
            const double WellOffM = 1.5;
            var (top, ownM) = TopOf(barrier, this, onDeck);
            double[] known = [GroundM, top.AltitudeM, top.AltitudeM - ownM, top.HeightM, ownM];
            return !(landform.IsLevelBeneath && Z > HighestM)
                && Array.TrueForAll(known, levelM => Math.Abs(Z - levelM) > WellOffM);
        }
    }
}
