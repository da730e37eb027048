using NoiseGis.Inputs.Surveys;
using static NoiseGis.Model.Catalogues.ComplianceFields;

namespace NoiseGis.Inputs.Tables;

/// <summary>Reads levels after opening, with the design's levels and traffic.</summary>
internal sealed class ComplianceTable(LayerReader layer, ComplianceSettings settings)
{
    private readonly Spellings periods = new();
    private readonly HashSet<(string Id, string? Period)> seen = [];

    public static TableResult<List<OpenedReceptor>> Read(
        string path, IEnumerable<string> overrides, ComplianceSettings settings, RunContext context) =>
        LoneTable.Read(
            path, overrides, LayerKind.ComplianceTable, context, layer => new ComplianceTable(layer, settings).Read());

    private List<OpenedReceptor> Read()
    {
        var (hasBefore, hasTrigger) = (layer.Has(BeforeLevel), settings.IncreaseTriggerDb is not null);
        if (!layer.Require(hasBefore ? [Level] : [Level, DesignLevel]))
        {
            return [];
        }

        if (hasBefore && !hasTrigger)
        {
            layer.Problem(
                "has before_level, but no trigger to judge the increase by. "
                + "Give your project's with --increase-trigger DB.");
        }
        else if (hasTrigger && !hasBefore)
        {
            layer.Findings.Problem(
                "--increase-trigger needs the level before construction, "
                + $"but {layer.Source.Name} has no before_level column. Add one.");
        }

        return [.. layer.Rows().Select(Read).OfType<OpenedReceptor>()];
    }

    private OpenedReceptor? Read(LayerRow row)
    {
        var compared = row.Has(DesignLevel) || row.Has(BeforeLevel);
        if (!compared && !row.Has(Level))
        {
            row.Warn(Codes.NoLevel, "rows have no level of any kind, and were left out.");
            return null;
        }

        if (!compared)
        {
            row.Problem(
                DesignLevel,
                "there is nothing to compare the level with. Give design_level or before_level, or remove the row.");
        }

        var receptor = new OpenedReceptor(row.Id, periods.PeriodOf(row), row.Required(Level))
        {
            Modelled = row.Flag(Modelled),
            DesignDb = row.Number(DesignLevel),
            BeforeDb = row.Number(BeforeLevel),
            Flow = ReadPair(row, DesignFlow, Flow),
            SpeedKmh = ReadPair(row, DesignSpeed, Speed),
            HeavyPercent = ReadPair(row, DesignHeavyPct, HeavyPct),
        };
        Check(row, receptor);
        return receptor;
    }

    private void Check(LayerRow row, OpenedReceptor receptor)
    {
        if (!seen.Add((receptor.Id, receptor.Period)))
        {
            row.Problem(
                CommonFields.Id,
                "this receptor is on an earlier row too. "
                + "Keep one row for each receptor, or tell them apart in a period column.");
        }

        if (receptor.HeavyPercent is not null && !row.Has(DesignSpeed) && !row.Has(Speed))
        {
            row.Problem(
                Speed, "heavy_pct is given without a speed, on which its effect depends. Add design_speed and speed.");
        }

        if (receptor is { Modelled: false, Flow: null })
        {
            row.Warn(
                Codes.TrafficNotCompared,
                "measured levels have no design_flow and flow, so they were not adjusted for the volume of traffic.");
        }

        if (receptor.BeforeDb is null && layer.Has(BeforeLevel))
        {
            row.Warn(Codes.NoBeforeLevel, "rows have no before_level, so the increase trigger was not tested there.");
        }

        if (receptor.DesignDb is null && layer.Has(DesignLevel))
        {
            row.Warn(
                Codes.NoDesignLevel,
                "rows have no design_level, so they were tested against the increase trigger alone.");
        }
    }

    private static DesignAndCount? ReadPair(LayerRow row, NumberField design, NumberField counted)
    {
        if (row.Has(design) != row.Has(counted))
        {
            var (given, lacking) = row.Has(design) ? (design, counted) : (counted, design);
            row.Problem(lacking, $"{given.Name} is given but {lacking.Name} is not. Give both, or neither.");
        }

        return (row.Number(design), row.Number(counted)) is ({ } assumed, { } found) ? new(assumed, found) : null;
    }
}
