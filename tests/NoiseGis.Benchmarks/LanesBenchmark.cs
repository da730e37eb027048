using NoiseGis.Testing;

namespace NoiseGis.Benchmarks;

/// <summary>What the <c>nsw</c> profile costs: lanes and source heights, and contours at its standard parameters.</summary>
internal sealed class LanesBenchmark : IBenchmark
{
    public string Name => "lanes";

    public void Run(TextWriter output)
    {
        using var folder = new TempFolder();
        var project = WriteHighway(folder);
        double Seconds(params string[] settings) => PredictBenchmark.Best(3, project, folder, threads: 2, settings).Stage("predict");

        var uk = Seconds();
        output.WriteLine("| Measure | Result | Target |\n|---|---|---|");
        output.WriteLine(
            $"| Four lanes at three heights against one line | {Seconds("acoustics.profile=nsw", "acoustics.receptor_height=4") / uk:0.00} times the cost | 4 or less |");
        output.WriteLine($"| The same, with receptors on both storeys | {Seconds("acoustics.profile=nsw") / uk:0.00} times the cost | |");
        var grid = PredictBenchmark.Best(1, project, folder, threads: 2, "acoustics.profile=nsw", "output.contours=true");
        output.WriteLine(
            $"| Contours over 1 km each side of a 5 km road | {grid.PeakMegabytes:0} MB, {grid.Seconds:0.0} s | under 1,000 MB |");
    }

    /// <summary>A winding four-lane road 5 km long, with 6,000 two-storey houses within 500 m and a barrier in the build case.</summary>
    private static string WriteHighway(TempFolder folder)
    {
        static double North(double x) => 100 * Math.Sin(x / 600);
        static string Line(int from, int to, double offsetM) =>
            $"\"LINESTRING({string.Join(',', Enumerable.Sequence(from, to, 50).Select(x => $"{x} {North(x) + offsetM}"))})\"";
        var houses =
            from x in Enumerable.Sequence(0, 4975, 25)
            from row in Enumerable.Range(-15, 31)
            where row != 0
            let y = North(x) + 32 * row + 10 * Math.Sign(row)
            select $"\"POLYGON(({x} {y},{x + 14} {y},{x + 14} {y + 10},{x} {y + 10},{x} {y}))\",7";
        folder.Write("houses.csv", string.Join('\n', houses.Prepend("wkt,height")));
        folder.Write("barriers.csv", $"wkt,height,present_dm\n{Line(1000, 3000, 14)},3,false");
        folder.Write("roads.csv", "wkt,scheme,lanes,width,speed,surface_db,flow,heavy_pct,day_flow,day_heavy_pct,night_flow,night_heavy_pct\n"
            + $"{Line(0, 5000, 0)},true,4,16,100,0,30000,15,27000,14,5000,30");
        return folder.Write("project.toml", """
            scheme = { name = "Generated highway", years = [2027, 2037], crs = "local" }
            appraisal = { study_distance = 1000 }
            receptors = { source = "houses.csv" }
            roads = { source = "roads.csv" }
            barriers = { source = "barriers.csv" }
            """);
    }
}
