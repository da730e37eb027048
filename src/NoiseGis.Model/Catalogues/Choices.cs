namespace NoiseGis.Model.Catalogues;

internal enum StudyMethod
{
    /// <summary>A level for each dwelling, or banded tables of them.</summary>
    Plan,

    /// <summary>Zone averages, with no money value.</summary>
    Strategy,

    /// <summary>Properties by distance and links by traffic change, with no noise levels.</summary>
    Screening,
}

internal enum HouseholdsAt
{
    /// <summary>Over the floors, and the louder half of each floor's points.</summary>
    Spread,

    /// <summary>All at one point.</summary>
    Loudest,
}

/// <summary>How a building's facade points are ranked.</summary>
internal enum FacadeChoice
{
    /// <summary>By level, in each scenario.</summary>
    Loudest,

    /// <summary>For each option, by the most that it changes them in any year.</summary>
    GreatestChange,
}

/// <summary>How people who hear both road and rail are counted.</summary>
internal enum ModeCombination
{
    /// <summary>By the more annoying source alone (TAG 3.3.2, 1.7.5).</summary>
    Dominant,

    /// <summary>Once for each source (1.7.4).</summary>
    Sum,
}

/// <summary>What a layer's Z values are.</summary>
internal enum ZMeaning
{
    /// <summary>Above the terrain's datum.</summary>
    Altitude,

    /// <summary>Above the ground.</summary>
    Height,
}

/// <summary>What carries a link that is not on the ground.</summary>
internal enum Structure
{
    None,
    Earthwork,
    Viaduct,
    Bridge,
}

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}

internal enum ReceptorUse
{
    Dwelling,
    School,
    Hospital,
    CareHome,
    Other,
}

/// <summary>The method that predicts levels.</summary>
internal enum AcousticMethod
{
    /// <summary>CRTN for roads, with CRN for railways.</summary>
    Crtn,
}

internal enum ProfileName
{
    Uk,
    Nsw,
}
