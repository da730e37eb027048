using NoiseGis.Inputs.Layers;
using NoiseGis.Inputs.Surveys;
using static NoiseGis.Model.Catalogues.ComplianceFields;

namespace NoiseGis.Inputs.Tables;

/// <summary>Reads levels after opening, with the design's levels and traffic.</summary>
internal sealed class ComplianceTable(LayerReader layer, ComplianceSettings settings)
{
    private static readonly TrafficColumns Flows = new(DesignFlow, Flow);
    private static readonly TrafficColumns Speeds = new(DesignSpeed, Speed);
    private static readonly TrafficColumns Heavies = new(DesignHeavyPct, HeavyPct);

    private readonly Spellings periods = new();
    private readonly HashSet<(string Id, string? Period)> seen = [];

    public static TableResult<List<OpenedReceptor>> Read(
        string path, IEnumerable<string> overrides, ComplianceSettings settings, RunContext context) => LoneTable.Read(
        path, overrides, LayerKind.ComplianceTable, context, layer => new ComplianceTable(layer, settings).Read());

    private List<OpenedReceptor> Read()
    {
        if (!layer.Require(layer.Has(BeforeLevel) ? [Level] : [Level, DesignLevel]))
        {
            return [];
        }

        if (layer.Has(BeforeLevel) != settings.IncreaseTriggerDb is not null)
        {
            layer.Findings.Problem(layer.Has(BeforeLevel)
                ? $"{layer.Source.Name} has before_level, but no trigger to judge the increase by. "
                    + "Give your project's with --increase-trigger DB."
                : $"--increase-trigger needs the level before construction, but {layer.Source.Name} has no before_level column. Add one.");
        }

        return [.. layer.Rows().Select(Read).OfType<OpenedReceptor>()];
    }

    private OpenedReceptor? Read(LayerRow row)
    {
        var compared = row.Text(DesignLevel) is not null || row.Text(BeforeLevel) is not null;
        if (!compared && row.Text(Level) is null)
        {
            row.Warn(Codes.NoLevel, "rows have no level of any kind, and were left out.");
            return null;
        }

        if (!compared)
        {
            row.Problem(DesignLevel.Name, "there is nothing to compare the level with. Give design_level or before_level, or remove the row.");
        }

        var receptor = new OpenedReceptor(row.Id, periods.PeriodOf(row), row.Required(Level))
        {
            Modelled = row.Flag(Modelled),
            DesignDb = row.Number(DesignLevel),
            BeforeDb = row.Number(BeforeLevel),
            Flow = Flows.Read(row),
            SpeedKmh = Speeds.Read(row),
            HeavyPercent = Heavies.Read(row),
        };
        Check(row, receptor);
        return receptor;
    }

    private void Check(LayerRow row, OpenedReceptor receptor)
    {
        if (!seen.Add((receptor.Id, receptor.Period)))
        {
            row.Problem("id",
                "this receptor is on an earlier row too. Keep one row for each receptor, or tell them apart in a period column.");
        }

        if (receptor.HeavyPercent is not null && row.Text(DesignSpeed) is null && row.Text(Speed) is null)
        {
            row.Problem(Speed.Name, "heavy_pct is given without a speed, on which its effect depends. Add design_speed and speed.");
        }

        if (receptor is { Modelled: false, Flow: null })
        {
            row.Warn(Codes.TrafficNotCompared,
                "measured levels have no design_flow and flow, so they were not adjusted for the volume of traffic.");
        }

        if (receptor.BeforeDb is null && layer.Has(BeforeLevel))
        {
            row.Warn(Codes.NoBeforeLevel, "rows have no before_level, so the increase trigger was not tested there.");
        }

        if (receptor.DesignDb is null && layer.Has(DesignLevel))
        {
            row.Warn(Codes.NoDesignLevel, "rows have no design_level, so they were tested against the increase trigger alone.");
        }
    }

    private sealed record TrafficColumns(NumberField Design, NumberField Counted)
    {
        public DesignAndCount? Read(LayerRow row)
        {
            var (hasDesign, hasCount) = (row.Text(Design) is not null, row.Text(Counted) is not null);
            if (hasDesign != hasCount)
            {
                var (given, lacking) = hasDesign ? (Design, Counted) : (Counted, Design);
                row.Problem(lacking.Name, $"{given.Name} is given but {lacking.Name} is not. Give both, or neither.");
            }

            return (row.Number(Design), row.Number(Counted)) is ({ } design, { } counted) ? new DesignAndCount(design, counted) : null;
        }
    }
}
