namespace NoiseGis.Gis.Rasters;

/// <summary>A block of an <see cref="ElevationMosaic"/>'s nodes, counted east and north from its origin.</summary>
/// <param name="HeightsM">Row by row from the south-west node; NaN where there is no data.</param>
internal sealed record ElevationWindow(int FirstColumn, int FirstRow, int Columns, int Rows, float[] HeightsM);
