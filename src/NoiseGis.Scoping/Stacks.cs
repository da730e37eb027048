using System.Runtime.InteropServices;

namespace NoiseGis.Scoping;

/// <summary>
/// Address files put all the flats of a block at one place, with no floor. Such a stack fills its building from the
/// ground up, in input order.
/// </summary>
internal sealed class Stacks
{
    /// <summary>Points are at one place if they round to the same tenth of a metre.</summary>
    private const double PlacesInMetre = 10;

    /// <summary>Keeps a place in the stack for an empty flat, so that it still has a level.</summary>
    private const double LeastHouseholds = 1e-3;

    private readonly Dictionary<Place, (double All, double Taken)> households = [];

    public Stacks(IEnumerable<Receptor> receptors)
    {
        foreach (var receptor in receptors.Where(CanStack))
        {
            var place = PlaceOf(receptor, receptor.ReadGeometry()!);
            CollectionsMarshal.GetValueRefOrAddDefault(households, place, out _).All += HouseholdsOf(receptor);
        }
    }

    /// <summary>The next part of its stack, or the default for a single home.</summary>
    public StackPart Take(Receptor receptor, Geometry shape)
    {
        if (households.Count == 0 || !CanStack(receptor))
        {
            return default;
        }

        var own = HouseholdsOf(receptor);
        ref var stack = ref CollectionsMarshal.GetValueRefOrNullRef(households, PlaceOf(receptor, shape));
        var from = stack.Taken;
        stack.Taken += own;
        return stack.All > own || own >= Spreading.SeveralHouseholds
            ? new(from / stack.All, stack.Taken / stack.All, stack.All)
            : default;
    }

    private static bool CanStack(Receptor receptor) => Array.Exists(receptor.Stands, stand => stand.Stacks);

    /// <summary>In the first scenario that has it.</summary>
    private static double HouseholdsOf(Receptor receptor)
    {
        var first = receptor.Given.Figures[(int)ulong.TrailingZeroCount(receptor.Present.Bits)];
        return Math.Max(LeastHouseholds, first.Households ?? 1);
    }

    private static Place PlaceOf(Receptor receptor, Geometry shape) => new(
        Math.Round(shape.Coordinate.X * PlacesInMetre),
        Math.Round(shape.Coordinate.Y * PlacesInMetre),
        receptor.Present);

    /// <param name="Present">Flats that replace others are a stack of their own.</param>
    private readonly record struct Place(double X, double Y, ScenarioMask Present);
}
