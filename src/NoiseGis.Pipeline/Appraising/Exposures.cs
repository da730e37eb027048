using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Road;
using NoiseGis.Appraisal;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Pipeline.Appraising;

/// <summary>Turns a receptor with its levels into the dwelling that the appraisal takes, for one option. Thread-safe.</summary>
internal sealed class Exposures(Study study, string option)
{
    private static readonly double RoadSixteenHourDb = Crtn.ToLaeq16Hour(new La10(0)).Db - Crtn.ToLaeq18Hour(new La10(0)).Db;

    private readonly int[] doMinimum =
        [.. study.Scenarios.Years.Select(year => study.Scenarios.Of(ScenarioSet.DoMinimum, year).Index)];
    private readonly int[] doSomething = [.. study.Scenarios.Years.Select(year => study.Scenarios.Of(option, year).Index)];
    private readonly bool supplied = study.LevelSource == LevelSource.Supplied;
    private readonly bool nightTrainsKnown = NightTrainsKnown(study);
    private readonly Mode mode = study.Project.Appraisal.Settings.Mode;

    public string Option => option;

    /// <summary>Whether the trains say how many run at night. Without that, rail has no Lnight or Lden.</summary>
    public static bool NightTrainsKnown(Study study) => study.Project.Layer("railways") is not null
        && study.Links.Any(link => link.Rail.Any(track => track?.Services.Any(service => service.NightTrains is not null) == true));

    /// <summary>The 18-hour level and the 16-hour level that follows from it. For rail the two are taken to be equal.</summary>
    public static ModeLevels FromEighteenHour(Mode mode, double? db) => new(db, mode == Mode.Road ? db + RoadSixteenHourDb : db);

    public static bool IsAppraised(AssessedReceptor assessed) => assessed.Receptor is { Use: ReceptorUse.Dwelling, InStudyArea: true };

    /// <summary>The most households that the receptor holds in any scenario, so that demolished and new homes both count.</summary>
    public static double Households(AssessedReceptor assessed) => assessed.Residents.Max(residents => residents.Households);

    /// <summary>Whether a supplied Lnight or Lden is there in one case and empty in the other.</summary>
    public bool HasUnpairedIndex(AssessedReceptor assessed) => supplied && doMinimum.Zip(doSomething).Any(year =>
        Supplied(assessed, year.First, year.Second) != Supplied(assessed, year.First, year.First)
        || Supplied(assessed, year.Second, year.First) != Supplied(assessed, year.Second, year.Second));

    public Dwelling Of(AssessedReceptor assessed)
    {
        var (without, with) = (new Exposure[doMinimum.Length], new Exposure[doMinimum.Length]);
        for (var year = 0; year < without.Length; year++)
        {
            without[year] = In(assessed, doMinimum[year], doSomething[year]);
            with[year] = In(assessed, doSomething[year], doMinimum[year]);
        }

        return new Dwelling(without, with)
        {
            Quintile = assessed.Receptor.ImdQuintile,
            Gdhi = assessed.Receptor.Zone is { } zone ? study.Zones[zone].Scenarios[doMinimum[0]].Gdhi : null,
        };
    }

    private Exposure In(AssessedReceptor assessed, int scenario, int otherCase)
    {
        var (residents, levels) = (assessed.Residents[scenario], assessed.Levels[scenario]);
        if (supplied)
        {
            return Exposure.To(mode, Supplied(assessed, scenario, otherCase), residents.Households, residents.People);
        }

        var road = FromEighteenHour(Mode.Road, levels.Road?.Db) with
        {
            Lden = levels.Indices.RoadLden?.Db,
            Lnight = levels.Indices.RoadLnight?.Db,
        };
        var rail = FromEighteenHour(Mode.Rail, levels.Rail?.Db);
        var facadeDb = assessed.Receptor.FreeField.Has(scenario) ? 0 : Crtn.FacadeDb;
        return new Exposure(
            residents.Households, residents.People, road, nightTrainsKnown
                ? WithNight(rail, levels.Indices.RailNight?.Db, facadeDb)
                : rail);
    }

    // An empty cell is not silence, so an index that the other case lacks is left out of this one too.
    private ModeLevels Supplied(AssessedReceptor assessed, int scenario, int otherCase)
    {
        var own = assessed.Levels[scenario];
        var other = assessed.Receptor.Present.Has(otherCase) ? assessed.Levels[otherCase].Indices : own.Indices;
        return FromEighteenHour(mode, own.Total?.Db) with
        {
            Lden = other.RoadLden is null ? null : own.Indices.RoadLden?.Db,
            Lnight = other.RoadLnight is null ? null : own.Indices.RoadLnight?.Db,
        };
    }

    /// <summary>Lnight and Lden from the levels for 06:00 to 24:00 and 00:00 to 06:00, with trains even through each.</summary>
    private static ModeLevels WithNight(ModeLevels rail, double? sixHourDb, double facadeDb)
    {
        var (day, early) = (Energy(rail.Laeq18Hour), Energy(sixHourDb));
        var night = (2 * day + 6 * early) / 8;
        var weighted = (12 * day + 4 * day * Energy(5) + 8 * night * Energy(10)) / 24;
        return night > 0 ? rail with { Lden = FreeField(weighted), Lnight = FreeField(night) } : rail;

        static double Energy(double? db) => db is { } level ? SoundEnergy.FromDb(level) : 0;
        double FreeField(double energy) => SoundEnergy.ToDb(energy) - facadeDb;
    }
}
