namespace NoiseGis.EndToEnd.Tests.Compatibility;

internal static class Promise
{
    /// <summary>Fails, listing them all, if any of a release's facts no longer holds. More are allowed.</summary>
    public static void AssertKept(IEnumerable<string> promised, IEnumerable<string> found)
    {
        var facts = promised.ToList();
        var lost = facts.Except(found).ToList();
        Assert.NotEmpty(facts);
        Assert.True(lost.Count == 0, $"The release gave these, and this build does not:\n{string.Join('\n', lost)}");
    }
}
