using static NoiseGis.Model.Results.Wording;

namespace NoiseGis.Appraisal.Plans;

/// <summary>The Appraisal Summary Table's qualitative entries for a plan (TAG 3.3.2, 1.7.9).</summary>
internal sealed class PlanComments(OptionResult option, AppraisalResults results, ScopedStudy study)
{
    // More than this would swamp the table's one cell. The full list has a layer and a sheet of its own.
    private const int MostNamed = 12;

    private readonly AppraisalSettings settings = results.Settings;
    private readonly SensitiveResult[] sensitive = [.. results.Sensitive.Where(each => each.Option == option.Name)];

    public IReadOnlyList<string> All() =>
    [
        .. study.Project.Appraisal.Comments[option.Name],
        .. Banding.Doubts(option, results.Options),
        .. Exposure(),
        Night(),
        .. Sensitive(),
        .. Assumptions(),
        .. Approximations(),
        QuietAreas,
    ];

    private IEnumerable<string> Exposure()
    {
        var change = results.Tables is null ? "by more than 1 dB" : "by more than 1 dB between band midpoints";
        yield return $"In {settings.ForecastYear}, noise falls {change} for {FallsAndRises(option.Day)}.";
        yield return $"Above 68 dB LAeq,18h, where noise insulation may be an issue: {WithAndWithout(option.Above68)}.";
        if (option.Above80 != default)
        {
            yield return $"Above 80 dB LAeq,18h: {WithAndWithout(option.Above80)}.";
        }

        if (option.BeyondTables > 0)
        {
            yield return "Levels go beyond 81 dB, where the unit's tables end, "
                + $"for {Households(option.BeyondTables)}. "
                + "The highest annoyance rate and the highest value of a decibel were used for them.";
        }
    }

    private string Night()
    {
        if (option.Night is not { } night)
        {
            return "There are no night levels, so any change in noise between midnight and 06:00 is not assessed.";
        }

        var nightOnly = option.WorseOnlyAtNight;
        var estimated = study.LevelSource == LevelSource.Predicted && study.Project.Has(LayerKind.Roads);
        return $"At night (Lnight), noise falls by more than 1 dB for {FallsAndRises(night)}."
            + (nightOnly > 0 ? $" For {Count(nightOnly)} of those it rises by night only." : "")
            + (estimated ? " Night levels from roads are estimated from their 18-hour traffic." : "");
    }

    private IEnumerable<string> Sensitive()
    {
        IEnumerable<SensitiveResult> named = sensitive;
        if (sensitive.Length > MostNamed)
        {
            named = sensitive.Where(each => each.Direction != 0 || each.Status != SensitiveResult.Existing)
                .OrderByDescending(each => Math.Abs(each.ChangeDb ?? double.PositiveInfinity))
                .ThenBy(each => each.Receptor.Id, StringComparer.Ordinal)
                .Take(MostNamed);
            var groups = sensitive.GroupBy(each => each.WithinStudyDistance);
            foreach (var group in groups.OrderByDescending(group => group.Key))
            {
                yield return $"Of {SensitivePlaces(group.Count())}{Where(group.Key, " ")}, "
                    + $"noise falls by more than 1 dB at {Count(group.Count(each => each.Direction < 0))} "
                    + $"and rises at {Count(group.Count(each => each.Direction > 0))}. The worksheets list each one.";
            }
        }

        foreach (var each in named)
        {
            var status = each.Status == SensitiveResult.Existing ? "" : $", {each.Status}";
            var studied = each is { WithinStudyDistance: false, Receptor.InStudyArea: true }
                && study.LevelSource == LevelSource.Predicted ? " but in the study area" : "";
            yield return $"{Called(each.Receptor)}{status}{Where(each.WithinStudyDistance, ", ")}{studied}: "
                + $"{Levels(each)} in {each.Year}.";
        }

        var radius = study.Project.Acoustics.Prediction.SearchRadiusM;
        if (study.LevelSource == LevelSource.Predicted
            && sensitive.Any(each => (each.Receptor.DistanceM ?? double.PositiveInfinity) > radius))
        {
            yield return $"Sources more than {Metres(radius)} from a building are left out of its level, "
                + "so the scheme's own links show no effect on schools and hospitals further off than that.";
        }
    }

    private static string FallsAndRises(Shift households) =>
        $"{Households(households.Decreased)} and rises for {Count(households.Increased)}";

    private static string WithAndWithout(CasePair households) =>
        $"{Households(households.DoSomething)} with the scheme, and {Count(households.DoMinimum)} without it";

    private string Where(bool? within, string lead) => within is { } inside
        ? $"{lead}{(inside ? "within" : "beyond")} {Metres(study.Area.DistanceM)} of the scheme"
        : "";

    private static string Levels(SensitiveResult each) => (each.DoMinimumDb, each.DoSomethingDb, each.ChangeDb) switch
    {
        (_, { } with, 0) => $"no change from {Db(with)}",
        ({ } without, { } with, { } change) =>
            $"{(change > 0 ? "up" : "down")} {Db(Math.Abs(change))}, from {Db(without)} to {Db(with)},",
        ({ } without, null, _) => $"{Db(without)} without the scheme and no level with it",
        (null, { } with, _) => $"no level without the scheme and {Db(with)} with it",
        _ => "no level",
    };

    private IEnumerable<string> Assumptions()
    {
        if (option.Relocated != default)
        {
            yield return $"The scheme removes {Households(option.Relocated.DoMinimum)} "
                + $"and adds {Count(option.Relocated.DoSomething)}. "
                + "Each is taken to live at 55 dB elsewhere in the case that lacks it.";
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
            yield return "Only one year is modelled, where the unit asks for two, "
                + "so its benefit is held for the whole period.";
        }

        if (settings.Values.Superseded)
        {
            yield return $"The values are {settings.Values.Name}, "
                + "which DfT has since replaced with separate values for amenity, health and sleep.";
        }
    }

    private IEnumerable<string> Approximations()
    {
        var bands = results.Tables?.Bands;
        var tables = results.Tables?.Tables.Where(table => table.Option == option.Name).ToList() ?? [];
        if (tables.Exists(table => table.Cascaded))
        {
            yield return "Only each case's totals by band were given. Movements between bands were rebuilt by "
                + "the cascade method, which fills the lowest band first and moves households as little as possible, "
                + "so the results are approximate.";
        }

        if (tables.Exists(table => table.FromPeople))
        {
            yield return FormattableString.Invariant(
                $"The tables count people, who were converted to households at {settings.HouseholdSize} each.");
        }

        if (settings.Resolution is Resolution.FiveDb or Resolution.Tabulated
            && bands?.CanBeReadAt(Resolution.ThreeDb) != true)
        {
            yield return "The noise bands are not the unit's 3 dB bands, so the results are approximate.";
        }

        if (bands is { Resolution: not Resolution.OneDb })
        {
            yield return "Households were given in bands. "
                + "The counts above 68 dB and 80 dB take each band whole, by its midpoint.";
        }

        if (study.Project.Appraisal.Approximate)
        {
            yield return Approximate;
        }
    }
}
