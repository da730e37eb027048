namespace NoiseGis.Validation;

/// <summary>Applies section 6 of the guideline to a receptor after opening.</summary>
internal static class ComplianceCheck
{
    /// <summary>Stands in, on both sides, for what was not counted, and so cancels out.</summary>
    private static readonly Traffic Uncounted = new(10_000, 75, 0);

    public static Compliance Of(OpenedReceptor receptor, ComplianceSettings settings, ISourceLevels method)
    {
        return new(receptor, settings, EmissionDb(figure => figure.Design) - EmissionDb(figure => figure.Counted));

        double EmissionDb(Func<DesignAndCount, double> side)
        {
            var traffic = new Traffic(
                receptor.Flow is { } flow ? side(flow) : Uncounted.Vehicles,
                receptor.SpeedKmh is { } speed ? side(speed) : Uncounted.SpeedKmh,
                receptor.HeavyPercent is { } mix ? side(mix) : Uncounted.HeavyPercent);
            return method.Emission(traffic)!.Value.Db;
        }
    }
}
