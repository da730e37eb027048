using System.Text;
using NoiseGis.Gis.Files;
using NoiseGis.Inputs.Placing;
using static System.FormattableString;

namespace NoiseGis.Inputs.Drafting;

/// <summary>Drafts a project file from a folder of layers. Each guess is marked, and so is what could not be guessed.</summary>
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
        sections = [.. SectionGuesser.Guess(survey.Layers).OrderBy(section => LayerKind.Mapped.ToList().IndexOf(section.Section))];
        if (sections.Count == 0)
        {
            throw new InputException(
            [
                $"{layerFolder} has no layer that looks like receptors, roads or zones. Give a folder of GeoPackage, Shapefile, "
                    + "GeoJSON, CSV or xlsx files.",
                .. survey.Unreadable.Select(file => file.Cause),
            ]);
        }

        Line($"# Drafted from the layers in a folder. Check each line marked {Guess}, and complete any marked {ToDo}.");
        Line("# Then list what is still wrong with: noisegis check project.toml");
        WriteScheme(new DirectoryInfo(layerFolder).Name);
        if (sections.Exists(section => section.Fields().Exists(guess => guess.Field == "day_flow")))
        {
            Line("\n[acoustics]\nprofile = \"nsw\"", Guess, "the roads have day and night flows");
        }

        sections.ForEach(WriteSection);
        WriteTerrain();
        WriteLeftovers();
    }

    public string Toml => text.ToString();

    /// <summary>Each section with its file, for the console.</summary>
    public IEnumerable<(string Section, string Source)> Summary => sections.Select(section => (section.Section.Name, Label(section.First)))
        .Concat(survey.Grids.Take(1).Select(grid => ("terrain", Relative(grid) + (survey.Grids.Count > 1 ? " and others" : ""))));

    private void WriteScheme(string name)
    {
        var scenarios = sections.SelectMany(section => section.Fields().Select(guess => guess.Parts)
            .Concat(section.Joins.Where(join => join.Scenario is not null).Select(join => NameParts.Of(join.Table.Title)))).ToList();
        var years = scenarios.Select(parts => parts.Year).OfType<int>().Distinct().Order().ToList();
        var options = sections.SelectMany(section => section.Joins.Select(join => join.Table).Prepend(section.First))
            .SelectMany(layer => FieldGuesser.Options(layer.Columns))
            .Concat(scenarios.Select(parts => parts.Case).Where(found => found == "ds")).Distinct().ToList();
        Line($"\n[scheme]\nname = {Quoted(name)}", Guess, "the folder's name");
        Line(Invariant($"years = [{string.Join(", ", years.Count > 0 ? years : [2027, 2042])}]"),
            years.Count > 0 ? Guess : ToDo, years.Count > 0 ? "from the names of columns and files" : "no year was found. "
                + "Give the opening year and a later one");
        Line($"options = [{string.Join(", ", options.DefaultIfEmpty("ds").Select(Quoted!))}]",
            options.Count > 0 ? Guess : ToDo,
            options.Count > 0 ? "each is compared with \"dm\"" : "no column differs between the cases, as flow_dm and flow_ds would");
    }

    private void WriteSection(SectionGuess section)
    {
        var sources = section.Layers.Select(layer => Quoted(Relative(layer.Path))).ToList();
        Line($"\n[{section.Section}]");
        Line($"source = {(sources is [var only] ? only : $"[{string.Join(", ", sources)}]")}", Guess, section.Reason);
        if (section.First.Layer is { } layer)
        {
            Line($"layer = {Quoted(layer)}");
        }

        WriteCrs(section.First);
        var fields = section.Fields();
        foreach (var guess in fields.Where(guess =>
            guess.NeedsMapping && !(section.First.CutsNames && guess.Column.StartsWith(guess.Field, StringComparison.Ordinal))))
        {
            Line($"fields.{guess.Name} = {Quoted(guess.Column)}", Guess, "from its name");
        }

        WriteGaps(section, fields);
        if (fields.Find(guess => guess.Name == "use") is { } use && section.First.Columns.Contains(use.Column))
        {
            WriteUses(section.First.KeysOf(use.Column));
        }

        section.Joins.ForEach(join => WriteJoin(section.Section, join));
    }

    private void WriteCrs(FoundLayer layer)
    {
        if (layer.Crs is not null || layer.Extent.IsNull)
        {
            return;
        }

        var neighbour = survey.Layers.Find(other =>
            other.Crs?.Epsg is not null && other.Extent.Distance(layer.Extent) < 10_000 && !other.LooksLikeDegrees);
        var (code, reason) = layer.LooksLikeDegrees ? (CoordinateReference.Wgs84.Epsg, "its coordinates look like degrees")
            : neighbour is not null ? (neighbour.Crs!.Epsg, $"it lies beside {Label(neighbour)}")
            : WorkingCrs.NationalGrid.Contains(layer.Extent)
                ? (CoordinateReference.BritishNationalGrid.Epsg, "its coordinates fit the National Grid")
            : (null, "give its code");
        Line(code is null ? "# crs = \"EPSG:\"" : Invariant($"crs = \"EPSG:{code}\""), code is null ? ToDo : Guess,
            $"the file states no CRS; {reason}");
    }

    private void WriteGaps(SectionGuess section, List<FieldGuess> fields)
    {
        bool Has(params string[] names) => fields.Exists(guess => names.Contains(guess.Field));
        if (fields.Exists(guess => guess.Field == "level" && guess.Parts.Words.Any(word => word is "la10" or "l10")))
        {
            Line("metric = \"LA10\"", Guess, "from the names of the level columns");
        }

        if (Has("daily_flow") && !Has("flow", "factor_18h"))
        {
            Line("# defaults.factor_18h =", ToDo, "the flow from 06:00 to 24:00, over the daily flow");
        }

        string[] needed = section.Section switch
        {
            var kind when kind == LayerKind.Roads => Has("daily_flow", "day_flow") ? ["speed"] : ["flow", "speed"],
            var kind when kind == LayerKind.Barriers => [BarrierFields.Height.Name],
            var kind when kind == LayerKind.Ground => [GroundFields.Absorbent.Name],
            _ => [],
        };
        foreach (var field in needed.Where(field => !Has(field)))
        {
            Line($"# fields.{field} = \"\"", ToDo, $"no column looks like it. Choose from: "
                + $"{string.Join(", ", section.First.Columns.Take(30))}");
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
        Line($"{(hasHomes ? "" : "# ")}values.use.\"*\" = \"other\"", hasHomes ? Guess : ToDo,
            $"{(hasHomes ? "not homes" : "map those that are homes to \"dwelling\"")}: "
                + $"{string.Join(", ", sorted[false].Take(MostUsesListed))}");
    }

    private void WriteJoin(LayerKind section, JoinGuess join)
    {
        Line($"\n[[{section}.join]]");
        Line($"source = {Quoted(Relative(join.Table.Path))}{(join.Table.Layer is { } sheet ? $"\nlayer = {Quoted(sheet)}" : "")}");
        Line($"key = {Quoted(join.Key)}\non = {Quoted(join.On)}", Guess,
            Invariant($"{Math.Floor(join.Share * 100)}% of the layer's keys are in this column"));
        if (join.Scenario is { } scenario)
        {
            Line($"scenario = {Quoted(scenario)}", Guess, "from the table's name");
        }

        if (join.Table.KeysOf(join.On).Count < join.Table.Count)
        {
            Line("# filter = { year = 2019 }", ToDo, "keys repeat in this table. Choose its rows with a filter, "
                + "or name its direction column");
        }
    }

    private void WriteTerrain()
    {
        var patterns = survey.Grids.GroupBy(grid => Path.Combine(Path.GetDirectoryName(grid)!, "*" + Path.GetExtension(grid)))
            .SelectMany(tiles =>
                tiles.Count() > 1 && FilePatterns.Expand(tiles.Key).Count == tiles.Count() ? [tiles.Key] : tiles.ToList())
            .Select(path => Quoted(Relative(path))).ToList();
        if (patterns.Count > 0)
        {
            Line($"\n[terrain]\nsource = [{string.Join(", ", patterns)}]", Guess, "grids of one band, "
                + "taken to be heights of bare ground");
        }
    }

    private void WriteLeftovers()
    {
        var used = sections.SelectMany(section => section.Layers.Concat(section.Joins.Select(join => join.Table)));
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

    private string Label(FoundLayer layer) => Relative(layer.Path) + (layer.Layer is null ? "" : $", {layer.Layer}");

    private string Relative(string path) => Path.GetRelativePath(projectFolder, path).Replace(Path.DirectorySeparatorChar, '/');

    private static string OneLine(string comment) => string.Concat(comment.Select(letter => char.IsControl(letter) ? ' ' : letter));

    private static string Quoted(string value) => $"\"{string.Concat(value.Select(Escaped))}\"";

    private static string Escaped(char letter) =>
        letter is '"' or '\\' ? $"\\{letter}" : char.IsControl(letter) ? Invariant($"\\u{(int)letter:X4}") : $"{letter}";
}
