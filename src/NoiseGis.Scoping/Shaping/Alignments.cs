namespace NoiseGis.Scoping.Shaping;

/// <summary>Decides how high every link runs, and so the cuttings and embankments that links build.</summary>
internal sealed class Alignments
{
    private const double StepM = 5;

    /// <summary>Ground that moves by less has not moved.</summary>
    private const double MovedM = 0.05;

    private readonly Study study;
    private readonly IReadOnlyCollection<Link> links;
    private readonly Bridges bridges;

    /// <summary>The embankments and cuttings that links build, and the given ground with them.</summary>
    private readonly Landform banks, banked;

    /// <param name="links">As they are assessed.</param>
    public Alignments(Study study, IReadOnlyCollection<Link> links)
    {
        (this.study, this.links) = (study, links);
        var used = study.LevelSource == LevelSource.Predicted || study.Survey is not null ? links : [];
        var shaped = used.Where(link => link.Z is not null || Array.Exists(link.Forms, each => !each.Form.IsPlain));
        var (spans, ends, any) = (new List<Geometry>(), new Dictionary<PlanPoint, int>(), false);
        foreach (var link in shaped)
        {
            any = true;
            spans.AddRange(link.Forms.Where(each => IsSpan(link, each.Form)).Select(_ => link.Geometry));
            var builds = Array.Exists(link.Forms, each => each.Form.Builds
                || (link is { ZMeans: not null, Z: not null } && each.Form.Structure == Structure.None));
            foreach (var end in builds ? EndsOf(link) : [])
            {
                ends[end] = ends.GetValueOrDefault(end) + 1;
            }
        }

        bridges = new Bridges(spans);
        AreAllPlain = used.Count == 0 || (!any && study.Landform.IsFlat);
        var built = (any ? shaped : []).SelectMany(link => Formations(link, end => ends.GetValueOrDefault(end) > 1));
        banked = study.Landform.With(built);
        banks = new Landform(null, [.. banked.Layers.Skip(study.Landform.Layers.Count)], IsLevelBeneath: true);
        Landform = banked.With((banks.IsFlat ? [] : links).SelectMany(Clearings));
    }

    /// <summary>The given ground, with what the links build.</summary>
    public Landform Landform { get; }

    /// <summary>No link needs a course of its own.</summary>
    public bool AreAllPlain { get; }

    /// <summary>The links with their <see cref="Link.Courses"/>. Lazy.</summary>
    public IEnumerable<Link> Laid(Findings findings)
    {
        var (doubts, tracks) = (new AlignmentDoubts(study, links, findings), new Ballast(links));
        foreach (var link in links)
        {
            var courses = new List<Course>();
            foreach (var (form, scenarios) in Cases(link, Landform, EndsOf(link).SelectMany(bridges.AbutmentsAt)))
            {
                var lines = LinesOf(link, form, scenarios).Select(line => Lay(line, scenarios.Lowest)).ToList();
                doubts.Check(lines, scenarios);
                var course = CourseOf(link, form, lines, scenarios);
                if (courses.FindIndex(course.RunsAs) is >= 0 and var same)
                {
                    courses[same] = course with { Scenarios = scenarios.Or(courses[same].Scenarios) };
                }
                else
                {
                    courses.Add(course);
                }
            }

            doubts.Report(link);
            courses = [.. courses.SelectMany(tracks.WithGaps)];
            yield return courses.TrueForAll(each => each is { AltitudesM: null, Gaps: null })
                ? link
                : link with { Courses = [.. courses] };
        }
    }

    /// <summary>A bridge with altitudes of its own keeps them.</summary>
    private static bool IsSpan(Link link, LinkForm form) =>
        form.Structure == Structure.Bridge && (link.ZMeans is null || link.Z is null);

    private static Envelope ReachOf(Link link) => link.Geometry.EnvelopeInternal.Grown(RoadFields.Width.Max / 2);

    private static IEnumerable<PlanPoint> EndsOf(Link link) =>
        link.Geometry.Lines().SelectMany(line => new[] { line[0], line[^1] });

    private static Course CourseOf(Link link, LinkForm form, List<LaidLine> lines, ScenarioMask scenarios)
    {
        if (lines.TrueForAll(line => Array.TrueForAll(line.LevelsM, double.IsNaN)))
        {
            return new Course(form, link.Geometry.Lines(), null, scenarios);
        }

        var kept = lines.ConvertAll(each =>
            (each.Given.Line.Points, each.LevelsM, At: each.Given.Line.Needed(each.LevelsM)));
        return new Course(
            form,
            [.. kept.Select(line => Array.ConvertAll(line.At, i => line.Points[i]))],
            [.. kept.Select(line => Array.ConvertAll(line.At, i => line.LevelsM[i]))],
            scenarios);
    }

    /// <summary>Its forms, parted where their ground, or that of their Do-Minimum, may differ.</summary>
    private IEnumerable<(LinkForm Form, ScenarioMask Scenarios)> Cases(
        Link link, Landform landform, IEnumerable<ScenarioMask> others)
    {
        var scenarios = study.Scenarios;
        var masks = landform.LayersIn(ReachOf(link)).Select(layer => layer.Present).Distinct()
            .SelectMany(mask => new[] { mask, scenarios.Where(each => mask.Has(scenarios.Without(each).Index)) })
            .Concat(others)
            .ToList();
        return link.Forms.SelectMany(each => each.Scenarios.PartedBy(masks).Select(group => (each.Form, group)));
    }

