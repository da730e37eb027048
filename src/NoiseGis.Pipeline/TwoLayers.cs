using MemoryPack;
using NetTopologySuite.Geometries;
using NoiseGis.Gis.Spools;
using NoiseGis.Scoping.Contradictions;
using Either = (
    long Ordinal, NoiseGis.Model.Studies.GivenReceptor? Receptor, NoiseGis.Model.Studies.GivenBuilding? Building);

namespace NoiseGis.Pipeline;

/// <summary>
/// Gives <c>receptors</c> and <c>buildings</c> to <see cref="Reconciliation"/>. The features wait on disk and go to it
/// a square at a time, so that memory does not follow the size of the study.
/// </summary>
internal static class TwoLayers
{
    private const double SquareM = 1000;

    public static Study Reconciled(Study study, Scratch scratch, RunContext context)
    {
        if (!CanDisagree(study))
        {
            return study;
        }

        using var filed = new SpatialSpool<Either>();
        var squares = new HashSet<Box>();
        var (receptors, buildings) = (scratch.NewSpool<GivenReceptor>(), scratch.NewSpool<GivenBuilding>());
        foreach (var (ordinal, receptor) in study.Receptors.Index())
        {
            File((ordinal, receptor, null), receptor.ReadGeometry()?.EnvelopeInternal);
        }

        foreach (var (ordinal, building) in study.Buildings.Index())
        {
            File((ordinal, null, building), building.Rings.Bounds());
        }

        foreach (var square in squares)
        {
            context.Cancel.ThrowIfCancellationRequested();
            var features = Around(square, filed);
            new Reconciliation(study, context.Findings).Settle(features);
            features.FindAll(each => each.IsOwn).ForEach(each => Keep((each.Ordinal, each.Receptor, each.Building)));
        }

        return study with { Receptors = receptors, Buildings = buildings };

        void File(Either feature, Envelope? box)
        {
            if (box is null)
            {
                Keep(feature);
                return;
            }

            filed.Add(feature, Box.Of(box));
            squares.Add(SquareOf(Box.Of(box)));
        }

        void Keep(Either feature)
        {
            if (feature.Receptor is not null)
            {
                receptors.Put(feature.Ordinal, MemoryPackSerializer.Serialize(feature.Receptor));
            }
            else if (feature.Building!.Present != default)
            {
                buildings.Put(feature.Ordinal, MemoryPackSerializer.Serialize(feature.Building));
            }
        }
    }

    /// <summary>Addresses and their buildings agree unless something comes or goes.</summary>
    private static bool CanDisagree(Study study)
    {
        var always = ScenarioMask.First(study.Scenarios.Count);
        return study is { LevelSource: LevelSource.Predicted, Buildings.Count: > 0 }
            && (study.ReceptorContents.Polygons
                || study.Buildings.Any(each => each.Present != always)
                || study.Receptors.Any(each => each.Present != always));
    }

    private static Box SquareOf(Box box)
    {
        var (west, south) = (Math.Floor(box.West / SquareM) * SquareM, Math.Floor(box.South / SquareM) * SquareM);
        return new(west, south, west + SquareM, south + SquareM);
    }

    /// <summary>A square's features, with those that overlap them, and those that overlap these in turn.</summary>
    private static List<LayerFeature> Around(Box square, SpatialSpool<Either> filed)
    {
        var reach = Bounds(filed.Meeting(square).Where(record => SquareOf(record.Box) == square));
        return
        [
            .. from record in filed.Meeting(Bounds(filed.Meeting(reach)))
               let given = record.As<Either>()
               select new LayerFeature(given.Ordinal, given.Receptor, given.Building, SquareOf(record.Box) == square),
        ];

        static Box Bounds(IEnumerable<StoredRecord> records) =>
            records.Select(record => record.Box).Aggregate((all, box) => all.Union(box));
    }
}
