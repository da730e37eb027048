using System.Text;
using NoiseGis.Gis.Files;

namespace NoiseGis.Inputs.Drafting;

/// <summary>Drafts a project file from a folder of layers. It marks each guess, and what it could not guess.</summary>
internal sealed class ProjectDraft
{
    private const string Guess = "GUESS", ToDo = "TO DO";
    private const int MostUsesListed = 40;

    private readonly StringBuilder text = new();
    private readonly string projectFolder;
    private readonly FolderSurvey survey;
    private readonly List<SectionGuess> sections;

    /// <param name="projectFolder">Where the file will be saved, which its paths start from.</param>
    public ProjectDraft(string layerFolder, string projectFolder, CancellationToken cancel)
    {
        (this.projectFolder, survey) = (Path.GetFullPath(projectFolder), new FolderSurvey(layerFolder, cancel));
        var guesses = SectionGuesser.Guess(survey.Layers);
        sections = [.. LayerKind.Mapped.SelectMany(kind => guesses.Where(guess => guess.Kind == kind))];
        if (sections.Count == 0)
        {
            throw new InputException(
            [
                $"{layerFolder} has no layer that looks like receptors, roads or zones. "
                    + "Give a folder of GeoPackage, Shapefile, GeoJSON, CSV or xlsx files.",
                .. survey.Unreadable.Select(file => file.Cause),
            ]);
        }

        Line($"# Drafted from the layers in a folder. Check each line marked {Guess}, and complete any marked {ToDo}.");
        Line("# Then list what is still wrong with: noisegis check project.toml");
        WriteScheme(new DirectoryInfo(layerFolder).Name);
        if (sections.Exists(section => section.Fields().Exists(guess => guess.Field == TrafficPeriod.Day.Flow)))
        {
            Line("\n[acoustics]\nprofile = \"nsw\"", Guess, "the roads have day and night flows");
        }

        sections.ForEach(WriteSection);
        WriteTerrain();
        WriteLeftovers();
    }

    public string Toml => text.ToString();

    /// <summary>Each section with its file, for the console.</summary>
    public IEnumerable<(string Section, string Source)> Summary =>
    [
        .. sections.Select(section => (section.Kind.Name, Label(section.First))),
        .. survey.Grids.Take(1).Select(grid =>
            (ProjectKeys.Terrain.Key, Relative(grid) + (survey.Grids.Count > 1 ? " and others" : ""))),
    ];

    private void WriteScheme(string name)
    {
        var ofTables = sections.SelectMany(section => section.Joins).Select(join => join.Parts).OfType<NameParts>();
        var scenarios = sections.SelectMany(section => section.Fields()).Select(guess => guess.Parts)
            .Concat(ofTables).ToList();
        var years = scenarios.Select(parts => parts.Year).OfType<int>().Distinct().Order().ToList();
        var options = sections.SelectMany(section => section.Tables.Prepend(section.First))
            .SelectMany(layer => FieldGuesser.Options(layer.Columns))
            .Union(scenarios.Any(parts => parts.Case == "ds") ? ["ds"] : []).ToList();
        Line($"\n[scheme]\nname = {Quoted(name)}", Guess, "the folder's name");
        var (hasYears, hasOptions) = (years.Count > 0, options.Count > 0);
        Line(
            $"years = [{string.Join(", ", hasYears ? years : [2027, 2042])}]",
            hasYears ? Guess : ToDo,
            hasYears
                ? "from the names of columns and files"
                : "no year was found. Give the opening year and a later one");
        Line(
            $"options = {Listed(hasOptions ? options : ["ds"])}",
            hasOptions ? Guess : ToDo,
            hasOptions
                ? "each is compared with \"dm\""
                : "no column differs between the cases, as flow_dm and flow_ds would");
    }

