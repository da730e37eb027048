using NoiseGis.Acoustics.Validation;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Running;
using static NoiseGis.Pipeline.Validating.LoggerFields;

namespace NoiseGis.Pipeline.Validating;

/// <summary>Reads levels after opening, with the design's levels and traffic.</summary>
internal sealed class ComplianceTable(LayerReader layer, ComplianceSettings settings)
{
    private static readonly NumberField After = Level("level"), Design = Level("design_level"), Before = Level("before_level");
    private static readonly Field Modelled = Fixed("modelled");
    private static readonly TrafficColumns Flow = new(new NumberField("flow", "vehicles", 1, 1_000_000));
    private static readonly TrafficColumns Speed = new(CommonFields.Speed with { Min = 1 });
    private static readonly TrafficColumns Heavy = new(CommonFields.HeavyPct);

    private readonly Spellings periods = new();
    private readonly HashSet<(string Id, string? Period)> seen = [];

    public static TableResult<List<Compliance>> Read(
        string path, IEnumerable<string> overrides, ComplianceSettings settings, RunContext context)
    {
        Field[] fields =
            [CommonFields.Id, Period, After, Design, Before, Modelled, Flow.Design,
                Flow.Counted, Speed.Design, Speed.Counted, Heavy.Design, Heavy.Counted];
        return LoneTable.Read(path, overrides, fields, context, layer => new ComplianceTable(layer, settings).Read());
    }

    private List<Compliance> Read()
    {
        if (!layer.Require(layer.Has(Before) ? [After] : [After, Design]))
        {
            return [];
        }

        if (layer.Has(Before) != settings.IncreaseTriggerDb is not null)
        {
            layer.Findings.Problem(layer.Has(Before)
                ? $"{layer.Source.Name} has before_level, but no trigger to judge the increase by. "
                    + "Give your project's with --increase-trigger DB."
                : $"--increase-trigger needs the level before construction, but {layer.Source.Name} has no before_level column. Add one.");
        }

        return [.. layer.Rows().Select(Read).OfType<OpenedReceptor>().Select(receptor => new Compliance(receptor, settings))];
    }

    private OpenedReceptor? Read(LayerRow row)
    {
        var compared = row.Text(Design) is not null || row.Text(Before) is not null;
        if (!compared && row.Text(After) is null)
        {
            row.Warn("no_level", "rows have no level of any kind, and were left out.");
            return null;
        }

        if (!compared)
        {
            row.Problem(Design.Name, "there is nothing to compare the level with. Give design_level or before_level, or remove the row.");
        }

        var receptor = new OpenedReceptor(row.Id, PeriodOf(layer, row, periods), row.Required(After))
        {
            Modelled = row.Flag(Modelled) ?? false,
            DesignDb = row.Number(Design),
            BeforeDb = row.Number(Before),
            Flow = Flow.Read(row),
            SpeedKmh = Speed.Read(row),
            HeavyPercent = Heavy.Read(row),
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

        if (receptor.HeavyPercent is not null && row.Text(Speed.Design) is null && row.Text(Speed.Counted) is null)
        {
            row.Problem(Speed.Counted.Name, "heavy_pct is given without a speed, on which its effect depends. Add design_speed and speed.");
        }

        if (receptor is { Modelled: false, Flow: null })
        {
            row.Warn("traffic_not_compared",
                "measured levels have no design_flow and flow, so they were not adjusted for the volume of traffic.");
        }

        if (receptor.BeforeDb is null && layer.Has(Before))
        {
            row.Warn("no_before_level", "rows have no before_level, so the increase trigger was not tested there.");
        }

        if (receptor.DesignDb is null && layer.Has(Design))
        {
            row.Warn("no_design_level", "rows have no design_level, so they were tested against the increase trigger alone.");
        }
    }

    private sealed class TrafficColumns(NumberField kind)
    {
        public NumberField Design { get; } = Like(kind, "design_" + kind.Name);

        public NumberField Counted { get; } = Like(kind, kind.Name);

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
