namespace NoiseGis.Model.Catalogues;

/// <summary>The fields of <c>loggers</c>, some of which roads and the table of <c>validate</c> share.</summary>
internal static class LoggerFields
{
    public static readonly NumberField MeasuredDay = NumberField.Level(
        "measured_day",
        "Under `nsw`, LAeq,15h. Under `uk`, LAeq,18h, or LA10,18h with `metric = \"LA10\"`").Once();

    public static readonly NumberField MeasuredNight =
        NumberField.Level("measured_night", "Under `nsw`, LAeq,9h. Under `uk`, LAeq from 23:00 to 07:00").Once();

    public static readonly NumberField Height =
        new("height", "m", 0.1, 400, "Of the microphone") { Varies = false, Default = 1.5 };

    public static readonly FlagField Facade =
        new("facade", "It is 1 m from a wall, which adds 2.5 dB") { Varies = false };

    public static readonly Field Catchment =
        Field.Fixed("catchment", "A group of loggers or roads that is judged and calibrated apart");

    public static readonly Field Note = Field.Fixed("note", "Shown in the table. Use it to account for an outlier");

    public static readonly Field Counter = Field.Fixed("counter", "The counter in `traffic_counts` that goes with it");
}

/// <summary>The further columns of the table of <c>validate</c>.</summary>
internal static class ValidationFields
{
    public static readonly Field Reference = Field.Fixed("reference", "The guideline's name for `id`");

    public static readonly Field Period =
        Field.Fixed("period", "Optional. `day` and `night` are compared with each other");

    public static readonly NumberField Measured =
        NumberField.Level("measured", "With a row for each logger and period").Once();

    public static readonly NumberField Predicted = NumberField.Level("predicted", "By any software").Once();

    public static readonly NumberField MeasuredExisting =
        NumberField.Level("measured_existing", "The guideline's name for `measured`").Once();

    public static readonly NumberField PredictedExisting =
        NumberField.Level("predicted_existing", "The guideline's name for `predicted`").Once();

    public static readonly NumberField PredictedDay =
        NumberField.Level("predicted_day", "With `measured_day`, in place of `period`").Once();

    public static readonly NumberField PredictedNight =
        NumberField.Level("predicted_night", "With `measured_night`, in place of `period`").Once();

    public static readonly NumberField Distance =
        new("distance", "m", 0, 10_000, "From the road's edge, for the checks") { Varies = false };

    public static readonly NumberField View =
        new("view", "°", 0, 180, "Of road in view, for the checks") { Varies = false };
}

/// <summary>The further columns of the table of <c>comply</c>.</summary>
internal static class ComplianceFields
{
    public static readonly NumberField Level = NumberField.Level("level", "After opening").Once();

    public static readonly NumberField DesignLevel =
        NumberField.Level("design_level", "The detailed design's prediction").Once();

    public static readonly NumberField BeforeLevel = NumberField.Level(
        "before_level",
        "At the same place before construction. A row needs this, `design_level` or both").Once();

    public static readonly FlagField Modelled = new(
        "modelled", "`level` is from a model that already has the design's traffic, so it is not adjusted")
    { Varies = false };

    public static readonly NumberField Flow = new(
        "flow", NumberField.Vehicles, 1, 1_000_000, "Counted during logging, over the same period as the level")
    { Varies = false };

    public static readonly NumberField Speed = new("speed", "km/h", 1, 160, "Counted likewise") { Varies = false };

    public static readonly NumberField HeavyPct =
        CommonFields.HeavyPct.As("heavy_pct", "Counted likewise. It needs the speed").Once();

    public static readonly NumberField DesignFlow =
        Flow.As("design_flow", "What the design assumed. Give it with `flow`");

    public static readonly NumberField DesignSpeed = Speed.As("design_speed", "Give it with `speed`");

    public static readonly NumberField DesignHeavyPct = HeavyPct.As("design_heavy_pct", "Give it with `heavy_pct`");
}

/// <summary>The fields of <c>logger_readings</c> and <c>traffic_counts</c>.</summary>
internal static class SeriesFields
{
    /// <summary>Austroads classes 1 and 2 are cars, with or without a trailer; 3 to 12 are heavy vehicles.</summary>
    public const int LightClasses = 2;

    public static readonly Field Date = Field.Fixed("date", "Where the date has a column of its own");

    public static readonly Field[] Starts = Alike("When the record starts", "start", "start_time");

    public static readonly Field[] Ends = Alike("When it ends, in place of its start", "end", "end_time");

    public static readonly Field[] Times = Alike("Taken as its start", "time", "date_time", "timestamp");

    public static readonly FlagField Exclude = new("exclude", "Drop the record") { Varies = false };

    public static readonly Field Logger =
        Field.Fixed("logger", "An `id` of `loggers`. Not needed if there is only one");

    public static readonly NumberField Laeq =
        NumberField.Level("laeq", "Needed unless `loggers.metric` is `LA10`").Once();

    public static readonly NumberField La10 = NumberField.Level("la10", "Needed if `loggers.metric` is `LA10`").Once();

    public static readonly Field Counter =
        Field.Fixed("counter", "A road's `counter` field, or else its `id`. Each such road takes all its traffic");

    public static readonly Field Direction = Field.Fixed(
        "direction",
        "Directions or lanes are added. Give each carriageway of a divided road its own counter");

    public static readonly NumberField Flow =
        new("flow", NumberField.Vehicles, 0, 50_000, "All in the record. Give it with `heavy`") { Varies = false };

    public static readonly NumberField Light = Flow.As("light", "With `heavy`, in place of `flow`");

    public static readonly NumberField Heavy = Flow.As("heavy", "Heavy vehicles in the record");

    public static readonly NumberField Speed = CommonFields.Speed.Once();

    public static readonly NumberField[] Classes =
    [
        .. Enumerable.Range(1, 12).Select(number =>
            Flow.As($"class_{number}", "Austroads classes, in place of `light` and `heavy`. 1 and 2 are light")),
    ];

    public static readonly NumberField Unclassified = Flow.As("class_13", "Unclassified, and not counted");

    public static IEnumerable<Field> Timing => [Date, .. Starts, .. Ends, .. Times, Exclude];

    private static Field[] Alike(string meaning, params string[] names) =>
        Array.ConvertAll(names, name => Field.Fixed(name, meaning));
}
