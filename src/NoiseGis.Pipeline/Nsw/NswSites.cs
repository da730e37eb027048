using NoiseGis.Gis;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Pipeline.Nsw;

/// <summary>The guideline's receptor heights and ground factors.</summary>
internal static class NswSites
{
    public const double GroundFloorM = 1.5;

    public static readonly NumberField Storeys = new("storeys", "", 1, 120) { Whole = true };

    private const double StoreyM = 3;

    private static readonly Dictionary<string, double> GroundFactors =
        new() { ["residential"] = 0.5, ["grass"] = 0.75, ["vegetation"] = 0.75, ["water"] = 0 };

    public static bool IsStandardGround(double share) => GroundFactors.ContainsValue(share);

    /// <summary>How many floors of a receptor are assessed: its storeys, else as many as fit under its roof.</summary>
    /// <param name="roofM">Null for a point.</param>
    public static int Floors(LayerRow row, Scenario scenario, double? roofM, AcousticsSettings acoustics)
    {
        if (!acoustics.IsNsw)
        {
            return 1;
        }

        if (row.Flag(ReceptorFields.Facade, scenario) == false)
        {
            Departures.Add(row, "features are free-field. The standard adds 2.5 dB, 1 m from a facade.");
        }

        if (roofM is null && row.Number(CommonFields.Height, scenario) is { } ownM)
        {
            if (ownM < GroundFloorM)
            {
                Departures.Add(row, "points are lower than the standard's least height of 1.5 m.");
            }

            return 1;
        }

        return (int)(row.Number(Storeys, scenario)
            ?? (roofM is { } roof && !acoustics.OwnReceptorHeight ? Math.Max(1, Math.Floor(roof / StoreyM)) : 1));
    }

    /// <summary>1.5 m, 4.5 m and so on, from the ground floor up.</summary>
    public static double[] HeightsM(double groundFloorM, int floors) =>
        [.. Enumerable.Range(0, floors).Select(floor => groundFloorM + StoreyM * floor)];

    /// <summary>A ground polygon's factor, as a number or by the guideline's name for its cover.</summary>
    public static double GroundFactor(LayerRow row, Scenario scenario)
    {
        var field = ObstacleReader.AbsorbentShare;
        if (row.Text(field, scenario) is { } text && text.All(letter => char.IsLetter(letter) || letter is ' ' or '_'))
        {
            if (!GroundFactors.TryGetValue(Cells.ColumnKey(text), out var named))
            {
                row.Problem(field.Name,
                    $"absorbent is \"{text}\" but must be a number from 0 to 1, or one of {string.Join(", ", GroundFactors.Keys)}.");
            }

            return named;
        }

        var share = row.Required(field, scenario);
        if (!IsStandardGround(share))
        {
            Departures.Add(row, $"polygons have a ground factor other than the standard's {Departures.StandardGround}.");
        }

        return share;
    }
}
