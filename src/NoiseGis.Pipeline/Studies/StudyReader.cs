using NoiseGis.Appraisal;
using NoiseGis.Gis.Crs;
using NoiseGis.Pipeline.Appraising;
using NoiseGis.Pipeline.Appraising.Strategies;
using NoiseGis.Pipeline.Databases;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Input.Checks;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Validating;
using NoiseGis.Pipeline.Validating.Surveys;

namespace NoiseGis.Pipeline.Studies;

/// <summary>The read stage. It reads every input to the end before it stops, so that all problems are listed at once.</summary>
internal sealed class StudyReader
{
    private readonly Project project;
    private readonly Findings findings;
    private readonly InputSet inputs;
    private readonly StudySpools spools;
    private readonly Dictionary<string, LayerReader> layers = [];

    private StudyReader(InputSet inputs, StudySpools spools) =>
        (project, findings, this.inputs, this.spools) = (inputs.Project, inputs.Context.Findings, inputs, spools);

    /// <summary>What each of the project's layer sections holds.</summary>
    public static IReadOnlyDictionary<string, LayerSchema> Schemas { get; } = new Dictionary<string, LayerSchema>
    {
        ["receptors"] = ReceptorFields.Schema,
        ["roads"] = RoadReader.Schema,
        ["railways"] = RailwayReader.Schema,
        ["trains"] = TrainReader.Schema,
        ["buildings"] = ObstacleReader.Buildings,
        ["barriers"] = ObstacleReader.Barriers,
        ["ground"] = ObstacleReader.Ground,
        ["zones"] = ZoneReader.Schema,
        ["loggers"] = SurveyReader.Schema,
    };

    public static Study Read(Project project, RunContext context)
    {
        using var inputs = new InputSet(project, context);
        var spools = new StudySpools(project);
        try
        {
            return new StudyReader(inputs, spools).Read();
        }
        catch
        {
            spools.Dispose();
            throw;
        }
    }

    private Study Read()
    {
        foreach (var settings in project.Layers)
        {
            if (inputs.OpenLayer(settings.Section, Schemas[settings.Section]) is { } layer)
            {
                layers[settings.Section] = layer;
            }
        }

        var crs = findings.Attempt(() => WorkingCrs.Apply(inputs, layers.Values)) ?? CoordinateReference.Local;
        var levelSource = ChooseLevelSource();
        var window = new StudyWindow(project, layers, crs, levelSource, findings);
        window.LimitRoads();

        // Loggers keep the roads around them as those are read.
        SurveyReader? loggers = null;
        With("loggers", layer => loggers = new SurveyReader(inputs, layer));

        // Links come first since they set the study area, and zones next since each receptor is placed as it is read.
        With("roads", layer =>
        {
            var modelling = new RoadModelling(project, layer, levelSource == LevelSource.Predicted || loggers is not null, loggers);
            new RoadReader(layer, spools, NeedsTraffic(Mode.Road, levelSource) || loggers is not null, modelling).Read();
        });
        With("railways",
            layer => RailwayReader.Read(layer, layers.GetValueOrDefault("trains"), spools, NeedsTraffic(Mode.Rail, levelSource)));
        var area = StudyArea.Around(spools.Links.Items, project.Appraisal.StudyDistanceM);
        window.LimitTheRest(area);
        List<Zone> zones = [];
        With("zones", layer =>
        {
            zones = ZoneReader.Read(layer, project);
            if (project.Scheme.Method == StudyMethod.Strategy)
            {
                RequireSome(layer, zones.Count);
            }
        });
        zones = window.WholeZones(zones);
        var households = new HouseholdSpread(zones, project.Scenarios, project.Appraisal.HouseholdSize);
        var contents = default(ReceptorContents);
        With("receptors", layer =>
        {
            contents = new ReceptorReader(layer, project, levelSource, zones, area, households, spools).Read(window);
            households.Warn(findings);
            RequireSome(layer, spools.Receptors.Count);
        });
        ReadScenery(levelSource, crs);
        var survey = loggers?.Finish();
        RoadModelling.CheckSettings(project, levelSource, findings);
        var appraisal = AppraisalInputs.Read(inputs);
        LayerPlaces.Check(layers.Values, findings);
        findings.ThrowIfProblems();
        return new Study(project, spools)
        {
            Crs = crs,
            Inputs = inputs.Records,
            Zones = zones,
            Area = area,
            Households = households,
            Appraisal = appraisal,
            Survey = survey,
            LevelSource = levelSource,
            ReceptorContents = contents,
        };
    }

