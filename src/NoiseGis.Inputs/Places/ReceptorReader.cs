using NoiseGis.Gis.Spools;
using NoiseGis.Inputs.Layers;
using NoiseGis.Inputs.Money;

namespace NoiseGis.Inputs.Places;

/// <summary>Reads the <c>receptors</c> layer. A field that the study has no use for is left unread.</summary>
/// <param name="spreading">Some zone has households, which are spread by floor area.</param>
internal sealed class ReceptorReader(
    LayerReader layer, Profile profile, MoneySources money, LevelSource levelSource, bool spreading)
{
    private bool Predicting => levelSource == LevelSource.Predicted;

    public ReceptorContents Read(IEnumerable<LayerRow> rows, Spool<GivenReceptor> receptors)
    {
        foreach (var (metric, field) in new[] { (Metric.Lnight, ReceptorFields.NightLevel), (Metric.Lden, ReceptorFields.Lden) })
        {
            if (levelSource == LevelSource.Supplied && money.Values(metric))
            {
                layer.Require(field);
            }
        }

        var (points, polygons) = (false, false);
        foreach (var row in rows)
        {
            points |= row.Geometry is IPuntal;
            polygons |= row.Geometry is IPolygonal;
            var exists = row.Where(CommonFields.Present);
            receptors.Add(WithShape(row, Describe(row, exists), exists));
        }

        layer.RequireSome(receptors.Count);
        return new(points, polygons, layer.Has(ReceptorFields.NightLevel), layer.Has(ReceptorFields.Lden))
        {
            LevelsAreLa10 = layer.Settings.LevelsAreLa10,
            Households = layer.Has(CommonFields.Households),
            Heights = layer.Scenarios.Where(scenario => layer.Binding(CommonFields.Height, scenario).Column is not null),
        };
    }

    private GivenReceptor Describe(LayerRow row, ScenarioMask exists)
    {
        // A building whose use changes is a receptor only while it has the first of its uses in the enum's order.
        var uses = row.Scenarios.Forms(exists, scenario => UseOf(row, scenario));
        var (use, present) = uses.Count > 0 ? uses.MinBy(form => form.Form) : (UseOf(row, row.Scenarios.All[0]), default);
        if (uses.Count == 0)
        {
            row.Warn(Codes.NeverPresent, "features are absent in every scenario, and are in no total.");
        }
        else if (uses.Count > 1)
        {
            row.Warn(
                Codes.UseChanges,
                "features change use between scenarios. "
                + "Each counts as absent while it is not a dwelling, or not a school, hospital or care home.");
        }

        var given = row.Scenarios.Map(scenario => present.Has(scenario.Index) ? FiguresOf(row, scenario, use) : default);
        if (use != ReceptorUse.Dwelling && Array.Exists(given, figures => figures.Households > 0)
            && layer.Binding(CommonFields.Households, row.Scenarios.All[0]).Column is not null)
        {
            row.Warn(Codes.HouseholdsNotInDwelling, "features have households but are not dwellings, so those households are in no total.");
        }

        if (use == ReceptorUse.Dwelling)
        {
            row.RequireInBothCases(present, CommonFields.Households, scenario => given[scenario.Index].Households);
            row.RequireInBothCases(present, CommonFields.Population, scenario => given[scenario.Index].Population);
        }

        return new GivenReceptor(row.Id, row.Text(CommonFields.Name), use, row.Geometry?.AsBinary(), present, given)
        {
            ImdQuintile = (int?)row.Number(CommonFields.ImdQuintile, row.Scenarios.LastDoMinimum),
            FreeField = row.Scenarios.Where(scenario => Predicting && !row.Flag(ReceptorFields.Facade, scenario)),
            IsOutline = row.Geometry is IPolygonal,
        };
    }

    private ReceptorUse UseOf(LayerRow row, Scenario scenario)
    {
        var use = row.Choice(ReceptorFields.Use, scenario, ReceptorFields.Uses);
        if (use is null && layer.Has(ReceptorFields.Use))
        {
            row.Warn(Codes.ValueDefaulted, "features have an empty use, which was taken as dwelling.");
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
            Level = level is not { } db ? null : layer.Settings.LevelsAreLa10 ? new La10(db).ToLaeq18h() : new Laeq18h(db),
            NightLevel = IndexOf(ReceptorFields.NightLevel, Metric.Lnight) is { } night ? new Lnight(night) : null,
            Lden = IndexOf(ReceptorFields.Lden, Metric.Lden) is { } lden ? new Lden(lden) : null,
        };

        double? IndexOf(NumberField field, Metric metric) => use == ReceptorUse.Dwelling && layer.Has(field) && money.Values(metric)
            ? row.Required(field, scenario)
            : row.Number(field, scenario);
    }

    /// <summary>Adds its heights and storeys.</summary>
    private GivenReceptor WithShape(LayerRow row, GivenReceptor receptor, ScenarioMask exists)
    {
        if (row.Geometry is null && layer.HasGeometry)
        {
            row.Warn(Codes.NoGeometry, levelSource == LevelSource.Supplied
                ? "features have no usable geometry. They were appraised, but lie in no zone or corridor."
                : "features have no usable geometry, so they have no level and are in no total.");
        }

        var figures = receptor.Figures;
        var standing = receptor.IsOutline && (Predicting || spreading) ? exists : default;
        foreach (var scenario in row.Scenarios.In(standing))
        {
            figures[scenario.Index] = figures[scenario.Index] with { HeightM = row.Number(CommonFields.Height, scenario) };
        }

        var remarks = Predicting && row.Geometry is not null ? row.HoldingBack(ReadFloors) : [];
        return receptor with { Standing = standing, IfPredicted = remarks };

        void ReadFloors()
        {
            foreach (var scenario in row.Scenarios.In(receptor.Present))
            {
                var heightM = row.Number(CommonFields.Height, scenario);
                var hasFloors = profile.AssessesEveryFloor && (receptor.IsOutline || heightM is null);
                var storeys = hasFloors ? row.Number(ReceptorFields.Storeys, scenario) : null;
                figures[scenario.Index] = figures[scenario.Index] with { HeightM = heightM, Storeys = storeys };
            }
        }
    }
}