    private void WriteSection(SectionGuess section)
    {
        var sources = section.Layers.Select(layer => Relative(layer.Path)).ToList();
        Line($"\n[{section.Kind}]");
        Line($"source = {(sources is [var only] ? Quoted(only) : Listed(sources))}", Guess, section.Reason);
        WriteLayer(section.First);
        WriteCrs(section.First);
        var fields = section.Fields();
        bool IsCutName(FieldGuess guess) =>
            section.First.CutsNames && guess.Column.StartsWith(guess.Field.Name, StringComparison.Ordinal);
        foreach (var guess in fields.Where(guess => guess.NeedsMapping && !IsCutName(guess)))
        {
            Line($"fields.{guess.Name} = {Quoted(guess.Column)}", Guess, "from its name");
        }

        WriteGaps(section, fields);
        var use = fields.Find(guess => guess.Name == ReceptorFields.Use.Name);
        if (use is not null && section.First.Columns.Contains(use.Column))
        {
            WriteUses(section.First.KeysOf(use.Column));
        }

        section.Joins.ForEach(join => WriteJoin(section.Kind, join));
    }

    private void WriteLayer(FoundLayer found)
    {
        if (found.Layer is { } layer)
        {
            Line($"layer = {Quoted(layer)}");
        }
    }

    private void WriteCrs(FoundLayer layer)
    {
        if (layer.Crs is not null || layer.Extent.IsNull)
        {
            return;
        }

        var neighbour = survey.Layers.Find(other =>
            other.Crs?.Epsg is not null && other.Extent.Distance(layer.Extent) < 10_000 && !other.LooksLikeDegrees);
        var (crs, reason) = layer switch
        {
            { LooksLikeDegrees: true } => (CoordinateReference.Wgs84, "its coordinates look like degrees"),
            _ when neighbour is not null => (neighbour.Crs, $"it lies beside {Label(neighbour)}"),
            _ when Extents.NationalGrid.Contains(layer.Extent) =>
                (CoordinateReference.BritishNationalGrid, "its coordinates fit the National Grid"),
            _ => (null, "give its code"),
        };
        Proposal($"crs = \"EPSG:{crs?.Epsg}\"", isGuessed: crs is not null, $"the file states no CRS; {reason}");
    }

    private void WriteGaps(SectionGuess section, List<FieldGuess> fields)
    {
        bool Has(params Field[] any) => fields.Exists(guess => any.Contains(guess.Field));
        var levels = fields.Where(guess => guess.Field == ReceptorFields.Level);
        if (levels.SelectMany(guess => guess.Parts.Words).Any(word => word is "la10" or "l10"))
        {
            Line("metric = \"LA10\"", Guess, "from the names of the level columns");
        }

        if (Has(RoadFields.DailyFlow) && !Has(RoadFields.Flow, RoadFields.Factor))
        {
            Line("# defaults.factor_18h =", ToDo, "the flow from 06:00 to 24:00, over the daily flow");
        }

        Field[] needed = section.Kind switch
        {
            _ when Has(RoadFields.DailyFlow, TrafficPeriod.Day.Flow) => [CommonFields.Speed],
            var kind when kind == LayerKind.Roads => [RoadFields.Flow, CommonFields.Speed],
            var kind when kind == LayerKind.Barriers => [BarrierFields.Height],
            var kind when kind == LayerKind.Ground => [GroundFields.Absorbent],
            _ => [],
        };
        foreach (var field in needed.Where(field => !Has(field)))
        {
            var columns = string.Join(", ", section.First.Columns.Take(30));
            Line($"# fields.{field.Name} = \"\"", ToDo, $"no column looks like it. Choose from: {columns}");
        }
    }

