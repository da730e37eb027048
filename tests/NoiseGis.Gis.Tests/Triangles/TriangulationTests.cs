using NoiseGis.Gis.Triangles;

namespace NoiseGis.Gis.Tests.Triangles;

public sealed class TriangulationTests
{
    /// <summary>On a coarse lattice, lines touch, overlap and cross at vertices. On a fine one they nearly do.</summary>
    [Theory]
    [InlineData(10)]
    [InlineData(0.37)]
    [InlineData(0.0007)]
    public void Any_tangle_of_lines_on_a_plane_gives_that_plane_with_an_edge_along_each(double latticeM)
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            Vertex Any() => On(random.Next(12) * latticeM, random.Next(seed % 5 == 0 ? 2 : 12) * latticeM);
            List<BreakLine> lines =
            [
                .. Enumerable.Range(0, 25).Select(each => new BreakLine(each, [.. Enumerable.Range(0, 1 + each % 4).Select(_ => Any())])),
                new(25, [On(-1, -1), On(120, -1), On(120, 120), On(-1, 120), On(-1, -1)]),
            ];
            lines.RemoveRange(25, seed % 2);

            var whole = Triangulation.Of(lines, 10, mostNodedWhole: seed % 3 * 1000);

            var mesh = whole.Mesh;
            var edges = Enumerable.Range(0, 3 * mesh.Triangles).ToList();
            var fixedAt = edges.Where(mesh.IsFixed).Select(mesh.From).ToHashSet();
            Assert.Empty(whole.Clashes);
            Assert.All(edges.Where(edge => mesh.Twin(edge) >= 0), edge => Assert.Equal(mesh.From(edge), mesh.To(mesh.Twin(edge))));
            Assert.All(whole.Paths.Where(path => path.Distinct().Count() > 1), path => Assert.Subset(fixedAt, path.ToHashSet()));
            if (seed % 2 == 0)
            {
                var corners = Trimming.OfSurvey(whole).Corners;
                var areas = corners.Chunk(3).Select(at => Array.ConvertAll(at, each => whole.Vertices[each]))
                    .Select(at => Vertex.Turn(at[0], at[1], at[2].X, at[2].Y) / 2).ToList();
                var (tin, last, probe) = (new Tin([.. whole.Vertices], corners), (Tin.Square?)null, Any());
                Assert.True(areas.Min() > 0);
                Assert.Equal(121 * 121, areas.Sum(), 1e-3);
                Assert.Equal(probe.Z, tin.HeightAt(probe.X, probe.Y, ref last), 0.005);
            }
        }
    }

    [Fact]
    public void A_break_line_holds_where_the_nearest_points_would_cut_across_it()
    {
        // A ridge at 5 m, between two spot heights of 0 that are 2 m apart.
        BreakLine[] lines = [new(0, [new(0, 0, 5), new(40, 0, 5)]), new(1, [new(20, 1, 0)]), new(2, [new(20, -1, 0)])];
        var whole = Triangulation.Of(lines, 50);
        var (tin, last) = (new Tin([.. whole.Vertices], Trimming.OfSurvey(whole).Corners), (Tin.Square?)null);

        Assert.Equal((5, 2.5), (tin.HeightAt(20, 0, ref last), tin.HeightAt(20, 0.5, ref last)));
    }

    private static Vertex On(double x, double y) => new(430_000 + x, 290_000 + y, 50 + x / 2 - y / 4);
}
