using System.Collections;
using NetTopologySuite.Geometries;
using NoiseGis.Inputs.Projects;
using NoiseGis.Scoping;

namespace NoiseGis.Pipeline.Tests.Studies;

public sealed class ScopingTests
{
    [Fact]
    public void A_study_made_in_memory_is_scoped_one_receptor_at_a_time()
    {
        var project = ProjectFile.Load(null, "scheme.years=[2027]", "appraisal.study_distance=100").Project;
        var taken = new List<double>();
        var study = new Study(project, LevelSource.Predicted, [])
        {
            Receptors = new Watched([Home(50), Home(150), Home(250)], taken),
        };
        var area = new StudyArea(SchemeLinkRule.All, [new LineString([new(-100, 0), new(100, 0)])], 100);

        var placed = new Placement(study, area, new Findings()).Receptors(new RunContext()).Take(2).ToList();

        Assert.Equal([50, 150], taken);
        Assert.Equal([(true, 50.0), (false, 150)], placed.Select(home => (home.InStudyArea, home.DistanceM!.Value)));
        var site = Assert.Single(Stands.Sites(placed, study)).Forms.Single().Site;
        Assert.Equal(new PointSite(new(0, 50), 4, Facade: true, TakesBuildingLevel: true), site);
    }

    [Fact]
    public void A_bad_height_is_refused_only_on_a_point_whose_level_is_predicted()
    {
        using var study = new SmallStudy().Layer("roads", SmallStudy.Road)
            .Layer("receptors", "id,x,y,height", "near,0,50,4", "far,0,5000,unknown");
        Assert.Equal(ReceptorStatus.OutsideStudyArea, study.Receptors(out _)["far"].Status);

        study.Set("appraisal.study_distance=6000");

        Assert.Contains(
            "receptors.csv, row 3 (id far): height is \"unknown\"",
            Assert.Single(study.Problems()),
            StringComparison.Ordinal);
    }

    private static GivenReceptor Home(double northM) => new(
        "home", null, ReceptorUse.Dwelling, new Point(0, northM).AsBinary(), ScenarioMask.All, new ReceptorFigures[2]);

    private sealed class Watched(GivenReceptor[] homes, List<double> taken) : IReadOnlyCollection<GivenReceptor>
    {
        public int Count => homes.Length;

        public IEnumerator<GivenReceptor> GetEnumerator()
        {
            foreach (var home in homes)
            {
                taken.Add(home.ReadGeometry()!.Coordinate.Y);
                yield return home;
            }
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
