namespace NoiseGis.Model.Catalogues;

/// <summary>The keys of <c>[acoustics]</c>.</summary>
internal static class AcousticsKeys
{
    public static readonly ChoiceSetting<AcousticMethod> Method =
        new("method", "CRTN for roads, with CRN for railways", ("crtn", AcousticMethod.Crtn));

    public static readonly ChoiceSetting<ProfileName> Profile =
        new("profile", "Whose conventions the model follows", ("uk", ProfileName.Uk), ("nsw", ProfileName.Nsw));

    public static readonly NumberSetting SearchRadius = new(
        "search_radius", "m", 10, 10_000, null, "Sources further off are not heard")
    { Otherwise = "1,400 more than `study_distance` and `affected_distance`, from 2,000 to 10,000" };

    public static readonly NumberSetting Ground =
        new("ground", "", 0, 1, 0.5, "The absorbent share, outside the polygons of `[ground]`");

    public static readonly NumberSetting ReceptorHeight = new(
        "receptor_height", "m", 0.1, 300, null,
        "Above the ground, for buildings of up to three storeys and for points with no `height` or `floor`")
    { Otherwise = "4; 1.5 under `nsw`" };

    public static readonly NumberSetting BuildingHeight =
        new("building_height", "m", 1, 300, 8, "For buildings with no `height`");

    public static readonly FlagSetting Reflections = new("reflections", "Add reflections from opposite facades", true);

    public static readonly FlagSetting EstimatedSpeeds =
        new("estimated_speeds", "Speeds are estimates, so lower them on gradients");

    public static readonly ChoiceSetting<HouseholdsAt> HouseholdsAt = new(
        "households_at",
        "Whether a building's households are spread over its floors and walls, or all put at one point",
        ("spread", Catalogues.HouseholdsAt.Spread), ("loudest", Catalogues.HouseholdsAt.Loudest));

    public static readonly ChoiceSetting<FacadeChoice> Facade = new(
        "facade",
        "Which of a building's points take its households",
        ("loudest", FacadeChoice.Loudest), ("greatest_change", FacadeChoice.GreatestChange));

    public static readonly NumberSetting RiskAllowance =
        new("risk_allowance", "dB", 0, 10, 0, "Added to every road's level, but not at loggers");

    public static readonly TableSetting HeavySplit = new(
        "heavy_split",
        "Under `nsw`, how heavy vehicles' sound is split between three heights",
        Entries.In<Setting>(typeof(HeavySplitKeys)));
}

/// <summary>The keys of <c>acoustics.heavy_split</c>. The defaults have status B.</summary>
internal static class HeavySplitKeys
{
    public static readonly NumberSetting Tyres =
        new("tyres", "dB", -60, 3, -3.0, "At 0.5 m. The pavement correction applies, as it does to cars");

    public static readonly NumberSetting Engine =
        new("engine", "dB", -60, 3, -3.6, "At 1.5 m, with no pavement correction");

    public static readonly NumberSetting Exhaust =
        new("exhaust", "dB", -60, 3, -11.6, "At 3.6 m, with no pavement correction");
}
