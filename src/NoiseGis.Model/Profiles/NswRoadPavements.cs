using System.Globalization;
using NoiseGis.Model.Projects;
using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Profiles;

/// <summary>One road's pavement in each scenario, with the rule of section 5.2 for a degraded one.</summary>
internal sealed class NswRoadPavements
{
    private readonly IFeatureFields row;
    private readonly RoadConditions?[] conditions;
    private readonly Pavement?[] designed;
    private readonly Pavement? existing;

    /// <param name="conditions">By scenario; null where the road makes no sound.</param>
    public NswRoadPavements(IFeatureFields row, RoadConditions?[] conditions)
    {
        (this.row, this.conditions) = (row, conditions);
        existing = Read(RoadFields.ExistingSurface, RoadFields.ExistingSurfaceDb, null, kind => kind.ExistingDb);
        designed = row.Scenarios.Map(scenario => conditions[scenario.Index] is null ? null : ReadDesign(scenario));
    }

    /// <summary>
    /// A degraded pavement that the scheme replaces or closes would inflate the no-build level and hide the increase,
    /// so the assessment takes the design value in its place.
    /// </summary>
    public Surfacing In(Scenario scenario)
    {
        var design = designed[scenario.Index]!;
        var actualDb = Replaces(scenario) ? design.AsNewDb(Kept(scenario)) : (existing ?? design).Db;
        var soundDb = design.AsNewDb(renewed: true);
        var isDegraded = !Replaces(scenario) && actualDb > soundDb && row.Scenarios.All.Any(Replaces);
        return new Surfacing(_ => actualDb, isDegraded ? soundDb : null);
    }

    /// <summary>Whether the option's pavement field merely repeats the no-build case's.</summary>
    private bool Kept(Scenario scenario) => designed[scenario.Index] == designed[row.Scenarios.Without(scenario).Index];

    private bool Replaces(Scenario scenario) =>
        !scenario.IsDoMinimum && (row.Flag(RoadFields.Replaced, scenario) || !Kept(scenario) || Closes(scenario));

    private bool Closes(Scenario scenario) => Carries(row.Scenarios.Without(scenario)) && !Carries(scenario);

    private bool Carries(Scenario scenario) =>
        conditions[scenario.Index]?.Periods().Any(traffic => traffic.Vehicles > 0) == true;

    private Pavement ReadDesign(Scenario scenario)
    {
        var pavement =
            Read(RoadFields.Surface, RoadFields.SurfaceDb, scenario, kind => kind.DesignDb ?? kind.ExistingDb);
        if (pavement is null && existing is not null)
        {
            row.Problem(
                RoadFields.Surface.Name,
                "the existing pavement is given, but surface is empty. Name the pavement as it would be if sound.");
        }
        else if (pavement is null)
        {
            row.Warn(
                Codes.ValueDefaulted.Unless(harmless: true),
                $"links have no surface, which was taken as {NswPavement.DenseGraded.Name}.");
        }
        else if (pavement.Db != pavement.Kind?.DesignDb)
        {
            var named = pavement.Kind is { } kind ? $" for {kind.Name}" : "";
            var against = pavement.Kind?.DesignDb is { } standard
                ? $"where the design value is {Show(standard)} dB"
                : "which is not one of the design pavements";
            row.Warn(
                Codes.NswDeparture, $"links have a pavement correction of {Show(pavement.Db)} dB{named}, {against}.");
        }

        return pavement ?? new Pavement(NswPavement.DenseGraded, 0);
    }

    private Pavement? Read(
        Field nameField, NumberField dbField, Scenario? scenario, Func<NswPavement, double?> standardDb)
    {
        var (name, ownDb) = (row.Text(nameField, scenario), row.Number(dbField, scenario));
        if (name is null || NswPavement.Find(name) is not { } kind)
        {
            if (name is not null && ownDb is null)
            {
                row.Problem(
                    nameField.Name,
                    $"{nameField.Name} is \"{name}\" but must be one of "
                    + $"{string.Join(", ", NswPavement.All.Select(each => each.Name))}. "
                    + $"Correct it, map it in roads.values.{nameField.Name}, or give {dbField.Name}.");
            }

            return name is null && ownDb is null ? null : new Pavement(null, ownDb ?? 0);
        }

        var range = kind.ExistingDb is { } one ? $"{Show(one)} dB" : $"{Show(kind.LowDb)} to {Show(kind.HighDb)} dB";
        if ((ownDb ?? standardDb(kind)) is not { } db)
        {
            row.Problem(
                dbField.Name,
                $"{nameField.Name} is {kind.Name}, for which the guideline gives a range, {range}. "
                + $"Give this road's value in {dbField.Name}.");
            return new Pavement(kind, 0);
        }

        if (db != standardDb(kind) && (db < kind.LowDb || db > kind.HighDb))
        {
            row.Warn(
                Codes.SurfaceOutOfRange,
                $"links of {kind.Name} have a {dbField.Name} outside the guideline's {range}. "
                + "It was used; justify it.");
        }

        return new Pavement(kind, db);
    }

    private static string Show(double db) => db.ToString("+0.0#;-0.0#;0.0", CultureInfo.InvariantCulture);

    /// <param name="Kind">Null where only the correction is given.</param>
    private sealed record Pavement(NswPavement? Kind, double Db)
    {
        /// <summary>Worn open graded asphalt is the one name that says that it is degraded.</summary>
        public double AsNewDb(bool renewed) =>
            renewed && Kind == NswPavement.WornOpenGraded ? NswPavement.OpenGraded.DesignDb!.Value : Db;
    }
}