    private bool NeedsTraffic(Mode mode, LevelSource levelSource) => levelSource == LevelSource.Predicted
        || (project.Scheme.Method == StudyMethod.Strategy
            && ZoneTrafficFields.In(layers.GetValueOrDefault("zones"), project).TrueForAll(totals => totals.Mode != mode));

    private LevelSource ChooseLevelSource()
    {
        var hasLinks = project.Layer("roads") is not null || project.Layer("railways") is not null;
        if (project.Layer("trains") is { } trains && project.Layer("railways") is null)
        {
            findings.Problem($"{trains.Source.Where} gives trains, but there is no [railways] section for them to run on. Add one.");
        }

        if (project.Scheme.Method != StudyMethod.Plan || !layers.TryGetValue("receptors", out var receptors))
        {
            return LevelSource.None;
        }

        if (receptors.Has(ReceptorFields.Level))
        {
            return LevelSource.Supplied;
        }

        if (!hasLinks)
        {
            findings.Problem(
                $"{receptors.Source.Name} has no level columns, such as level_{project.Scenarios.All[0].Suffix}, and the project has no "
                + "[roads] or [railways] to predict from. Name your level columns in receptors.fields, or add the links.");
        }
        else if (!receptors.HasGeometry)
        {
            findings.Problem(
                $"{receptors.Source.Name} has no geometry, so levels cannot be predicted. Add x and y columns, or name yours in receptors.fields.");
        }

        return LevelSource.Predicted;
    }

    private void ReadScenery(LevelSource levelSource, CoordinateReference crs)
    {
        if (project.Output.Contours is not null && levelSource != LevelSource.Predicted)
        {
            findings.Problem(
                "output.contours needs a plan whose receptors' levels are predicted from [roads] or [railways]. Set it to false.");
        }

        With("buildings", layer => ObstacleReader.ReadBuildings(layer, project.Acoustics, spools.Scenery));
        With("barriers", layer => ObstacleReader.ReadBarriers(layer, spools.Scenery));
        With("ground", layer => ObstacleReader.ReadGround(layer, project.Acoustics, spools.Scenery));
        if (project.Terrain is { } terrain)
        {
            Attempt(() => TerrainReader.Read(terrain, crs, inputs, spools.Scenery));
        }

        if (levelSource == LevelSource.Predicted && spools.Links.Count == 0
            && (layers.GetValueOrDefault("roads") ?? layers.GetValueOrDefault("railways")) is { } links)
        {
            findings.ThrowIfProblems();
            RequireSome(links, 0);
        }

        if (levelSource == LevelSource.Supplied
            && (project.Terrain is not null || layers.Keys.Any(section => section is "buildings" or "barriers" or "ground")))
        {
            findings.Warn(
                "layer_unused", "The receptors' levels are supplied, so buildings, barriers, ground and terrain do not change them.");
        }
    }

    private void RequireSome(LayerReader layer, long count)
    {
        if (count == 0)
        {
            findings.Problem(
                $"{layer.Source.Name} has no usable {layer.Section}. Check that it is the right file, and that it was exported whole.");
        }
    }

    private void With(string section, Action<LayerReader> read)
    {
        if (layers.TryGetValue(section, out var layer))
        {
            Attempt(() => read(layer));
        }
    }

    private void Attempt(Action read) => findings.Attempt(() =>
    {
        read();
        return true;
    });
}
