using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NoiseGis.Pipeline.Tiles;

namespace NoiseGis.Pipeline.Contours;

/// <summary>The part of a map that lies in one band.</summary>
/// <param name="Band">How many of the map's edges lie below it.</param>
internal sealed record ContourBand(ContourMap Map, int Band, Geometry Shape)
{
    /// <summary>Null for the open band at the bottom.</summary>
    public double? FromDb => Band > 0 ? Map.EdgesDb[Band - 1] : null;

    /// <summary>Null for the open band at the top.</summary>
    public double? ToDb => Band < Map.EdgesDb.Count ? Map.EdgesDb[Band] : null;
}

/// <summary>A study's contour polygons, on disk until it is disposed of.</summary>
internal sealed class StudyContours(List<ContourMap> maps) : IDisposable
{
    private readonly Spool<ContourBand> bands = new(new Codec<ContourBand>(
        (to, band) =>
        {
            to.Write(maps.IndexOf(band.Map));
            to.Write(band.Band);
            to.WriteBlock<byte>(band.Shape.AsBinary());
        },
        from => new ContourBand(maps[from.ReadInt32()], from.ReadInt32(), new WKBReader().Read(from.ReadBlock<byte>()))));

    public IReadOnlyList<ContourMap> Maps => maps;

    /// <summary>Lazy and repeatable.</summary>
    public IEnumerable<ContourBand> Bands => bands.Items;

    public void Add(ContourBand band) => bands.Add(band);

    public void Dispose() => bands.Dispose();
}
