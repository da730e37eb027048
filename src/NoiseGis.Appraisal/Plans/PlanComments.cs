using static NoiseGis.Model.Results.Wording;

namespace NoiseGis.Appraisal.Plans;

/// <summary>The Appraisal Summary Table's qualitative entries for a plan (TAG 3.3.2, 1.7.9).</summary>
internal static class PlanComments
{
    // More than this would swamp the table's one cell. The full list has a layer and a sheet of its own.
    private const int MostNamed = 12;

    public static IReadOnlyList<string> For(OptionResult option, AppraisalResults results, ScopedStudy study) =>
    [
        .. study.Project.Appraisal.Comments[option.Name],
        .. Exposure(option, results),
        .. Night(option, study),
        .. Sensitive([.. results.Sensitive.Where(each => each.Option == option.Name)], study.Area.DistanceM),
        .. OutOfEarshot(option, results, study),
        .. Assumptions(option, results.Settings),
        .. Approximations(option, results.Tables, results.Settings),
        .. study.Project.Appraisal.Approximate ? [Approximate] : Array.Empty<string>(),
        QuietAreas,
    ];

    private static IEnumerable<string> Exposure(OptionResult option, AppraisalResults results)
    {
        var change = results.Tables is null ? "by more than 1 dB" : "by more than 1 dB between band midpoints";
        yield return $"In {results.Settings.ForecastYear}, noise falls {change} for {Households(option.Day.Decreased)} and rises for "
            + $"{Count(option.Day.Increased)}.";
        yield return $"Above 68 dB LAeq,18h, where noise insulation may be an issue: {Households(option.Above68.DoSomething)} with "
            + $"the scheme, and {Count(option.Above68.DoMinimum)} without it.";
        if (option.Above80 != default)
        {
            yield return $"Above 80 dB LAeq,18h: {Households(option.Above80.DoSomething)} with the scheme, and "
                + $"{Count(option.Above80.DoMinimum)} without it.";
        }

        if (option.BeyondTables > 0)
        {
            yield return $"Levels go beyond 81 dB, where the unit's tables end, for {Households(option.BeyondTables)}. The highest "
                + "annoyance rate and the highest value of a decibel were used for them.";
        }
    }

    private static IEnumerable<string> Night(OptionResult option, ScopedStudy study)
    {
        if (option.Night is not { } night)
        {
            yield return "There are no night levels, so any change in noise between midnight and 06:00 is not assessed.";
            yield break;
        }

        yield return $"At night (Lnight), noise falls by more than 1 dB for {Households(night.Decreased)} and rises for "
            + $"{Count(night.Increased)}."
            + (option.WorseOnlyAtNight > 0 ? $" For {Count(option.WorseOnlyAtNight)} of those it rises by night only." : "")
            + (study.LevelSource == LevelSource.Predicted && study.Project.Has(LayerKind.Roads)
                ? " Night levels from roads are estimated from their 18-hour traffic."
                : "");
    }

    private static IEnumerable<string> Sensitive(IReadOnlyList<SensitiveResult> all, double studyDistanceM)
    {
        var named = all.Count <= MostNamed
            ? all
            : [.. all.Where(each => each.Direction != 0 || each.Status != SensitiveResult.Existing)
                .OrderByDescending(each => Math.Abs(each.ChangeDb ?? double.PositiveInfinity))
                .ThenBy(each => each.Receptor.Id, StringComparer.Ordinal).Take(MostNamed)];
        if (named.Count < all.Count)
        {
            foreach (var group in all.GroupBy(each => each.WithinStudyDistance).OrderByDescending(group => group.Key))
            {
                yield return "Of "
                    + $"{Count(group.Count(), "school, hospital or care home", "schools, hospitals and care homes")}{Where(group.Key, studyDistanceM, " ")}, "
                    + $"noise falls by more than 1 dB at {Count(group.Count(each => each.Direction < 0))} and rises at "
                    + $"{Count(group.Count(each => each.Direction > 0))}. The worksheets list each one.";
            }
        }

        foreach (var each in named)
        {
            var status = each.Status == SensitiveResult.Existing ? "" : $", {each.Status}";
            yield return $"{Called(each.Receptor)}{status}{Where(each.WithinStudyDistance, studyDistanceM, ", ")}: "
                + $"{Levels(each)} in {each.Year}.";
        }
    }

