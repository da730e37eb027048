namespace NoiseGis.Inputs.Projects;

/// <summary>Reads the <c>[acoustics]</c> section.</summary>
internal static class AcousticsReader
{
    private static readonly string[] ConversionWords = ["la10", "laeq", "conversion"];

    /// <summary>A home at the edge of the study area hears the scheme for this much further.</summary>
    private const double BeyondStudyM = 1400;

    public static AcousticsSettings Read(SettingsTable table, AppraisalSection appraisal)
    {
        Profile profile = table.Choice(AcousticsKeys.Profile) switch
        {
            ProfileName.Nsw => new NswProfile(),
            _ => new UkProfile(),
        };
        var defaultRadiusM = Math.Clamp(
            Math.Max(appraisal.StudyDistanceM, appraisal.AffectedDistanceM) + BeyondStudyM,
            PredictionSettings.StandardRadiusM,
            AcousticsKeys.SearchRadius.Max);
        var prediction = new PredictionSettings
        {
            Method = table.Choice(AcousticsKeys.Method),
            SearchRadiusM = table.Given(AcousticsKeys.SearchRadius) ?? defaultRadiusM,
            AbsorbentShare = table.Number(AcousticsKeys.Ground),
            Reflections = table.Flag(AcousticsKeys.Reflections),
            EstimatedSpeeds = table.Flag(AcousticsKeys.EstimatedSpeeds),
            ShareIsGroundFactor = profile.ShareIsGroundFactor,
            Lanes = ReadLanes(table, profile),
        };

        // Other software has such a setting, so those who look for it are told why there is none.
        foreach (var key in table.Entries.Where(LooksLikeConversion))
        {
            table.Problem(key, $"cannot be set: {profile.FixedConversion}. Remove it.");
        }

        return new AcousticsSettings(
            profile,
            prediction,
            table.Given(AcousticsKeys.ReceptorHeight),
            table.Number(AcousticsKeys.BuildingHeight),
            table.Number(AcousticsKeys.RiskAllowance))
        {
            DefaultRadiusM = defaultRadiusM,
            HouseholdsAt = table.Choice(AcousticsKeys.HouseholdsAt),
            Facade = table.Choice(AcousticsKeys.Facade),
        };
    }

    private static bool LooksLikeConversion(Setting key) =>
        ConversionWords.Any(word => key.Key.Contains(word, StringComparison.OrdinalIgnoreCase));

    private static LaneSources? ReadLanes(SettingsTable acoustics, Profile profile)
    {
        acoustics.ProblemIf(
            !profile.HasLaneSources && acoustics.Has(AcousticsKeys.HeavySplit),
            AcousticsKeys.HeavySplit,
            "applies only to sources at three heights. Set profile = \"nsw\", or remove it.");
        var table = acoustics.Table(AcousticsKeys.HeavySplit);
        var split = new LaneSources(
            table.Number(HeavySplitKeys.Tyres),
            table.Number(HeavySplitKeys.Engine),
            table.Number(HeavySplitKeys.Exhaust));
        return profile.HasLaneSources ? split : null;
    }
}
