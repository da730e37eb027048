using NoiseGis.Gis.Crs;

namespace NoiseGis.Gis.Rasters;

/// <summary>A raster file whose header has been read. It holds nothing open.</summary>
internal interface IRasterFile
{
    string Name { get; }

    GridExtent Extent { get; }

    /// <summary>The CRS that the file declares, or null. Throws if it declares one that cannot be understood.</summary>
    CoordinateReference? ReadCrs();

    /// <summary>Gives each row from the north, with NaN for no data, in an array that is used again.</summary>
    void ReadRows(Action<float[]> take);
}
