using NoiseGis.Gis;
using NoiseGis.Pipeline.Commands;

namespace NoiseGis.Pipeline.Tests.Validating;

public sealed class LoneTableTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("id,measured,predicted\nNM1,66.1,66.9\nNM2,68.0,67.0\nNM3,55.0,56.3")]
    [InlineData("Day levels\n\nID;Measured (dBA);Predicted (dBA)\nNM1;66,1;66,9\nNM2;68,0;67,0\nNM3;55,0 dB;56,3")]
    [InlineData("Reference,Address,Measured existing,Predicted existing\nNM1,A,66.1,66.9\nNM2,B,68.0,67.0\nNM3,C,55.0,56.3\nMedian difference,,,0.8")]
    [InlineData("Site,Survey,Model\nNM1,66.1,66.9\nNM2,68.0,67.0\nNM3,55.0,56.3",
        "table.fields={ id = 'Site', measured = 'Survey', predicted = 'Model' }")]
    public void Table_1_reads_alike_however_it_is_saved(string csv, params string[] overrides) =>
        Assert.Equal([("NM1", 0.8), ("NM2", -1.0), ("NM3", 1.3)],
            Validate(csv, overrides).Result.Comparisons.Select(each => (each.Logger.Id, each.ErrorDb)));

    [Theory]
    [InlineData("id,period,catchment,measured,predicted\nA,Daytime,North,60,61\nB,DAY,north,62,62\nA,night-time,,55,54")]
    [InlineData("id,catchment,measured_day,predicted_day,measured_night,predicted_night\nA,North,60,61,55,54\nB,NORTH,62,62,,57")]
    public void Periods_may_be_rows_or_columns_and_a_missing_one_is_reported(string csv)
    {
        var table = Validate(csv);

        Assert.Equal([("day", "North", 0.5), ("night", "North", -1)],
            table.Result.Groups.Select(group => (group.Period, group.Catchment, group.Statistics.MedianDb)));
        Assert.Equal(["few_loggers", "period_missing"], table.Warnings.Select(warning => warning.Code));
    }

    [Theory]
    [InlineData("id,measured,predicted\nA,60,61\nB,62,", "row 3 (id B): predicted is empty")]
    [InlineData("id,measured,predicted\nA,60,-99", "predicted is \"-99\"")]
    [InlineData("id,measured,predicted\nA,60,NaN", "predicted is \"NaN\"")]
    [InlineData("id,measured,predicted\nA,60,61\nA,55,54", "or add a period column")]
    [InlineData("id,period,measured,predicted\nA,day,60,61\nB,,55,54", "period is empty")]
    [InlineData("id,measured,model\nA,60,61", "table.fields")]
    [InlineData("id,measured,predicted\n", "no rows with levels")]
    public void A_table_that_cannot_be_validated_says_why(string csv, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Validate(csv)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("id,level,design_level,flow\nA,60,61,900", null, "flow is given but design_flow is not")]
    [InlineData("id,level,design_level,heavy_pct,design_heavy_pct\nA,60,61,8,9", null, "without a speed")]
    [InlineData("id,level,design_level,flow,design_flow\nA,60,61,0,900", null, "flow is \"0\"")]
    [InlineData("id,level,before_level\nA,60,57", null, "--increase-trigger")]
    [InlineData("id,level,design_level\nA,60,57", 2.0, "no before_level column")]
    [InlineData("id,level,design_level\nA,60,57\nB,60,", null, "nothing to compare")]
    [InlineData("id,level,design_level\nA,60,57\nB,,60", null, "level is empty")]
    public void A_table_that_cannot_show_compliance_says_why(string csv, double? trigger, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Comply(csv, trigger)).Message, StringComparison.Ordinal);

    [Fact]
    public void Measurement_alone_needs_no_design_level() =>
        Assert.Equal([true, false], Comply("id,before_level,level\nA,57,59.1\nB,57,59", 2).Select(row => row.NeedsReview));

    [Fact]
    public void The_designs_levels_can_be_joined_from_another_file()
    {
        var design = folder.Write("design.csv", "receiver,design_level\nB,58\nA,61");

        var rows = Comply("id,level\nA,62\nB,62", null, $"table.join=[{{ source = '{design}', key = 'id', on = 'receiver' }}]");

        Assert.Equal([1, 4], rows.Select(row => row.AboveDesignDb));
    }

    private TableResult<ModelValidation> Validate(string csv, params string[] overrides) =>
        TableCommands.ReadValidation(new(folder.Write("levels.csv", csv), overrides, null), new RunContext());

    private List<Compliance> Comply(string csv, double? trigger, params string[] overrides) =>
        TableCommands.ReadCompliance(new(folder.Write("opening.csv", csv), overrides, null),
            new ComplianceSettings(IncreaseTriggerDb: trigger), new RunContext()).Result;
}
