namespace NoiseGis.Model.Catalogues;

/// <summary>The keys of <c>[scheme]</c>.</summary>
internal static class SchemeKeys
{
    public static readonly TextSetting Name = new("name", "Shown in every output, as typed", "Unnamed scheme");

    public static readonly NumberSetting Years = new(
        "years", "", 1950, 2200, null, "The modelled years, rising. The first is the opening year")
    { Whole = true, IsList = true, IsRequired = true };

    public static readonly TextSetting Options = new(
        "options",
        "Each is compared with `dm`, the Do-Minimum. A name is a "
            + "letter and up to 29 more letters, digits or underscores",
        "ds")
    { IsList = true };

    public static readonly ChoiceSetting<StudyMethod> Method = new(
        "method",
        "A level for each dwelling; zone averages; or counts by distance, with no levels",
        ("plan", StudyMethod.Plan), ("strategy", StudyMethod.Strategy), ("screening", StudyMethod.Screening));

    public static readonly TextSetting Crs = new(
        "crs", "The CRS that the study is measured in, such as `EPSG:27700`, or `local`")
    { Otherwise = "from the inputs" };

    public static readonly TextSetting DatumGrid =
        new("datum_grid", "The path of the OSTN15 grid, for an exact shift to the National Grid");
}
