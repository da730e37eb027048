using NoiseGis.Gis;
using NoiseGis.Gis.GeoJson;
using NoiseGis.Reporting.Files;

namespace NoiseGis.Reporting.Tests;

public sealed class OutputFolderTests : IDisposable
{
    private static readonly string[] Set = ["noise.gpkg", "report.html", "summary.json"];

    private readonly TempFolder folder = new();

    private OutputFolder Output => new(folder.Root) { HoldsLayers = true, Patience = TimeSpan.FromMilliseconds(200) };

    private IEnumerable<string> Entries =>
        new DirectoryInfo(folder.Root).GetFileSystemInfos().Select(entry => entry.Name).Order(StringComparer.Ordinal);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_run_replaces_its_own_files_and_their_journals_and_touches_no_other()
    {
        Output.Replace(Writing("old", "links"));
        string[] others = ["homes.geojson", "mine.gpkg-wal", "notes.txt"];
        others.Concat(["noise.gpkg-wal", "noise.gpkg-shm"]).ToList().ForEach(name => folder.Write(name, "mine"));

        Output.Replace(Writing("new"));

        AssertSet(folder.Root, "new");
        Assert.Equal(Set.Concat(others).Order(StringComparer.Ordinal), Entries);
    }

    [Fact]
    public void A_failure_or_a_cancellation_while_writing_leaves_the_earlier_set_and_nothing_else()
    {
        Output.Replace(Writing("old"));
        using var cancel = new CancellationTokenSource();

        var full = Assert.Throws<StorageException>(
            () => Output.Replace(Writing("new") + (_ => throw new IOException("No space left"))));
        Assert.Throws<OperationCanceledException>(() => Output.Replace(Writing("new") + (_ => cancel.Cancel()), cancel.Token));

        Assert.Contains("No space left", full.Message, StringComparison.Ordinal);
        AssertSet(folder.Root, "old");
        Assert.Equal(Set, Entries);
    }

    [Fact]
    public void A_file_held_open_is_named_and_costs_neither_the_earlier_results_nor_the_new()
    {
        Output.Replace(Writing("old"));
        StorageException failure;

        using (File.Open(folder.PathOf("report.html"), FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            failure = Assert.Throws<StorageException>(() => Output.Replace(Writing("new")));
        }

        Assert.Contains("has report.html open", failure.Message, StringComparison.Ordinal);
        AssertSet(folder.Root, "old");
        AssertKept(failure);
    }

    [Fact]
    public void A_swap_that_fails_half_way_is_undone()
    {
        Output.Replace(Writing("old"));
        Directory.CreateDirectory(folder.PathOf("obstacle.geojson"));

        var failure = Assert.Throws<StorageException>(() => Output.Replace(Writing("new", "links", "obstacle")));

        AssertSet(folder.Root, "old");
        Assert.DoesNotContain("links.geojson", Entries);
        AssertKept(failure);
    }

    [Fact]
    public void A_file_of_the_user_with_the_name_of_a_layer_is_not_overwritten()
    {
        var input = folder.Write("receptors.geojson", "mine");

        var failure = Assert.Throws<StorageException>(() => Output.Replace(Writing("new", "receptors")));

        Assert.Equal("mine", File.ReadAllText(input));
        AssertKept(failure);
    }

    [Theory]
    [InlineData("old", "noise.gpkg=old report.html=old old/summary.json=old new/noise.gpkg=new new/report.html=new new/summary.json=new")]
    [InlineData("old", "noise.gpkg=old report.html=old summary.json=old new/noise.gpkg=half")]
    [InlineData("new",
        "noise.gpkg=new ready/report.html=new ready/summary.json=new old/noise.gpkg=old old/report.html=old old/summary.json=old")]
    public void The_next_run_makes_whole_what_a_killed_run_left(string expected, string files)
    {
        foreach (var file in files.Split(' ').Select(entry => entry.Split('=')))
        {
            folder.Write(file[0].Contains('/', StringComparison.Ordinal) ? ".noisegis-staging-dead/" + file[0] : file[0], file[1]);
        }

        Assert.Throws<StorageException>(() => Output.Replace(_ => throw new IOException("This run fails too")));

        AssertSet(folder.Root, expected);
        Assert.Equal(Set, Entries);
    }

    [Fact]
    public async Task Runs_at_once_all_succeed_and_leave_the_set_of_one()
    {
        using var allWritten = new Barrier(4);

        await Task.WhenAll(Enumerable.Range(0, 4).Select(run => Task.Factory.StartNew(
            () => new OutputFolder(folder.Root).Replace(Writing($"run {run}") + (_ => allWritten.SignalAndWait(30_000))),
            TaskCreationOptions.LongRunning)));

        AssertSet(folder.Root, await File.ReadAllTextAsync(folder.PathOf("summary.json")));
        Assert.Equal(Set, Entries);
    }

    private static Action<string> Writing(string text, params string[] layers) => staging =>
    {
        Array.ForEach(Set, name => File.WriteAllText(Path.Combine(staging, name), text));
        Array.ForEach(layers, name => GeoJsonLayerWriter.Write(
            Path.Combine(staging, name + ".geojson"), new OutputLayer(name, "", "", GeometryKind.None, [], []), shape => shape));
    };

    private static void AssertSet(string place, string text) =>
        Assert.All(Set, name => Assert.Equal(text, File.ReadAllText(Path.Combine(place, name))));

    private void AssertKept(StorageException failure)
    {
        var kept = Assert.Single(Directory.GetDirectories(folder.Root, "new-results-*"));
        Assert.Contains(kept, failure.Message, StringComparison.Ordinal);
        AssertSet(kept, "new");
    }
}
