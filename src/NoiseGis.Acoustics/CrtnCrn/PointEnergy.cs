using NoiseGis.Acoustics.Methods;

namespace NoiseGis.Acoustics.CrtnCrn;

/// <summary>The free-field energy that reaches one point in one scenario.</summary>
internal struct PointEnergy
{
    public ChannelEnergies Channels;

    public string? DominantLink;

    public double DominantLoudness;

    public readonly Levels ToLevels(bool facade, bool countsNightTrains)
    {
        var facadeDb = facade ? Levels.FacadeDb : 0;
        var (others, motorways) = (Level(Channel.Road18Hour), Level(Channel.Motorway18Hour));
        La10? la10 = SoundEnergy.SumDb(others, motorways) is { } roadDb ? new(roadDb + facadeDb) : null;
        var road = ModeLevels.From(Mode.Road, la10?.ToLaeq18h()) with
        {
            Lden = ByRoadType((level, type) => Crtn.ToLden(level, type).Db) is { } lden ? new(lden) : null,
            Lnight = ByRoadType((level, type) => Crtn.ToLnight(level, type).Db) is { } lnight ? new(lnight) : null,
        };

        var rail = ModeLevels.From(Mode.Rail, Level(Channel.Rail18Hour) is { } db ? new(db + facadeDb) : null);
        Laeq6h? railNight = Level(Channel.RailNight) is { } earlyDb ? new(earlyDb + facadeDb) : null;
        var levels = new Levels(
            road,
            countsNightTrains ? Crn.WithNight(rail, railNight, facadeDb) : rail,
            la10,
            RoadDay: Level(Channel.RoadDay) is { } day ? new(day + facadeDb + Crtn.HourlyLaeqDb) : null,
            RoadNight: Level(Channel.RoadNight) is { } night ? new(night + facadeDb + Crtn.HourlyLaeqDb) : null,
            railNight);
        return levels.NoLowerThan(Decibels.Silence);

        double? ByRoadType(Func<La10, bool, double> convert) => SoundEnergy.SumDb(
            others is { } a ? convert(new La10(a), false) : null,
            motorways is { } b ? convert(new La10(b), true) : null);
    }

    private readonly double? Level(Channel channel) => Channels[(int)channel] switch
    {
        0 => null,
        > 0 and < double.PositiveInfinity and var energy => SoundEnergy.ToDb(energy),
        _ => throw new InvalidOperationException($"The {channel} energy at a point is not a finite, positive number."),
    };
}

/// <summary>Indexed by <see cref="Channel"/>.</summary>
[InlineArray((int)Channel.RailNight + 1)]
internal struct ChannelEnergies
{
    private double first;
}

/// <param name="energies">By height, then scenario.</param>
internal sealed class PointEnergies(PointEnergy[] energies, Emitters emitters, bool terrainMissing) : IPointResult
{
    public bool TerrainMissing => terrainMissing;

    public (Levels Levels, string? DominantLink) LevelsAt(int height, int scenario, bool facade) =>
        (At(height, scenario).ToLevels(facade, emitters.CountsNightTrains), At(height, scenario).DominantLink);

    private ref PointEnergy At(int height, int scenario) =>
        ref energies[height * emitters.Scene.ScenarioCount + scenario];
}
