using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Emission;
using NoiseGis.Acoustics.Explaining;
using NoiseGis.Acoustics.Rail;
using NoiseGis.Acoustics.Road;
using NoiseGis.Pipeline.Explaining;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Studies;
using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Explaining;

/// <summary>One class of vehicle or kind of train, with the terms that add up to its emission.</summary>
internal sealed record SourceTerms(string Name, IReadOnlyList<(string Key, double Db)> Terms);

/// <summary>What the text and the JSON of an explanation share.</summary>
internal static class ExplanationWords
{
    /// <summary>In the order in which they are applied.</summary>
    public static IReadOnlyList<(string Key, string Heading, Func<Corrections, double> Db)> Corrections { get; } =
    [
        ("angle_of_view", "View", terms => terms.View),
        ("distance", "Distance", terms => terms.Distance),
        ("air", "Air", terms => terms.Air),
        ("ground", "Ground", terms => terms.Ground),
        ("screening", "Screening", terms => terms.Screening),
        ("reflection", "Reflection", terms => terms.Reflection),
        ("terrain_gradient", "Gradient", terms => terms.TerrainGradient),
        ("low_flow", "Low flow", terms => terms.LowFlow),
        ("facade", "Facade", terms => terms.Facade),
    ];

    /// <summary>The column of the receptors layer that a channel's contributions add up to.</summary>
    public static string IndexKey(Channel channel) => channel switch
    {
        Channel.RoadDay => "day",
        Channel.RoadNight => "night",
        Channel.Rail18Hour => "rail",
        Channel.RailNight => "rail_night",
        _ => "la10",
    };

    /// <summary>The contributions to each index, loudest first.</summary>
    public static IEnumerable<List<Contribution>> ByIndex(PointExplanation? point) => (point?.Contributions ?? [])
        .OrderBy(part => part.Channel)
        .GroupBy(part => IndexKey(part.Channel), (_, parts) => parts.OrderByDescending(part => part.LevelDb).ToList());

    public static Traffic? TrafficOf(Contribution part, int scenario) =>
        part.Link.Road?.Scenarios[scenario] is { } road ? RoadEmission.TrafficOf(road, part.Channel) : null;

    public static IEnumerable<SourceTerms> Sources(Contribution part, int scenario) => part.Link.Rail?.Scenarios[scenario] is { } track
        ? Trains(track, night: part.Channel == Channel.RailNight, fullPower: part.SourceHeightM > 0)
        : part.Vehicles.Select(level => new SourceTerms(
            level.Vehicles,
            [
                ("basic_level", level.BasicDb), ("speed_and_heavies", level.SpeedAndHeaviesDb), ("gradient", level.GradientDb),
                ("surface", level.SurfaceDb), ("height_share", level.ShareDb), ("offset", level.OffsetDb),
            ]));

    public static IEnumerable<string> Notes(ReceptorExplanation explained)
    {
        var (receptor, _, _, status, notes) = explained.Assessed;
        (bool Applies, string Text)[] all =
        [
            (explained.Study.LevelSource == LevelSource.Supplied, "Its levels were supplied, not predicted."),
            (notes.HasFlag(SiteNotes.InsideBuilding), "It lies inside a building, and takes the level of that building's facade."),
            (notes.HasFlag(SiteNotes.NoFreeWall), "It has no free wall, and takes the level of the block around it."),
            (notes.HasFlag(SiteNotes.TerrainMissing), "It, or a path to it, lacks terrain. The ground was taken as level there."),
            (status == ReceptorStatus.OutsideStudyArea, "It is outside the study area, so it is in no total."),
            (status == ReceptorStatus.NoGeometry, "It has no geometry, so it has no level."),
            (status == ReceptorStatus.Absent, "It is absent in some scenarios. A dwelling takes 55 dB in the case that lacks it."),
            (status == ReceptorStatus.NoSourceInRange,
                "In some scenario no source is within the search radius, and it counts as below 45 dB."),
            (receptor.Use != ReceptorUse.Dwelling, "It is not a dwelling, so it is not valued."),
        ];
        return all.Where(note => note.Applies).Select(note => note.Text);
    }

    private static IEnumerable<SourceTerms> Trains(RailConditions track, bool night, bool fullPower) =>
        from train in track.Services
        let trains = Crn.TrainsIn(train, night)
        where trains > 0 && (!fullPower || train.FullPowerDb is not null)
        let kind = fullPower ? "diesels at full power" : $"trains of {General.Show(train.Vehicles)} vehicles"
        let selDb = fullPower ? Crn.FullPowerSelDb(train.SpeedKmh, train.FullPowerDb!.Value) : Crn.RollingSelDb(train, trackDb: 0)
        select new SourceTerms(
            $"{General.Show(trains)} {kind} at {General.Show(train.SpeedKmh)} km/h",
            [("sel", selDb), ("track", fullPower ? 0 : track.TrackDb), ("trains_in_period", Crn.PeriodDb(trains, night))]);
}