    private static IEnumerable<string> OutOfEarshot(OptionResult option, AppraisalResults results, ScopedStudy study)
    {
        var radius = study.Project.Acoustics.Prediction.SearchRadiusM;
        if (study.LevelSource == LevelSource.Predicted
            && results.Sensitive.Any(
                each => each.Option == option.Name && (each.Receptor.DistanceM ?? double.PositiveInfinity) > radius))
        {
            yield return $"Sources more than {Metres(radius)} from a building are left out of its level, so the scheme's own links "
                + "show no effect on schools and hospitals further off than that.";
        }
    }

    private static string Where(bool? within, double distanceM, string lead) =>
        within is { } inside ? $"{lead}{(inside ? "within" : "beyond")} {Metres(distanceM)} of the scheme" : "";

    private static string Levels(SensitiveResult each) => (each.DoMinimumDb, each.DoSomethingDb, each.ChangeDb) switch
    {
        (_, { } with, 0) => $"no change from {Db(with)}",
        ({ } without, { } with, { } change) =>
            $"{(change > 0 ? "up" : "down")} {Db(Math.Abs(change))}, from {Db(without)} to {Db(with)},",
        ({ } without, null, _) => $"{Db(without)} without the scheme and no level with it",
        (null, { } with, _) => $"no level without the scheme and {Db(with)} with it",
        _ => "no level",
    };

    private static IEnumerable<string> Assumptions(OptionResult option, AppraisalSettings settings)
    {
        if (option.Relocated != default)
        {
            yield return $"The scheme removes {Households(option.Relocated.DoMinimum)} and adds "
                + $"{Count(option.Relocated.DoSomething)}. Each is taken to live at 55 dB elsewhere in the case that lacks it.";
        }

        var totals = option.CrossTabulations.Select(table => Count(table.Households.Sum(row => row.Sum()))).ToList();
        if (totals.Distinct().Count() > 1)
        {
            yield return "The number of households changes over time: "
                + $"{string.Join(", ", totals.Zip(settings.Years, (total, year) => $"{total} in {year}"))}.";
        }

        if (option.AnnoyedByMode.Count > 1)
        {
            yield return settings.Combination == ModeCombination.Sum
                ? "Annoyance from road and from rail is added, so people who hear both may be counted twice."
                : "People who hear both road and rail are counted by whichever annoys more of them.";
        }

        if (!settings.Years.Contains(settings.ForecastYear))
        {
            yield return $"{settings.ForecastYear}, 15 years after opening, is not modelled. Its figures are "
                + (settings.Years[^1] < settings.ForecastYear
                    ? $"those of {settings.Years[^1]}."
                    : "interpolated between the modelled years.");
        }

        if (settings.Years.Count == 1)
        {
            yield return "Only one year is modelled, where the unit asks for two, so its benefit is held for the whole period.";
        }

        if (settings.Values.Superseded)
        {
            yield return $"The values are {settings.Values.Name}, "
                + "which DfT has since replaced with separate values for amenity, health and sleep.";
        }
    }

    private static IEnumerable<string> Approximations(OptionResult option, BandedStudy? study, AppraisalSettings settings)
    {
        var tables = study?.Tables.Where(table => table.Option == option.Name).ToList() ?? [];
        if (tables.Exists(table => table.Cascaded))
        {
            yield return "Only each case's totals by band were given. Movements between bands were rebuilt by the cascade method, "
                + "which fills the lowest band first and moves households as little as possible, so the results are approximate.";
        }

        if (tables.Exists(table => table.FromPeople))
        {
            yield return FormattableString.Invariant(
                $"The tables count people, who were converted to households at {settings.HouseholdSize} each.");
        }

        if (settings.Resolution is Resolution.FiveDb or Resolution.Tabulated && study?.Bands.CanBeReadAt(Resolution.ThreeDb) != true)
        {
            yield return "The noise bands are not the unit's 3 dB bands, so the results are approximate.";
        }

        if (study is not null && study.Bands.Resolution != Resolution.OneDb)
        {
            yield return "Households were given in bands. The counts above 68 dB and 80 dB take each band whole, by its midpoint.";
        }
    }
}
