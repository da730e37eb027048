using NoiseGis.Model.Projects;
using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Profiles;

/// <summary>CRTN as it stands, on 18-hour traffic.</summary>
internal sealed class UkProfile : Profile
{
    public override double ReceptorHeightM => 4;

    public override string FixedConversion => "TAG fixes LAeq,18h at 2.5 dB below LA10,18h";

    public override IReadOnlyList<LevelIndex> Mapped { get; } = [LevelIndex.Level];

    public override IReadOnlyList<LevelIndex> Estimated { get; } =
        [LevelIndex.Laeq16h, LevelIndex.Lden, LevelIndex.Lnight];

    public override (LevelIndex Day, LevelIndex Night) Assessed => (LevelIndex.Level, LevelIndex.Lnight);

    public override LoggerIndices AtLoggers(bool la10) =>
        new(la10 ? LoggerIndex.La10EighteenHour : LoggerIndex.Laeq18Hour, LoggerIndex.Lnight);

    public override Surfacing?[] ReadSurfaces(IFeatureFields road, RoadConditions?[] conditions) =>
        road.Scenarios.Map(scenario => conditions[scenario.Index] is null ? null : ReadSurface(road, scenario));

    private static Surfacing ReadSurface(IFeatureFields road, Scenario scenario)
    {
        if (road.Number(RoadFields.SurfaceDb, scenario) is { } ownDb)
        {
            return new Surfacing(_ => ownDb);
        }

        var name = road.Text(RoadFields.Surface, scenario);
        var depthMm = road.Number(RoadFields.TextureDepth, scenario);
        if (RoadSurfaces.CorrectionDb(name, speedKmh: 0) is null)
        {
            road.Problem(
                RoadFields.Surface.Name,
                $"surface is \"{name}\" but must be one of {string.Join(", ", RoadSurfaces.Names)}. "
                + "Correct it, map it in roads.values.surface, or give surface_db.");
        }

        return new Surfacing(speedKmh => RoadSurfaces.CorrectionDb(name, speedKmh, depthMm) ?? 0);
    }
}
