namespace NoiseGis.Model.Studies;

/// <summary>One year's households by noise band, for one option.</summary>
/// <param name="Cells">By Do-Minimum band, then Do-Something band. Null where only totals were given.</param>
/// <param name="DoMinimum">The totals by band, where only those were given.</param>
/// <param name="FromPeople">Its counts were people, and were divided by the household size.</param>
internal sealed record BandedTable(
    string Option, int Year, double[][]? Cells, double[] DoMinimum, double[] DoSomething, bool FromPeople)
{
    /// <summary>Its movements between bands have to be rebuilt from each case's totals.</summary>
    public bool Cascaded => Cells is null;

    public double Households => Cells?.Sum(row => row.Sum()) ?? DoMinimum.Sum();
}

/// <summary>A study given as households in noise bands (TAG 3.3.2, A.1.3). Its tables share one set of bands.</summary>
internal sealed record BandedStudy(BandSet Bands, IReadOnlyList<BandedTable> Tables);
