using NoiseGis.Model.Running;
using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Projects;

/// <summary>What a road's surface does to its level in one scenario.</summary>
/// <param name="DbAt">The correction, at a speed in km/h, of the surface that really lies there.</param>
/// <param name="SoundDb">Where that surface is degraded, what the assessment takes in its place.</param>
internal sealed record Surfacing(Func<double, double> DbAt, double? SoundDb = null);

/// <summary>One way of comparing a logger with the model.</summary>
/// <param name="Predicted">From the model's levels, and whether the logger is at a facade.</param>
internal sealed record LoggerIndex(string Name, ClockPeriod Period, Func<Levels, bool, double?> Predicted)
{
    public static LoggerIndex Laeq15Hour { get; } = Of(LevelIndex.Day, ClockPeriod.Day15);

    public static LoggerIndex Laeq9Hour { get; } = Of(LevelIndex.Night, ClockPeriod.Night9);

    public static LoggerIndex La10EighteenHour { get; } = Of(LevelIndex.La10, ClockPeriod.Day18);

    public static LoggerIndex Laeq18Hour { get; } = Of(LevelIndex.Level, ClockPeriod.Day18);

    /// <summary>Lnight is free-field wherever it is taken, but a microphone at a wall hears the wall.</summary>
    public static LoggerIndex Lnight { get; } =
        new("Lnight", ClockPeriod.Night8, (levels, facade) => levels.Road.Lnight?.Db + (facade ? Levels.FacadeDb : 0));

    private static LoggerIndex Of(LevelIndex index, ClockPeriod period) =>
        new(index.Name, period, (levels, _) => index.Db(levels));
}

/// <summary>What "day" and "night" mean at a study's loggers.</summary>
internal sealed record LoggerIndices(LoggerIndex Day, LoggerIndex Night);

/// <summary>A published set of parameters that a study must say where it departs from.</summary>
/// <param name="Assumptions">Its rows in a report's table of assumptions.</param>
internal sealed record Standard(IReadOnlyList<(string Label, string Value)> Assumptions, string Limit);

/// <summary>The conventions that a study's model follows. The stages ask it, and never ask which it is.</summary>
internal abstract class Profile
{
    public abstract double ReceptorHeightM { get; }

    /// <summary>Why no project may convert LA10 to LAeq in its own way. It ends a sentence.</summary>
    public abstract string FixedConversion { get; }

    /// <summary>The periods whose traffic it needs besides, or in place of, the 18 hours.</summary>
    public virtual IReadOnlyList<TrafficPeriod> OwnPeriods => [];

    /// <summary>A source in each lane at three heights, and not one source line.</summary>
    public virtual bool HasLaneSources => false;

    /// <inheritdoc cref="PredictionSettings.ShareIsGroundFactor"/>
    public virtual bool ShareIsGroundFactor => false;

    /// <summary>It has pavements of its own, in place of CRTN's surfaces.</summary>
    public virtual bool HasOwnPavements => false;

    /// <summary>Null for the same as at receptors.</summary>
    public virtual double? GridSearchRadiusM => null;

    public virtual bool AssessesEveryFloor => false;

    /// <summary>The predicted levels that it maps.</summary>
    public abstract IReadOnlyList<LevelIndex> Mapped { get; }

    /// <summary>The levels that it estimates from a road's 18-hour level.</summary>
    public abstract IReadOnlyList<LevelIndex> Estimated { get; }

    /// <summary>The predicted levels that the user's criteria are on.</summary>
    public abstract (LevelIndex Day, LevelIndex Night) Assessed { get; }

    /// <param name="la10">The loggers give LA10.</param>
    /// <returns>Null if it cannot compare what they give.</returns>
    public abstract LoggerIndices? AtLoggers(bool la10);

    /// <param name="conditions">By scenario; null where the road gives no traffic.</param>
    /// <returns>By scenario, wherever it gives some.</returns>
    public abstract Surfacing?[] ReadSurfaces(IFeatureFields road, RoadConditions?[] conditions);

    public virtual double ReadGround(IFeatureFields patch, Scenario scenario) =>
        patch.Required(GroundFields.Absorbent, scenario);

    /// <summary>Null where it has none.</summary>
    public virtual Standard? StandardOf(PredictionSettings settings) => null;

    /// <summary>Warns of what it has to say about the settings.</summary>
    /// <param name="predicting">The receptors' levels are predicted.</param>
    public virtual void Check(Project project, bool predicting, Findings findings)
    {
    }

    /// <summary>How a receptor departs from its standard, in words for all such features.</summary>
    /// <param name="pointHeightM">A point's own height, if it gives one.</param>
    public virtual IEnumerable<string> Departures(bool facade, double? pointHeightM) => [];
}
