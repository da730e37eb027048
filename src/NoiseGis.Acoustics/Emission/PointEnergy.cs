using System.Runtime.CompilerServices;
using NoiseGis.Acoustics.Road;

namespace NoiseGis.Acoustics.Emission;

/// <summary>The free-field energy that reaches one point in one scenario.</summary>
internal struct PointEnergy
{
    public ChannelEnergies Channels;

    /// <summary>Road and rail together as an LAeq energy, by which facade points are ranked.</summary>
    public double Loudness;

    public string? DominantLink;

    public double DominantLoudness;

    public readonly ScenarioLevels ToLevels(bool facade)
    {
        var facadeDb = facade ? Crtn.FacadeDb : 0;
        var (road, motorway) = (Level(Channel.Road18Hour), Level(Channel.Motorway18Hour));
        return new ScenarioLevels
        {
            Road18Hour = SoundEnergy.SumDb(road, motorway) is { } la10 ? new La10(la10 + facadeDb) : null,
            RoadLden = ByRoadType((level, type) => Crtn.ToLden(level, type).Db) is { } lden ? new Lden(lden) : null,
            RoadLnight = ByRoadType((level, type) => Crtn.ToLnight(level, type).Db) is { } lnight ? new Lnight(lnight) : null,
            RoadDay = Level(Channel.RoadDay) is { } day ? Crtn.ToLaeqHourly(new La10(day + facadeDb)) : null,
            RoadNight = Level(Channel.RoadNight) is { } night ? Crtn.ToLaeqHourly(new La10(night + facadeDb)) : null,
            Rail18Hour = Level(Channel.Rail18Hour) is { } rail ? new Laeq(rail + facadeDb) : null,
            RailNight = Level(Channel.RailNight) is { } railNight ? new Laeq(railNight + facadeDb) : null,
            DominantLink = DominantLink,
        };

        double? ByRoadType(Func<La10, bool, double> convert) =>
            SoundEnergy.SumDb(road is { } a ? convert(new La10(a), false) : null, motorway is { } b ? convert(new La10(b), true) : null);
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
