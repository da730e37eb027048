namespace NoiseGis.Model.Scenes;

/// <summary>What an acoustic method can say from traffic alone, with no propagation.</summary>
internal interface ISourceLevels
{
    /// <summary>At 10 m from the kerb. Null with no traffic.</summary>
    Laeq18h? Emission(Traffic eighteenHour);

    /// <summary>At 25 m from the track. Null if no train runs.</summary>
    Laeq18h? Emission(RailConditions track);

    /// <summary>What a gradient adds to a road's emission.</summary>
    double GradientDb(double percent);

    /// <summary>How a road's traffic is outside the method's range, in words for all such links.</summary>
    IEnumerable<(WarningCode Code, string Text)> Doubts(RoadConditions road);
}
