using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>How far the result rests on the choice of bands, and on the levels being right.</summary>
internal sealed class SensitivityTopic(RunResults run) : Topic(run)
{
    private static readonly NumberFormat PoundsChange = Pounds with { Signed = true };

    public override bool Applies => Appraisal.Options.Count > 0;

    public override IEnumerable<Section> Report => Sheets;

    public override IEnumerable<Section> Sheets =>
        [new("Sensitivity to bands and levels", ForEachOption(Blocks)) { Tab = "Sensitivity" }];

    public override void Summarise(JsonObject summary)
    {
        foreach (var option in Appraisal.Options)
        {
            OptionIn(summary, option.Name)["sensitivity"] = option.Sensitivities.ToJsonObject(KeyOf, test => new JsonObject
            {
                ["pv"] = Rounded.Pounds(test.PresentValue),
                ["annoyed_change"] = Rounded.Count(test.AnnoyedChange),
            });
        }
    }

    private string KeyOf(Sensitivity test) => test.OffsetDb == 0
        ? test.Resolution.Key()
        : (test.Resolution == Settings.Resolution ? "" : $"{test.Resolution.Key()}_") + (test.OffsetDb > 0 ? "plus_2dB" : "minus_2dB");

    private IEnumerable<Block> Blocks(OptionResult option)
    {
        if (option.Sensitivities.Any(test => Math.Round(test.PresentValue) * Math.Round(option.PresentValue) < 0))
        {
            yield return new Paragraph("Whether the scheme is a benefit or a cost changes between these tests.", Tone.Caution);
        }

        yield return new Table(
            null,
            [
                new("Levels"), new("Present value", Pounds), new("Difference from the result", PoundsChange),
                new("As a share of it", Percent with { Signed = true }), new("Change in people annoyed", WholeChange),
            ],
            [.. option.Sensitivities.Select(test => Row(test, option.PresentValue))])
        {
            Note = "Moving every level by 2 dB, in both cases, shows the effect of a bias in the noise model."
                + (Appraisal.Tables is not null ? " The input is in bands, so only resolutions that those bands fit are shown."
                    : Settings.Resolution == Resolution.Exact ? ""
                    : " In bands it also carries homes across their edges; the exact rows show the bias alone."),
        };
    }

    private Cell[] Row(Sensitivity test, double result)
    {
        var isResult = test.OffsetDb == 0 && test.Resolution == Settings.Resolution;
        var label = test.Resolution switch
        {
            Resolution.Exact => "Exact",
            Resolution.OneDb => "To the nearest 1 dB",
            Resolution.ThreeDb => "In 3 dB bands",
            Resolution.FiveDb => "In 5 dB bands",
            _ => "In the tables' own bands",
        } + test.OffsetDb switch { > 0 => ", all 2 dB higher", < 0 => ", all 2 dB lower", _ => "" };
        double? difference = isResult ? null : test.PresentValue - result;
        return
        [
            new() { Text = isResult ? $"{label} (the result)" : label, Bold = isResult },
            new() { Number = test.PresentValue, Bold = isResult },
            difference, Math.Abs(result) < 0.5 ? null : 100 * difference / Math.Abs(result), test.AnnoyedChange,
        ];
    }
}
