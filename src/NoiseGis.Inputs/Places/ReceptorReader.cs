using NoiseGis.Inputs.Money;
using static NoiseGis.Model.Catalogues.CommonFields;
using static NoiseGis.Model.Catalogues.ReceptorFields;

namespace NoiseGis.Inputs.Places;

/// <summary>Reads the <c>receptors</c> layer. A field that the study has no use for is left unread.</summary>
/// <param name="spreading">Some zone has households, which are spread by floor area.</param>
internal sealed class ReceptorReader(LayerReader layer, MoneySources money, Study study, bool spreading)
{
    private readonly ZReader z = new(layer);

    private bool Predicting => study.LevelSource == LevelSource.Predicted;

    private bool Supplied => study.LevelSource == LevelSource.Supplied;

    public ReceptorContents Read(IEnumerable<LayerRow> rows, Spool<GivenReceptor> receptors)
    {
        Field[] indices = [NightLevel, ReceptorFields.Lden];
        layer.Require(Array.FindAll(indices, field => Supplied && IsValued(field)));
        var (points, polygons) = (false, false);
        foreach (var row in rows)
        {
            points |= row.Geometry is IPuntal;
            polygons |= row.Geometry is IPolygonal;
            var exists = row.Where(Present);
            receptors.Add(WithShape(row, Describe(row, exists), exists));
        }

        z.Finish();
        layer.RequireSome(receptors.Count);
        return new(points, polygons, layer.Has(NightLevel), layer.Has(ReceptorFields.Lden))
        {
            LevelsAreLa10 = layer.Settings.LevelsAreLa10,
            Households = layer.Has(Households),
            Uses = layer.Has(Use),
            Heights = layer.Scenarios.Where(scenario => layer.HasColumn(Height, scenario)),
        };
    }

    private bool IsValued(Field index) => money.Values(index == ReceptorFields.Lden ? Metric.Lden : Metric.Lnight);

    private GivenReceptor Describe(LayerRow row, ScenarioMask exists)
    {
        // A building whose use changes is a receptor only while it has the first of its uses in the enum's order.
        var uses = row.Scenarios.Forms(exists, scenario => UseOf(row, scenario));
        var (use, present) = uses.Count > 0
            ? uses.MinBy(form => form.Form)
            : (UseOf(row, row.Scenarios.All[0]), default);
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

        var given = row.Scenarios.Map(each => present.Has(each.Index) ? FiguresOf(row, each, use) : default);
        var households = given.Max(figures => figures.Households ?? 0);
        layer.Findings.Weigh(Codes.HouseholdsNotInDwelling, use == ReceptorUse.Dwelling ? 0 : households, households);
        if (use == ReceptorUse.Dwelling)
        {
            row.RequireInBothCases(present, Households, scenario => given[scenario.Index].Households);
            row.RequireInBothCases(present, Population, scenario => given[scenario.Index].Population);
        }
        else if (households > 0 && layer.HasColumn(Households))
        {
            row.Warn(
                Codes.HouseholdsNotInDwelling,
                "features have households but are not dwellings, so those households are in no total.");
        }

        return new GivenReceptor(row.Id, row.Text(Name), use, row.Geometry?.AsBinary(), present, given)
        {
            ImdQuintile = (int?)row.Number(ImdQuintile, row.Scenarios.LastDoMinimum),
            FreeField = row.Scenarios.Where(scenario => Predicting && !row.Flag(Facade, scenario)),
            IsOutline = row.Geometry is IPolygonal,
        };
    }

    private ReceptorUse UseOf(LayerRow row, Scenario scenario)
    {
        var use = row.Choice(Use, scenario, Uses);
        if (use is null && layer.Has(Use))
        {
            row.Warn(Codes.ValueDefaulted, "features have an empty use, which was taken as dwelling.");
        }

        return use ?? ReceptorUse.Dwelling;
    }

    private ReceptorFigures FiguresOf(LayerRow row, Scenario scenario, ReceptorUse use)
    {
        var figures = new ReceptorFigures
        {
            Households = row.Number(Households, scenario),
            Population = row.Number(Population, scenario),
        };
        if (!Supplied)
        {
            return figures;
        }

        var level = row.Number(Level, scenario, required: use != ReceptorUse.Other);
        return figures with
        {
            Level = level is { } db ? AsLaeq(db) : null,
            NightLevel = IndexOf(NightLevel) is { } night ? new Lnight(night) : null,
            Lden = IndexOf(ReceptorFields.Lden) is { } lden ? new Lden(lden) : null,
        };

        Laeq18h AsLaeq(double given) => layer.Settings.LevelsAreLa10 ? new La10(given).ToLaeq18h() : new(given);

        double? IndexOf(NumberField field) =>
            row.Number(field, scenario, required: use == ReceptorUse.Dwelling && layer.Has(field) && IsValued(field));
    }

    /// <summary>Adds its heights and storeys.</summary>
    private GivenReceptor WithShape(LayerRow row, GivenReceptor receptor, ScenarioMask exists)
    {
        if (row.Geometry is null && layer.HasGeometry)
        {
            row.Warn(Codes.NoGeometry, Supplied
                ? "features have no usable geometry. They were appraised, but lie in no zone or corridor."
                : "features have no usable geometry, so they have no level and are in no total.");
        }

        var figures = receptor.Figures;
        var standing = receptor.IsOutline && (Predicting || spreading) ? exists : default;
        foreach (var scenario in row.Scenarios.In(standing))
        {
            ReadHeight(scenario);
            var openM = ObstacleReader.MinHeightM(row, scenario, figures[scenario.Index].HeightM);
            figures[scenario.Index] = figures[scenario.Index] with { MinHeightM = openM };
        }

        var predicted = Predicting && row.Geometry is not null ? receptor.Present : default;
        var ofHeights = receptor.IsOutline
            ? []
            : row.HoldingBack(() => row.Scenarios.In(predicted).ToList().ForEach(ReadHeight));
        var ofFloors = row.HoldingBack(
            () => row.Scenarios.In(new ScenarioMask(predicted.Bits | standing.Bits)).ToList().ForEach(ReadFloors));
        return receptor with { Standing = standing, IfPredicted = [.. ofHeights, .. ofFloors.Select(Tolerated)] };

        void ReadHeight(Scenario scenario) => figures[scenario.Index] =
            figures[scenario.Index] with { HeightM = z.HeightM(row, scenario, study.Landform) };

        void ReadFloors(Scenario scenario)
        {
            if (receptor.IsOutline || figures[scenario.Index].HeightM is null)
            {
                figures[scenario.Index] = figures[scenario.Index] with
                {
                    Storeys = row.Number(ReceptorFields.Storeys, scenario),
                    Floor = row.Number(Floor, scenario) is { } floor ? Math.Max(0, floor) : null,
                };
            }
        }
    }

    /// <summary>Such columns often hold words, or something else altogether, and a study can do without them.</summary>
    private Remark Tolerated(Remark remark)
    {
        var isOfStoreys = remark.Kind?.EndsWith(ReceptorFields.Storeys.Name, StringComparison.Ordinal) == true;
        return remark.Code is not null || (isOfStoreys && layer.Project.Profile.AssessesEveryFloor)
            ? remark
            : new Remark(
                $"receptors: features have a {(isOfStoreys ? "number of storeys" : "floor")} that is not a whole "
                + "number in range, so it was not used. Correct it, or turn words into numbers with receptors.values.",
                Codes.FloorUnread.Name,
                Kind: null);
    }
}
