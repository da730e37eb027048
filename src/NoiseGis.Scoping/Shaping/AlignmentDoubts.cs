using static System.FormattableString;

namespace NoiseGis.Scoping.Shaping;

/// <summary>Says what was assumed about links' levels, and which are doubtful. Takes one link at a time.</summary>
internal sealed class AlignmentDoubts(Study study, IEnumerable<Link> all, Findings findings)
{
    /// <summary>Z this far from a link's level, over this length, would change its screening.</summary>
    private const double WellOffM = 2.5, NotableM = 20;

    /// <summary>Few links but the great bridges are further from the ground over most of their length.</summary>
    private const double FurthestM = 40, FurthestSpanM = 100;

    private const double FootM = 0.3048;

    private static readonly WarningCode[] Weighed = [Codes.ZIgnored, Codes.GradientImplausible, Codes.LevelImplausible];

    private readonly Dictionary<(WarningCode Code, string Text), ScenarioMask> found = [];

    /// <summary>With no terrain, the ground that unused altitudes are compared with is at their usual level.</summary>
    private readonly Lazy<double> flatGroundM = new(() => study.Landform.IsLevelBeneath
        && Median(all.Where(link => link.Z is not null).Select(link => Median(link.Z!.SelectMany(z => z))))
            is > FurthestM / 2 and var usualM ? usualM : 0);

    private string? problem;

    /// <summary>Its Z cannot mean what the project says.</summary>
    public static bool IsOutOfReach(LineLevels given, double[] levelsM) =>
        given is { Link.ZMeans: not null, Z: not null }
        && Math.Abs(Median(levelsM.Zip(given.GroundM, (levelM, groundM) => levelM - groundM)))
            > (given.Form.Structure is Structure.Viaduct or Structure.Bridge ? FurthestSpanM : FurthestM);

    /// <param name="lines">Those of one form of the link.</param>
    public void Check(List<LaidLine> lines, ScenarioMask scenarios)
    {
        foreach (var doubt in lines.SelectMany(
            laid => Of(laid, scenarios).Concat(OfDesign(laid, scenarios)).Concat(OfZ(laid))))
        {
            found[doubt] = found.GetValueOrDefault(doubt).Or(scenarios);
        }
    }

    /// <summary>A doubt is grave if the link is the scheme's, or if the scheme causes it.</summary>
    public void Report(Link link)
    {
        var layer = link.IsRailway ? LayerKind.Railways : LayerKind.Roads;
        foreach (var ((code, text), scenarios) in found)
        {
            var isGrave = code.Caution != Caution.Never
                && (link.Marked || link.Change == LinkChange.Rebuilt || study.Scenarios.Differ(scenarios.Has));
            findings.Warn(code.AlwaysIf(isGrave), $"{layer}: {text.Replace("LAYER", layer.Name)}", link.Id);
        }

        foreach (var code in Weighed)
        {
            findings.Weigh(code, found.Keys.Any(each => each.Code == code) ? link.Energy : 0, link.Energy);
        }

        if (problem is not null)
        {
            findings.Problem($"{layer}, link {link.Id}: {problem.Replace("LAYER", layer.Name)}", $"{layer}, z");
        }

        found.Clear();
        problem = null;
    }

    private static double Median(IEnumerable<double> values) =>
        values.Where(double.IsFinite).Order().ToList() is [_, ..] sorted ? sorted[sorted.Count / 2] : double.NaN;

    private static bool IsNotable(Stations line, Predicate<int> holds) =>
        Enumerable.Range(1, line.Count - 1).Where(i => holds(i - 1) && holds(i))
            .Sum(i => line.AlongM[i] - line.AlongM[i - 1]) >= Math.Min(NotableM, line.AlongM[^1] / 2);

    private static IEnumerable<(WarningCode, string)> Of(LaidLine laid, ScenarioMask scenarios)
    {
        var ((link, form, line, _, _, _), surfaceM) = (laid.Given, laid.SurfaceM());
        if (laid.SpansDip)
        {
            yield return (Codes.BridgeAssumed, "links cross a dip too steep to follow, and were carried straight over "
                + "it. Give them structure = \"bridge\" to confirm that, or Z if they do go down.");
        }
        else if (laid.KeepsLevel)
        {
            yield return (Codes.LevelKept, "links meet another link's embankment or cutting, and keep their own "
                + "level, on a bridge or between walls. Give them Z if they rise or fall to join it.");
        }
        else if (form.Structure == Structure.None && IsNotable(line, i =>
            (double.IsNaN(surfaceM[i]) ? form.HeightM : surfaceM[i] - laid.Given.GroundM[i]) >= Decks.LowestM))
        {
            yield return (Codes.ViaductAssumed, "links are raised, and were taken as viaducts, which are open beneath. "
                + "Give them a structure: \"earthwork\" for an embankment, or \"viaduct\".");
        }

        var takesGradient = !link.IsRailway && link.Road[scenarios.Lowest] is { GradientPercent: null };
        if (takesGradient && Enumerable.Range(0, line.Count).Any(i => line.Step(i, Gradients.RunM) is var to
            && Math.Abs(surfaceM[to] - surfaceM[i])
                > Gradients.SteepestPercent / 100 * Math.Max(line.AlongM[to] - line.AlongM[i], Gradients.RunM)))
        {
            yield return (Codes.GradientImplausible, Invariant($"links climb at over {Gradients.SteepestPercent}%, ")
                + "and were taken at that. They may cross a bank or a cutting, or lie beside their true line. "
                + "Give them Z, a structure or a gradient, or mark a part as a tunnel.");
        }
    }

