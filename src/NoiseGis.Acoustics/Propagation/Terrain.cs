namespace NoiseGis.Acoustics.Propagation;

/// <summary>
/// A window on a study-wide grid of ground heights. Nodes are placed by their study-wide column and row, so that every
/// window gives the same height at a point, to the last bit.
/// </summary>
/// <param name="Origin">The position of the study-wide node (0, 0). Columns run east and rows north.</param>
/// <param name="HeightsM">Row by row from the window's south-west node; NaN where there is no data.</param>
internal sealed record Terrain(PlanPoint Origin, double SpacingM, int FirstColumn, int FirstRow, int Columns, int Rows, float[] HeightsM);