    private IEnumerable<LineLevels> LinesOf(Link link, LinkForm form, ScenarioMask scenarios)
    {
        var (scenario, before) = (scenarios.Lowest, BeforeOf(scenarios.Lowest));
        foreach (var (index, points) in link.Geometry.Lines().Index())
        {
            var line = new Stations(points, StepM);
            var beforeM = line.GroundM(study.Landform, before);
            var groundM = before == scenario ? beforeM : line.GroundM(study.Landform, scenario);
            yield return new LineLevels(link, form, line, link.Z?[index], beforeM, groundM);
        }
    }

    private int BeforeOf(int scenario) => study.Scenarios.Without(study.Scenarios.All[scenario]).Index;

    private IEnumerable<GroundLayer> Formations(Link link, Predicate<PlanPoint> goesOn)
    {
        foreach (var (form, scenarios) in Cases(link, study.Landform, []))
        {
            foreach (var given in LinesOf(link, form, scenarios))
            {
                var (line, levelsM) = (given.Line, given.OwnM());
                foreach (var end in new[] { 0, line.Count - 1 })
                {
                    bridges.NoteEnd(line.Points[end], scenarios, IsSpan(link, form) ? double.NaN : levelsM[end]);
                    if (form.Structure == Structure.Bridge)
                    {
                        bridges.NoteAbutment(line.Points[end], scenarios);
                    }
                }

                if (!IsSpan(link, form) && !AlignmentDoubts.IsOutOfReach(given, levelsM)
                    && new Formation(form, line, levelsM, given.GroundM, goesOn) is { Bounds.IsNull: false } built)
                {
                    yield return new GroundLayer(link.Id, built, scenarios);
                }
            }
        }
    }

    private IEnumerable<GroundLayer> Clearings(Link link)
    {
        var cases = banks.LayersIn(ReachOf(link)).Any() ? Cases(link, banked, []) : [];
        foreach (var (form, scenarios) in cases.Where(each => !IsSpan(link, each.Form)))
        {
            foreach (var given in LinesOf(link, form, scenarios))
            {
                var ownM = given.OwnM();
                var levelsM = given.Line.Map(i => double.IsNaN(ownM[i]) ? given.GroundM[i] : ownM[i]);
                if (Formation.Clearing(form, given.Line, levelsM, BankAt) is { Bounds.IsNull: false } cleared)
                {
                    yield return new GroundLayer(link.Id, cleared, scenarios);
                }
            }

            // A hillside is not cleared, only what is built on it.
            double BankAt(PlanPoint point) => banked.AltitudeM(point, scenarios.Lowest) is var bankM
                && bankM > study.Landform.AltitudeM(point, scenarios.Lowest) + MovedM ? bankM : double.MinValue;
        }
    }

    private LaidLine Lay(LineLevels given, int scenario)
    {
        var (line, form) = (given.Line, given.Form);
        var groundM = Landform == study.Landform ? given.GroundM : line.GroundM(Landform, scenario);
        if (IsSpan(given.Link, form))
        {
            var straightM = bridges.Straight(line, scenario, end => Math.Max(
                study.Landform.AltitudeM(end, BeforeOf(scenario)) + form.HeightM,
                study.Landform.AltitudeM(end, scenario)));
            return new LaidLine(given, groundM, line.Map(i => Math.Max(straightM[i], given.GroundM[i])));
        }

        var levelsM = given.OwnM();
        if (Array.TrueForAll(levelsM, double.IsNaN))
        {
            var spansDip = Bridges.SpanDips(line, given.GroundM, levelsM);
            bridges.PinApproaches(line, given.GroundM, levelsM, scenario);

            // It keeps its level where another link's earthworks reach it.
            double[] kerbsM = [-form.WidthM / 2, 0, form.WidthM / 2];
            var reached = Enumerable.Range(0, banks.LayersIn(ReachOf(given.Link)).Any() ? line.Count : 0)
                .Where(i => Array.Exists(kerbsM, leftM => IsBuiltOn(line.Beside(i, leftM))))
                .ToList();
            foreach (var (station, way) in reached.SelectMany(i => new[] { (i, -1), (i, 1) }))
            {
                Bridges.Pin(line, given.GroundM, levelsM, station, way);
            }

            var keepsLevel = reached.Exists(i => i > 0 && i < line.Count - 1);
            return new LaidLine(given, groundM, levelsM, spansDip, keepsLevel);
        }

        // A viaduct over ground that nothing changes needs no altitudes.
        var follows = form is { HeightM: > 0, Builds: false }
            && line.Map(i => levelsM[i] - groundM[i] - form.HeightM).All(offM => !(Math.Abs(offM) > 0.01));
        return new LaidLine(given, groundM, follows ? line.Map(_ => double.NaN) : levelsM);

        bool IsBuiltOn(PlanPoint point) =>
            Math.Abs(banked.AltitudeM(point, scenario) - study.Landform.AltitudeM(point, scenario)) > MovedM;
    }
}

/// <summary>A line as it is finally laid.</summary>
/// <param name="GroundM">By station, with every link's earthworks.</param>
/// <param name="LevelsM">By station. NaN where it is its height above that ground.</param>
/// <param name="KeepsLevel">It lay on ground that another link cuts away or builds on.</param>
internal sealed record LaidLine(
    LineLevels Given, double[] GroundM, double[] LevelsM, bool SpansDip = false, bool KeepsLevel = false)
{
    public double[] SurfaceM() =>
        Given.Line.Map(i => double.IsNaN(LevelsM[i]) ? GroundM[i] + Given.Form.HeightM : LevelsM[i]);
}
