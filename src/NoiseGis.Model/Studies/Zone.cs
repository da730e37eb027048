namespace NoiseGis.Model.Studies;

/// <summary>A census or transport model zone.</summary>
/// <param name="Geometry">Null where the zones are a plain table.</param>
/// <param name="ImdQuintile">National; 1 is the most deprived.</param>
/// <param name="Scenarios">By scenario index.</param>
/// <param name="AreaKm2">For strategies. Null where a plain table does not say.</param>
internal sealed record Zone(
    string Id, string? Name, Geometry? Geometry, int? ImdQuintile, ZoneFigures[] Scenarios, double? AreaKm2 = null)
{
    /// <summary>Where its code or its table says which index ranks it.</summary>
    public Nation? Nation { get; init; }

    /// <summary>Where its rank is out of an unknown number: its quintile under each number that it could be.</summary>
    public IReadOnlyList<int> PossibleQuintiles { get; init; } = [];

    public bool GivesHouseholds => Scenarios.Any(figures => figures.Households is not null);

    /// <summary>It gives households, or people to count them from.</summary>
    public bool HasHouseholds => Scenarios.Any(figures => (figures.Households ?? figures.Population) is not null);

    /// <summary>
    /// Its households by scenario: as given, or from its people if it gives none at all. A scenario with no figure has
    /// that of the one that it grows out of, and an option has none where Do-Minimum has none.
    /// </summary>
    public double?[] Totals(ScenarioSet scenarios, double householdSize)
    {
        var totals = new double?[scenarios.Count];
        foreach (var scenario in scenarios.All)
        {
            var figures = Scenarios[scenario.Index];
            var given = GivesHouseholds ? figures.Households : figures.Population / householdSize;
            var before = scenarios.Before(scenario) is { } earlier ? totals[earlier.Index] : null;
            totals[scenario.Index] = scenario.IsDoMinimum || before is not null ? given ?? before : null;
        }

        return totals;
    }

    /// <summary>As given, else its people over its area.</summary>
    public double? PeoplePerKm2(Scenario scenario, double householdSize)
    {
        var figures = Scenarios[scenario.Index];
        return figures.PeoplePerKm2 ?? (figures.Population ?? figures.Households * householdSize) / AreaKm2;
    }
}

/// <summary>What a zone gives for one scenario. Null where it gives nothing.</summary>
/// <param name="Gdhi">Local income, where the UK is 100.</param>
/// <param name="Road">For strategies.</param>
internal sealed record ZoneFigures(
    double? Households = null,
    double? Population = null,
    double? PeoplePerKm2 = null,
    double? Gdhi = null,
    ZoneTraffic? Road = null,
    ZoneTraffic? Rail = null);

/// <summary>One mode's traffic in a zone from 06:00 to 24:00, as the zone gives it.</summary>
/// <param name="NetworkKm">Null where it is to be measured from the links.</param>
/// <param name="HeavyPercent">For roads.</param>
/// <param name="VehicleDb">For railways: the correction for the type of vehicle.</param>
internal sealed record ZoneTraffic(
    double VehicleKm, double? NetworkKm, double SpeedKmh, double HeavyPercent, double VehicleDb);
