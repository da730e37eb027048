using static System.FormattableString;

namespace NoiseGis.Scoping;

/// <summary>
/// Notices a map of every building that was taken as homes because it gives no <c>use</c>. The sizes are the product's
/// own conventions.
/// </summary>
internal sealed class OutlineSizes(Study study, Findings findings)
{
    /// <summary>The largest usual footprints of a shed, a house and a block of flats.</summary>
    private const double ShedM2 = 25, HouseM2 = 200, BlockM2 = 1000;

    private const int Examples = 5;

    private readonly Tally all = new(), sheds = new(), houses = new(), halls = new();

    public void Add(Receptor receptor, Geometry shape)
    {
        if (study.ReceptorContents.Uses || receptor is not { InStudyArea: true, Given.IsOutline: true }
            || receptor.Given.Figures.Any(given => (given.Households ?? given.Population) is not null))
        {
            return;
        }

        // Floor area matters only where a zone's households are spread by it.
        var floorM2 = receptor.Zone is { } zone && study.Zones[zone].HasHouseholds ? receptor.FloorM2 ?? 0 : 0;
        var kind = shape.Area switch { < ShedM2 => sheds, <= HouseM2 => houses, > BlockM2 => halls, _ => null };
        all.Add(receptor.Id, floorM2);
        kind?.Add(receptor.Id, floorM2);
    }

    /// <summary>Call it after the last receptor. Outlines all of one size are someone's choice, and pass.</summary>
    public void Report()
    {
        var isMixed = houses.Count > 0 || (sheds.Count > 0 && sheds.Count < all.Count);
        var odd = new[] { sheds, halls }.Where(kind => isMixed && kind.Count > 0).ToList();
        var text = Invariant($"receptors: no use is given, so outlines under {ShedM2} m² or over {BlockM2:#,0} m² ")
            + "were taken as homes, though they may be sheds or workplaces. "
            + "Give a use column, or set receptors.defaults.use to dwelling if they are all homes.";
        foreach (var kind in odd)
        {
            findings.WarnOfEach(Codes.UseMissing, text, kind.Ids);
            findings.Warn(Codes.UseMissing, text, count: kind.Count - kind.Ids.Count);
        }

        var byCount = odd.Sum(kind => kind.Count) / Math.Max(1.0, all.Count);
        var byFloor = odd.Sum(kind => kind.FloorM2) / Math.Max(1, all.FloorM2);
        findings.Weigh(Codes.UseMissing, Math.Max(byCount, byFloor), 1);
    }

    private sealed class Tally
    {
        public long Count { get; private set; }

        public double FloorM2 { get; private set; }

        /// <summary>The first few in order, so that they are the same in any order of features.</summary>
        public SortedSet<string> Ids { get; } = new(StringComparer.Ordinal);

        public void Add(string id, double floorM2)
        {
            (Count, FloorM2) = (Count + 1, FloorM2 + floorM2);
            if (Ids.Add(id) && Ids.Count > Examples)
            {
                Ids.Remove(Ids.Max!);
            }
        }
    }
}
