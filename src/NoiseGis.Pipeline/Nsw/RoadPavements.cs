using System.Globalization;
using NoiseGis.Acoustics.Road;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Pipeline.Nsw;

/// <summary>One road's pavement in each scenario, with the rule of section 5.2 for a degraded one.</summary>
internal sealed class RoadPavements
{
    private static readonly Field ExistingSurface = new("existing_surface") { Varies = false };
    private static readonly NumberField ExistingDb = RoadTrafficReader.SurfaceDb with { Name = "existing_surface_db", Varies = false };
    private static readonly Field Replaced = new("replaced");

    private readonly LayerRow row;
    private readonly RoadConditions?[] conditions;
    private readonly Pavement?[] designed;
    private readonly Pavement? existing;

    /// <param name="conditions">By scenario; null where the road makes no sound.</param>
    public RoadPavements(LayerRow row, RoadConditions?[] conditions)
    {
        (this.row, this.conditions) = (row, conditions);
        existing = Read(ExistingSurface, ExistingDb, null, kind => kind.ExistingDb);
        designed = row.Scenarios.Map(scenario => conditions[scenario.Index] is null ? null : ReadDesign(scenario));
    }

    public static IReadOnlyList<Field> Fields { get; } = [ExistingSurface, ExistingDb, Replaced];

    /// <summary>The correction of the pavement that really lies on the road in a scenario.</summary>
    public double ActualDb(Scenario scenario) =>
        Replaces(scenario) ? designed[scenario.Index]!.AsNewDb(Kept(scenario)) : (existing ?? designed[scenario.Index]!).Db;

    /// <summary>
    /// The correction that the assessment uses. A degraded pavement that the scheme replaces or closes would inflate the
    /// no-build level and hide the increase, so the design value takes its place.
    /// </summary>
    public double AssessedDb(Scenario scenario)
    {
        var (actualDb, standardDb) = (ActualDb(scenario), designed[scenario.Index]!.AsNewDb(renewed: true));
        if (Replaces(scenario) || actualDb <= standardDb || !row.Scenarios.All.Any(Replaces))
        {
            return actualDb;
        }

        if (scenario.IsDoMinimum)
        {
            row.Warn("degraded_pavement", "links have a degraded pavement that the scheme replaces or closes, "
                + "so the no-build case has the design pavement (5.2).");
        }
        else
        {
            row.Warn("degraded_pavement",
                "links keep a degraded pavement in some build cases only. Those have the design pavement too, to match the "
                + "no-build case. Run such an option alone for its true level.");
        }

        return standardDb;
    }

    /// <summary>Whether the option's pavement field merely repeats the no-build case's.</summary>
    private bool Kept(Scenario scenario) => designed[scenario.Index] == designed[row.Scenarios.Without(scenario).Index];

    private bool Replaces(Scenario scenario) =>
        !scenario.IsDoMinimum && (row.Flag(Replaced, scenario) == true || !Kept(scenario)
            || (Carries(row.Scenarios.Without(scenario)) && !Carries(scenario)));

    private bool Carries(Scenario scenario) =>
        conditions[scenario.Index] is { Day.Vehicles: > 0 } or { Night.Vehicles: > 0 } or { EighteenHour.Vehicles: > 0 };

    private Pavement ReadDesign(Scenario scenario)
    {
        var pavement = Read(RoadTrafficReader.Surface, RoadTrafficReader.SurfaceDb, scenario, kind => kind.DesignDb ?? kind.ExistingDb);
        if (pavement is null && existing is not null)
        {
            row.Problem(RoadTrafficReader.Surface.Name,
                "the existing pavement is given, but surface is empty. Name the pavement as it would be if sound.");
        }
        else if (pavement is null)
        {
            row.Warn("value_defaulted", $"links have no surface, which was taken as {NswPavement.DenseGraded.Name}.");
        }
        else if (pavement.Db != pavement.Kind?.DesignDb)
        {
            Departures.Add(row, $"links have a pavement correction of {Show(pavement.Db)} dB"
                + (pavement.Kind is { } kind ? $" for {kind.Name}" : "")
                + (pavement.Kind?.DesignDb is { } standard
                    ? $", where the design value is {Show(standard)} dB."
                    : ", which is not one of the design pavements."));
        }

        return pavement ?? new Pavement(NswPavement.DenseGraded, 0);
    }

    private Pavement? Read(Field nameField, NumberField dbField, Scenario? scenario, Func<NswPavement, double?> standardDb)
    {
        var (name, ownDb) = (row.Text(nameField, scenario), row.Number(dbField, scenario));
        if ((name is null ? null : NswPavement.Find(name)) is not { } kind)
        {
            if (name is not null && ownDb is null)
            {
                row.Problem(nameField.Name, $"{nameField.Name} is \"{name}\" but must be one "
                    + $"of {string.Join(", ", NswPavement.All.Select(each => each.Name))}. "
                    + $"Correct it, map it in roads.values.{nameField.Name}, or give {dbField.Name}.");
            }

            return name is null && ownDb is null ? null : new Pavement(null, ownDb ?? 0);
        }

        var range = kind.ExistingDb is { } one ? $"{Show(one)} dB" : $"{Show(kind.LowDb)} to {Show(kind.HighDb)} dB";
        if ((ownDb ?? standardDb(kind)) is not { } db)
        {
            row.Problem(dbField.Name, $"{nameField.Name} is {kind.Name}, "
                + $"for which the guideline gives a range, {range}. Give this road's value in {dbField.Name}.");
            return new Pavement(kind, 0);
        }

        if (db != standardDb(kind) && (db < kind.LowDb || db > kind.HighDb))
        {
            row.Warn("surface_out_of_range",
                $"links of {kind.Name} have a {dbField.Name} outside the guideline's {range}. It was used; justify it.");
        }

        return new Pavement(kind, db);
    }

    private static string Show(double db) => db.ToString("+0.0#;-0.0#;0.0", CultureInfo.InvariantCulture);

    /// <param name="Kind">Null where only the correction is given.</param>
    private sealed record Pavement(NswPavement? Kind, double Db)
    {
        /// <summary>Worn open graded asphalt is the one name that says that it is degraded.</summary>
        public double AsNewDb(bool renewed) => renewed && Kind == NswPavement.WornOpenGraded ? NswPavement.OpenGraded.DesignDb!.Value : Db;
    }
}
