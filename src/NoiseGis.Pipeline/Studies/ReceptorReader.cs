using NetTopologySuite.Geometries;
using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Propagation;
using NoiseGis.Acoustics.Road;
using NoiseGis.Appraisal;
using NoiseGis.Gis.Overlay;
using NoiseGis.Pipeline.Databases;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Nsw;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Tiles;

namespace NoiseGis.Pipeline.Studies;

/// <summary>Reads the <c>receptors</c> layer: places each in its zone and the study area, and files it for prediction.</summary>
internal sealed class ReceptorReader(
    LayerReader layer, Project project, LevelSource levelSource, IReadOnlyList<Zone> zones, StudyArea area, HouseholdSpread households, StudySpools spools)
{
    private const double StoreyM = 3;

    private readonly ZoneLocator locator = new([.. zones.Select(zone => zone.Geometry ?? Polygon.Empty)]);
    private readonly DistanceIndex schemeLinks = new(area.Lines);
    private readonly bool zonesHaveHouseholds = zones.Any(zone => zone.Scenarios.Any(figures => figures.Households is not null));
    private ReceptorContents contents;

    private bool Predicting => levelSource == LevelSource.Predicted;

    public ReceptorContents Read(StudyWindow window)
    {
        contents = new ReceptorContents(false, false, layer.Has(ReceptorFields.NightLevel), layer.Has(ReceptorFields.Lden));
        foreach (var (metric, field) in new[] { (Metric.Lnight, ReceptorFields.NightLevel), (Metric.Lden, ReceptorFields.Lden) })
        {
            if (levelSource == LevelSource.Supplied && project.Appraisal.Money.Values(metric))
            {
                layer.Require(field);
            }
        }

        foreach (var row in window.Wanted(layer.Rows(), locator))
        {
            var exists = row.Where(CommonFields.Present);
            var roofs = row.Geometry is IPolygonal && (Predicting || zonesHaveHouseholds)
                ? row.Scenarios.Forms(exists, scenario => ObstacleReader.RoofHeightM(row, scenario, project.Acoustics))
                : [];
            var receptor = Place(row, Describe(row, exists)) with
            {
                FloorM2 = roofs.Count > 0
                    ? row.Geometry!.Area * Math.Max(1, Math.Round(roofs[0].Form / StoreyM, MidpointRounding.AwayFromZero))
                    : null,
                FreeField = Predicting ? row.Scenarios.Where(scenario => row.Flag(ReceptorFields.Facade, scenario) == false) : default,
            };
            if (row.Geometry is { } shape && window.IsOnlyScenery(receptor, shape))
            {
                FileForPrediction(row, receptor with { Present = default }, shape, roofs);
                continue;
            }

            if (!households.Count(receptor) && (zonesHaveHouseholds || row.Geometry is IPolygonal || layer.Has(CommonFields.Households)))
            {
                row.Warn("households_assumed",
                    "dwellings have no households of their own or from a zone, and were taken as one household each.");
            }

            if (Predicting && row.Geometry is { } geometry)
            {
                FileForPrediction(row, receptor, geometry, roofs);
            }

            spools.Receptors.Add(receptor);
        }

        return contents;
    }

    private Receptor Describe(LayerRow row, ScenarioMask exists)
    {
        // A building whose use changes is a receptor only while it has the first of its uses in the enum's order.
        var uses = row.Scenarios.Forms(exists, scenario => UseOf(row, scenario));
        var (use, present) = uses.Count > 0 ? uses.MinBy(form => form.Form) : (UseOf(row, row.Scenarios.All[0]), default);
        if (uses.Count != 1)
        {
            row.Warn(uses.Count == 0 ? "never_present" : "use_changes", uses.Count == 0
                ? "features are absent in every scenario, and are in no total."
                : "features change use between scenarios. Each counts as absent while it is not a dwelling, or not a school, hospital or care home.");
        }

        var given = row.Scenarios.Map(scenario => present.Has(scenario.Index) ? FiguresOf(row, scenario, use) : default);
        if (use != ReceptorUse.Dwelling && Array.Exists(given, figures => figures.Households > 0)
            && layer.Binding(CommonFields.Households, row.Scenarios.All[0]).Column is not null)
        {
            row.Warn("households_not_in_dwelling", "features have households but are not dwellings, so those households are in no total.");
        }

        if (use == ReceptorUse.Dwelling)
        {
            row.RequireInBothCases(present, CommonFields.Households, scenario => given[scenario.Index].Households);
            row.RequireInBothCases(present, CommonFields.Population, scenario => given[scenario.Index].Population);
        }

        return new Receptor(row.Id, row.Text(CommonFields.Name), use, row.Geometry?.AsBinary(), present, given);
    }

    private ReceptorUse UseOf(LayerRow row, Scenario scenario)
    {
        var use = row.Choice(ReceptorFields.Use, scenario, ReceptorFields.Uses);
        if (use is null && layer.Has(ReceptorFields.Use))
        {
            row.Warn("value_defaulted", "features have an empty use, which was taken as dwelling.");
        }

        return use ?? ReceptorUse.Dwelling;
    }

    private ReceptorFigures FiguresOf(LayerRow row, Scenario scenario, ReceptorUse use)
    {
        var figures = new ReceptorFigures
        {
            Households = row.Number(CommonFields.Households, scenario),
            Population = row.Number(CommonFields.Population, scenario),
        };
        if (levelSource != LevelSource.Supplied)
        {
            return figures;
        }

        var level = use == ReceptorUse.Other ? row.Number(ReceptorFields.Level, scenario) : row.Required(ReceptorFields.Level, scenario);
        return figures with
        {
            Level = level is not { } db ? null : layer.Settings.LevelsAreLa10 ? Crtn.ToLaeq18Hour(new La10(db)) : new Laeq(db),
            NightLevel = IndexOf(ReceptorFields.NightLevel, Metric.Lnight) is { } night ? new Lnight(night) : null,
            Lden = IndexOf(ReceptorFields.Lden, Metric.Lden) is { } lden ? new Lden(lden) : null,
        };

        double? IndexOf(NumberField field, Metric metric) => use == ReceptorUse.Dwelling && layer.Has(field) && project.Appraisal.Money.Values(metric)
            ? row.Required(field, scenario)
            : row.Number(field, scenario);
    }

    private Receptor Place(LayerRow row, Receptor receptor)
    {
        var ownQuintile = (int?)row.Number(CommonFields.ImdQuintile, row.Scenarios.LastDoMinimum);
        if (row.Geometry is not { } geometry)
        {
            if (layer.HasGeometry)
            {
                row.Warn("no_geometry", levelSource == LevelSource.Supplied
                    ? "features have no usable geometry. They were appraised, but lie in no zone or corridor."
                    : "features have no usable geometry, so they have no level and are in no total.");
            }

            return receptor with { ImdQuintile = ownQuintile, InStudyArea = levelSource == LevelSource.Supplied };
        }

        contents = geometry is IPolygonal ? contents with { Polygons = true } : contents with { Points = true };
        var inside = geometry.InteriorPoint;
        var zone = locator.Find(inside.X, inside.Y);
        var distance = schemeLinks.Distance(geometry, area.FarthestM);
        var placed = receptor with
        {
            Zone = zone,
            ImdQuintile = ownQuintile ?? (zone is { } index ? zones[index].ImdQuintile : null),
            DistanceM = distance,
            InStudyArea = levelSource == LevelSource.Supplied || distance <= area.DistanceM,
        };
        if (receptor.Use == ReceptorUse.Dwelling && zone is null && zones.Count > 0)
        {
            row.Warn("outside_zones", "dwellings lie in no zone. They are still valued.");
        }

        // With no links the run is about to stop on that, and every dwelling would seem to be outside.
        if (receptor.Use == ReceptorUse.Dwelling && !placed.InStudyArea && area.Lines.Count > 0)
        {
            row.Warn("outside_study_area",
                "dwellings are further from the scheme's links than appraisal.study_distance, and are left out of totals.");
        }

        return placed;
    }

    private void FileForPrediction(LayerRow row, Receptor receptor, Geometry geometry, List<(double Form, ScenarioMask Scenarios)> roofs)
    {
        var rings = roofs.Count > 0 ? geometry.Rings() : null;
        foreach (var (height, scenarios) in roofs)
        {
            spools.Scenery.Buildings.Add(new Building(receptor.Id, rings!, height, scenarios), geometry.Box());
        }

        // The appraisal comments on schools and hospitals beyond the study area too.
        if (receptor.Present == default || !(receptor.InStudyArea || receptor.IsSensitive))
        {
            return;
        }

        var acoustics = project.Acoustics;
        var forms = row.Scenarios.Forms(receptor.Present, scenario =>
        {
            double? roofM = rings is null ? null : roofs.Find(roof => roof.Scenarios.Has(scenario.Index)).Form;
            var floors = NswSites.Floors(row, scenario, roofM, acoustics);
            var heightM = roofM ?? row.Number(CommonFields.Height, scenario, NswSites.HeightsM(acoustics.ReceptorHeightM, floors)[^1]);
            return (HeightM: heightM, Floors: floors, Facade: !receptor.FreeField.Has(scenario.Index));
        });
        if (rings is null && geometry.NumPoints > 1)
        {
            row.Warn("several_points", "features have several points, and were assessed at the one nearest their middle.");
        }

        Site SiteAt(double heightM, int floors, bool facade) => rings is null
            ? new PointSite(new PlanPoint(geometry.InteriorPoint.X, geometry.InteriorPoint.Y), heightM, facade, TakesBuildingLevel: true)
            : new BuildingSite(rings, heightM, NswSites.HeightsM(acoustics.ReceptorHeightM, floors), facade);
        spools.Sites.Add(spools.Receptors.Count, geometry.Box(),
            [.. forms.Select(form => new SiteForm(SiteAt(form.Form.HeightM, form.Form.Floors, form.Form.Facade), form.Scenarios))]);
    }
}
