using NoiseGis.Gis.Crs;

namespace NoiseGis.Gis.Rasters;

/// <summary>A raster file whose header has been read. It holds nothing open.</summary>
internal interface IRasterFile
{
    string Name { get; }

    GridExtent Extent { get; }

    /// <summary>The CRS that the file declares, or null. Throws if it declares one that cannot be understood.</summary>
    CoordinateReference? ReadCrs();

    /// <summary>The values, row by row from the south-west, with NaN for no data.</summary>
    float[] ReadBand(int band = 0);
}
