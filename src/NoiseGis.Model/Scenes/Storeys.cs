namespace NoiseGis.Model.Scenes;

/// <summary>How floors and heights are taken to go together. These are the product's conventions.</summary>
internal static class Storeys
{
    public const double HeightM = 3;

    /// <summary>The height at which a ground floor is assessed.</summary>
    public const double GroundFloorM = 1.5;

    /// <summary>A building with more is assessed floor by floor.</summary>
    public const int MostInLowBuilding = 3;

    /// <summary>No household has less floor than this.</summary>
    public const double LeastHomeM2 = 20;

    public static int In(double roofM) => Math.Max(1, (int)Math.Round(roofM / HeightM, MidpointRounding.AwayFromZero));

    /// <summary>The floor that holds a height, counted from 0.</summary>
    public static int FloorAt(double heightM) => Math.Max(0, (int)Math.Floor(heightM / HeightM + 1e-9));

    /// <summary>The height at which a floor is assessed.</summary>
    public static double Of(double floor) => GroundFloorM + HeightM * floor;

    public static double[] HeightsM(double lowestM, int floors) =>
        [.. Enumerable.Range(0, floors).Select(floor => lowestM + HeightM * floor)];
}
