namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>How far the result rests on the choice of bands, and on the levels being right.</summary>
internal sealed class SensitivityTopic(RunResults run) : PlanTopic(run)
{
    public override IEnumerable<Section> Sheets =>
        [new("Sensitivity to bands and levels", ForEachOption(Blocks), Tab: "Sensitivity")];

    private string AboutBands => (HasDwellings, Settings.Resolution) switch
    {
        (false, _) => " The input is in bands, so only resolutions that those bands fit are shown.",
        (_, Resolution.Exact) => "",
        _ => " In bands it also carries homes across their edges; the exact rows show the bias alone.",
    };

    protected override void Summarise(OptionResult option, JsonObject entry) =>
        entry["sensitivity"] = option.Sensitivities.ToJsonObject(KeyOf, test => new JsonObject
        {
            ["pv"] = Rounded.Pounds(test.PresentValue),
            ["annoyed_change"] = Rounded.Count(test.AnnoyedChange),
        });

    private string KeyOf(Sensitivity test)
    {
        var prefix = test.Resolution == Settings.Resolution ? "" : $"{test.Resolution.Key()}_";
        return test.OffsetDb switch
        {
            > 0 => prefix + "plus_2dB",
            < 0 => prefix + "minus_2dB",
            _ => test.Resolution.Key(),
        };
    }

    private Block?[] Blocks(OptionResult option) =>
    [
        option.Sensitivities.Any(test => Math.Round(test.PresentValue) * Math.Round(option.PresentValue) < 0)
            ? new Paragraph("Whether the scheme is a benefit or a cost changes between these tests.", Tone.Caution)
            : null,
        Table.Of(null, option.Sensitivities, test => Row(test, option.PresentValue)).WithNote(
            $"Moving every level by 2 dB, in both cases, shows the effect of a bias in the noise model.{AboutBands}"),
    ];

    private HeadedCell[] Row(Sensitivity test, double result)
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
        var share = Math.Abs(result) < 0.5 ? null : 100 * difference / Math.Abs(result);
        return
        [
            new("Levels", new() { Text = isResult ? $"{label} (the result)" : label, Bold = isResult }),
            new("Present value", new() { Number = test.PresentValue, Bold = isResult }, Pounds),
            new("Difference from the result", difference, Pounds with { Signed = true }),
            new("As a share of it", share, Percent with { Signed = true }),
            new("Change in people annoyed", test.AnnoyedChange, WholeChange),
        ];
    }
}
