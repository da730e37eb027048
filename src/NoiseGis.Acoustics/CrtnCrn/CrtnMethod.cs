using NoiseGis.Acoustics.Methods;
using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Acoustics.CrtnCrn;

/// <summary>Calculation of Road Traffic Noise, with Calculation of Railway Noise for railways.</summary>
internal sealed class CrtnMethod : IAcousticMethod
{
    public Func<IPointCalculator> Prepare<T>(PreparedScene scene)
        where T : struct, IFloats<T>
    {
        var emitters = new Emitters(scene.Scene);
        return () => new PointCalculator<T>(scene, emitters);
    }

    public Laeq18h? Emission(Traffic eighteenHour) =>
        eighteenHour.Vehicles > 0 ? Crtn.Emission18Hour(eighteenHour).ToLaeq18h() : null;

    public Laeq18h? Emission(RailConditions track) => Crn.Emission18Hour(track);

    public double GradientDb(double percent) => Crtn.GradientDb(percent);

    public IEnumerable<(WarningCode Code, string Text)> Doubts(RoadConditions road)
    {
        const string Unreliable = "where CRTN is unreliable. They were still included.";
        if (Crtn.IsBelowReliableFlow18Hour(road.EighteenHour?.Vehicles ?? 0))
        {
            yield return (Codes.LowFlow, $"links carry under 1,000 vehicles in 18 hours, {Unreliable}");
        }

        foreach (var period in new[] { TrafficPeriod.Day, TrafficPeriod.Night })
        {
            if (Crtn.IsBelowReliableFlowHourly((road.In(period)?.Vehicles ?? 0) / period.Clock.Hours))
            {
                yield return (Codes.LowFlow, $"links carry under 50 vehicles an hour by {period.Name}, {Unreliable}");
            }
        }

        if (road.Periods().Any(traffic => traffic is { Vehicles: > 0, SpeedKmh: < Crtn.LowestSpeedKmh }))
        {
            yield return (Codes.LowSpeed, "links are slower than 20 km/h, and were taken at that speed.");
        }
    }

    public MethodNotes Describe(ScopedStudy study)
    {
        (LayerKind Layer, string Title)[] documents =
        [
            (LayerKind.Roads, "Calculation of Road Traffic Noise (1988)"),
            (LayerKind.Railways, "Calculation of Railway Noise (1995)"),
        ];
        var used = documents.Where(each => study.Project.Has(each.Layer)).Select(each => each.Title);
        return new MethodNotes(
            string.Join(" and ", used),
            UncheckedFigures(study),
            "The method follows secondary accounts of the standards, not their own texts, and is not claimed to "
            + "reproduce them. The assumptions list the figures that no source has confirmed.");
    }

    /// <summary>The figures of status C that the study's levels rest on.</summary>
    private static List<string> UncheckedFigures(ScopedStudy study)
    {
        var (scenery, profile, settings) = (study.Scenery, study.Project.Profile, study.Project.Acoustics.Prediction);
        var (roads, railways) = (scenery.Roads.Any(), scenery.Railways.Any());
        var buildings = scenery.Buildings.Take(2).Count();
        var walls = buildings + scenery.Barriers.Take(2).Count();
        var screens = walls + (scenery.TerrainIn is null ? 0 : 1);
        var soft = scenery.Ground.Any() || settings.AbsorbentShare > 0;
        var traffic = study.Links.SelectMany(link => link.Road).OfType<RoadConditions>();
        var trains = study.Links.SelectMany(link => link.Rail).SelectMany(track => track?.Services ?? []);
        var forms = study.Links.SelectMany(link => link.Forms).Select(each => each.Form).ToHashSet();
        var slow = traffic.Any(road => (road.EighteenHour ?? road.Day)?.SpeedKmh < Crtn.LowestSpeedKmh);
        var quiet = traffic.Any(road => road.EighteenHour?.Vehicles is > 0 and < Crtn.LowFlow18Hour);
        (bool Used, string Figure)[] figures =
        [
            (slow, "the lowest road speed, 20 km/h"),
            (roads && !profile.HasOwnPavements, "the surface correction of any road without surface_db"),
            (forms.Any(form => form.Direction != Way.Both), "correcting a one-way road's gradient only uphill"),
            (forms.Any(form => form.Ballast), "correcting for ballast on every track but the nearest"),
            (quiet, "the 18-hour low-flow threshold, 4,000 vehicles"),
            (screens > 0 && soft, "taking the greater of ground and screening"),
            (buildings > 0, "treating a building as one edge"),
            (roads && screens > 1, "combining two obstacles"),
            (walls > 0 && settings.Reflections, "the lowest reflector, 1.5 m"),
            (roads && profile.Estimated.Contains(LevelIndex.Lden), "the conversions to Lden and Lnight"),
            (railways, "air absorption and angle of view for railways"),
            (railways && soft, "ground absorption for railways"),
            (railways && screens > 0, "screening for railways"),
            (railways && trains.Any(train => train.FullPowerDb is not null), "diesels at full power"),
        ];
        return [.. figures.Where(figure => figure.Used).Select(figure => figure.Figure)];
    }
}