    private void WriteUses(IReadOnlySet<string> values)
    {
        if (values.All(value => ReceptorFields.Uses.ContainsKey(value.Replace(' ', '_'))))
        {
            return;
        }

        var sorted = values.Order(StringComparer.Ordinal).Distinct(StringComparer.OrdinalIgnoreCase)
            .ToLookup(value => FieldGuesser.UseOf(value) is not null);
        foreach (var value in sorted[true])
        {
            Line($"values.use.{Quoted(value)} = {Quoted(FieldGuesser.UseOf(value)!)}", Guess);
        }

        // With no value known to be a home, a rule for the rest would leave the study with no dwellings and no error.
        var hasHomes = sorted[true].Any(value => FieldGuesser.UseOf(value) == "dwelling");
        var advice = hasHomes ? "not homes" : "map those that are homes to \"dwelling\"";
        var others = string.Join(", ", sorted[false].Take(MostUsesListed));
        Proposal("values.use.\"*\" = \"other\"", isGuessed: hasHomes, $"{advice}: {others}");
    }

    private void WriteJoin(LayerKind section, JoinGuess join)
    {
        Line($"\n[[{section}.join]]\nsource = {Quoted(Relative(join.Table.Path))}");
        WriteLayer(join.Table);
        Line(
            $"key = {Quoted(join.Key)}\non = {Quoted(join.On)}",
            Guess,
            $"{(int)(join.Share * 100)}% of the layer's keys are in this column");
        if (join.Parts?.Scenario is { } scenario)
        {
            Line($"scenario = {Quoted(scenario)}", Guess, "from the table's name");
        }

        if (join.Table.KeysOf(join.On).Count < join.Table.Count)
        {
            Line(
                "# filter = { year = 2019 }",
                ToDo,
                "keys repeat in this table. Choose its rows with a filter, or name its direction column");
        }
    }

    private void WriteTerrain()
    {
        var patterns = survey.Grids
            .GroupBy(grid => Path.Combine(Path.GetDirectoryName(grid)!, "*" + Path.GetExtension(grid)))
            .SelectMany(tiles => IsWholeSet(tiles) ? [tiles.Key] : tiles.ToList())
            .Select(Relative).ToList();
        if (patterns.Count > 0)
        {
            Line(
                $"\n[terrain]\nsource = {Listed(patterns)}",
                Guess,
                "grids of one band, taken to be heights of bare ground");
        }

        static bool IsWholeSet(IGrouping<string, string> tiles) =>
            tiles.Count() > 1 && FilePatterns.Expand(tiles.Key).Count == tiles.Count();
    }

    private void WriteLeftovers()
    {
        var used = sections.SelectMany(section => section.Layers.Concat(section.Tables));
        List<string> notes =
        [
            .. survey.Layers.Except(used).Select(layer => $"Not used: {Label(layer)}"),
            .. survey.Unreadable.Select(file => $"Not readable: {Relative(file.Path)} ({file.Cause})"),
        ];
        if (notes.Count > 0)
        {
            Line("\n" + string.Join('\n', notes.Select(note => "# " + OneLine(note))));
        }
    }

    private void Line(string setting, string? mark = null, string? comment = null) =>
        text.Append(setting).Append(mark is null ? "" : $"  # {mark}")
            .Append(comment is null ? "" : $": {OneLine(comment)}").Append('\n');

    /// <summary>A setting that is left as a comment unless it could be guessed.</summary>
    private void Proposal(string setting, bool isGuessed, string comment) =>
        Line(isGuessed ? setting : $"# {setting}", isGuessed ? Guess : ToDo, comment);

    private string Label(FoundLayer layer) => Relative(layer.Path) + (layer.Layer is null ? "" : $", {layer.Layer}");

    private string Relative(string path) =>
        Path.GetRelativePath(projectFolder, path).Replace(Path.DirectorySeparatorChar, '/');

    private static string OneLine(string comment) =>
        string.Concat(comment.Select(letter => char.IsControl(letter) ? ' ' : letter));

    private static string Listed(List<string> values) => $"[{string.Join(", ", values.Select(Quoted))}]";

    private static string Quoted(string value) => $"\"{string.Concat(value.Select(Escaped))}\"";

    private static string Escaped(char letter) => letter switch
    {
        '"' or '\\' => $"\\{letter}",
        _ => char.IsControl(letter) ? $"\\u{(int)letter:X4}" : $"{letter}",
    };
}