    /// <summary>Of a link that Do-Minimum has too, where a design surface moves the ground beneath it.</summary>
    private IEnumerable<(WarningCode, string)> OfDesign(LaidLine laid, ScenarioMask scenarios)
    {
        const double AcrossM = 4, BankSlope = 0.2;
        var (link, _, line, z, beforeM, groundM) = laid.Given;
        var scenario = study.Scenarios.All[scenarios.Lowest];
        bool IsMoved(int i) =>
            Math.Abs(groundM[i] - beforeM[i]) >= Decks.LowestM && link.Emits(study.Scenarios.Without(scenario));
        double BesideM(int i, double leftM) => study.Landform.AltitudeM(line.Beside(i, leftM), scenario.Index);

        if (IsNotable(line, i => IsMoved(i) && double.IsNaN(laid.LevelsM[i])
            && Math.Abs(BesideM(i, AcrossM / 2) - BesideM(i, -AcrossM / 2)) > BankSlope * AcrossM))
        {
            yield return (Codes.LevelImplausible, "links lie on the side of a bank or cutting of the design surface, "
                + "and were moved with it. Give them Z or a structure, close them, or correct the surface.");
        }

        if (link.ZMeans == ZMeaning.Altitude && z is not null
            && IsNotable(line, i => IsMoved(i) && Math.Abs(laid.LevelsM[i] - groundM[i]) < Decks.LowestM / 2))
        {
            yield return (Codes.LevelImplausible, "links have a Z that fits the design surface, but have it in "
                + "Do-Minimum too. If the scheme moves them, draw the old and the new as two links, with present.");
        }
    }

    private IEnumerable<(WarningCode, string)> OfZ(LaidLine laid)
    {
        var (given, surfaceM) = (laid.Given, laid.SurfaceM());
        var (link, form, line, z, _, groundM) = given;
        if (link.ZMeans is null)
        {
            // It may be an altitude or a height, and says nothing new if either fits.
            var unused = z is null ? null : given.KnownZ();
            if (unused is not null
                && IsNotable(line, i => Math.Abs(unused[i] - flatGroundM.Value - surfaceM[i]) > WellOffM)
                && IsNotable(line, i => Math.Abs(unused[i] - surfaceM[i] + groundM[i]) > WellOffM))
            {
                yield return (Codes.ZIgnored, "links have a Z that lies well off the level that they were given, and "
                    + "it was not used. Set LAYER.z to \"altitude\" or \"height\", with [terrain] for altitudes.");
            }
        }
        else if ((z is null && form.IsPlain) || given.HasGaps)
        {
            // A layer often holds the designed links in three dimensions, and the existing ones in two.
            yield return (Codes.LevelImplausible.Unless(harmless: z is null && link.Open.Has(0)), z is null
                ? "links have no Z, or only zeros, and were laid on the ground. Give them their levels."
                : "links have vertices with no Z, or 0, which were taken from their neighbours. Fill them in.");
        }
        else if (z is not null && Array.TrueForAll(groundM, double.IsNaN))
        {
            yield return (Codes.LevelImplausible, "links have Z but no terrain beneath them, so it was not used. "
                + "Extend the terrain.");
        }

        if (link.ZMeans is null || z is null)
        {
            yield break;
        }

        var (usualZ, usualGroundM) = (Median(given.KnownZ()), Median(groundM));
        var isLikeFeet = link.ZMeans == ZMeaning.Altitude && usualZ - usualGroundM > 2 * WellOffM
            && Math.Abs(usualZ * FootM - usualGroundM) < (usualZ - usualGroundM) / 10;
        if (IsOutOfReach(given, given.OwnM()))
        {
            problem = Invariant($"its Z is about {usualZ:0.#}, where the ground is at {usualGroundM:0.#} m. ") + (
                isLikeFeet ? "That looks like feet: set LAYER.z_unit = \"ft\"."
                : link.ZMeans == ZMeaning.Height ? "If these are altitudes, set LAYER.z = \"altitude\"."
                : study.Landform.IsLevelBeneath ? "Altitudes need a [terrain] section."
                : "Check its unit (LAYER.z_unit) and datum, or set LAYER.z = \"height\" if these are heights.");
        }
        else if (isLikeFeet && form.Structure is Structure.None or Structure.Earthwork)
        {
            yield return (Codes.LevelImplausible, "links would lie on the ground if their Z were in feet. "
                + "Set LAYER.z_unit = \"ft\", or give them structure = \"viaduct\".");
        }
    }
}
