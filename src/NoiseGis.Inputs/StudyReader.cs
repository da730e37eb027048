using NoiseGis.Gis.Rasters;
using NoiseGis.Inputs.Banded;
using NoiseGis.Inputs.Landforms;
using NoiseGis.Inputs.Links;
using NoiseGis.Inputs.Money;
using NoiseGis.Inputs.Places;
using NoiseGis.Inputs.Placing;
using NoiseGis.Inputs.Projects;
using NoiseGis.Inputs.Surveys;

namespace NoiseGis.Inputs;

/// <summary>The read stage. It reads every input to the end, so that all problems are listed at once.</summary>
internal sealed class StudyReader(ProjectFile file, InputSet inputs, Scratch scratch)
{
    private readonly Project project = file.Project;
    private readonly Findings findings = inputs.Findings;
    private readonly Dictionary<LayerKind, LayerReader> layers = file.OpenLayers(inputs);

    /// <summary>Problems go to the run's findings. With any, the study is good only for finding more.</summary>
    /// <param name="areaOf">Gives the study area from a study's links, so that only what lies near it is fetched from a
    /// database.</param>
    public static (Study Study, CoordinateReference Crs) Read(
        ProjectFile file, Func<Study, StudyArea> areaOf, Scratch scratch, RunContext context)
    {
        using var inputs = new InputSet(file.Project, file.Database, context);
        return new StudyReader(file, inputs, scratch).Read(areaOf);
    }

    private (Study, CoordinateReference) Read(Func<Study, StudyArea> areaOf)
    {
        var crs = findings.Attempt(() => WorkingCrs.Apply(inputs, layers.Values)) ?? CoordinateReference.Local;
        var study = new Study(project, FindLevelSource(), inputs.Records);
        var window = new StudyWindow(project, layers, crs, study.LevelSource, findings);
        window.LimitRoads();

        // Loggers keep the roads around them as those are read.
        var loggers = From(LayerKind.Loggers, layer => new SurveyReader(inputs, layer, file.Series));
        study = WithLinks(study, loggers);
        window.LimitTheRest(() => areaOf(study));
        study = study with { Landform = ReadLandform(study, crs) };
        study = WithPlaces(study, window);
        study = WithObstacles(study) with { Survey = loggers?.Finish() };
        StudyChecks.Run(file, study, layers, findings);
        var settings = new MoneyTables(inputs).Read(file.Money);
        study = study with
        {
            Project = project with { Appraisal = project.Appraisal with { Settings = settings } },
            Tables = file.Tables.Count > 0 ? BandedReader.Read(inputs, file.Tables, file.Money) : null,
        };
        LayerPlaces.Check(layers.Values, findings);
        return (study, crs);
    }

    private LevelSource FindLevelSource()
    {
        if (project.Scheme.Method != StudyMethod.Plan || !layers.TryGetValue(LayerKind.Receptors, out var receptors))
        {
            return LevelSource.None;
        }

        return receptors.Has(ReceptorFields.Level) ? LevelSource.Supplied : LevelSource.Predicted;
    }

    private Study WithLinks(Study study, SurveyReader? loggers)
    {
        var links = scratch.NewSpool<Link>();
        var predicting = study.LevelSource == LevelSource.Predicted || loggers is not null;
        var roadTraffic = predicting || NeedsTraffic(Mode.Road);
        var trains = layers.GetValueOrDefault(LayerKind.Trains);
        With(LayerKind.Roads, layer => new RoadReader(layer, loggers).Read(links, roadTraffic, predicting));
        With(LayerKind.Railways, layer => RailwayReader.Read(layer, trains, links, NeedsTraffic(Mode.Rail)));
        return study with { Links = links, RoadTrafficIsUsed = roadTraffic };

        // A strategy's zones may give a mode's traffic themselves.
        bool NeedsTraffic(Mode mode) => study.LevelSource == LevelSource.Predicted
            || (project.Scheme.Method == StudyMethod.Strategy && !IsInZones(mode));

        bool IsInZones(Mode mode) => layers.TryGetValue(LayerKind.Zones, out var zones)
            && ZoneTrafficFields.In(zones).Exists(fields => fields.Mode == mode);
    }

    private Study WithPlaces(Study study, StudyWindow window)
    {
        var zones = window.WholeZones(From(LayerKind.Zones, ZoneReader.Read) ?? []);
        var receptors = scratch.NewSpool<GivenReceptor>();
        var spreading = zones.Exists(zone => zone.HasHouseholds);
        var contents = From(LayerKind.Receptors, layer =>
            new ReceptorReader(layer, file.Money, study, spreading)
                .Read(window.Wanted(layer.Rows(), zones), receptors));
        return study with
        {
            Zones = zones,
            Receptors = receptors,
            ReceptorContents = contents,
            WholeWithin = window.WholeWithin,
        };
    }

    private Landform ReadLandform(Study study, CoordinateReference crs)
    {
        var terrain = file.Terrain is { } sources
            ? new TerrainReader(inputs, crs, study.Links, scratch.Own(new ChunkStore())).Read(sources)
            : Landform.Flat;
        return terrain.With(
            From(LayerKind.Earthworks, layer => EarthworkReader.Read(layer, terrain, study.Links)) ?? []);
    }

    private Study WithObstacles(Study study) => study with
    {
        Buildings = Keep(LayerKind.Buildings, layer => ObstacleReader.Buildings(layer, study.Landform)),
        Barriers = Keep(LayerKind.Barriers, ObstacleReader.Barriers),
        Ground = Keep(LayerKind.Ground, ObstacleReader.Ground),
    };

    private IReadOnlyCollection<T> Keep<T>(LayerKind kind, Func<LayerReader, IEnumerable<T>> read) =>
        From<IReadOnlyCollection<T>>(kind, layer => scratch.Keep(read(layer))) ?? [];

    /// <summary>The default if the project has no such layer, or it cannot be read.</summary>
    private T? From<T>(LayerKind kind, Func<LayerReader, T> read) =>
        layers.TryGetValue(kind, out var layer) ? findings.Attempt(() => read(layer)) : default;

    private void With(LayerKind kind, Action<LayerReader> read) => From(kind, layer =>
    {
        read(layer);
        return true;
    });
}
