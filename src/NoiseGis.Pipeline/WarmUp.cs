using NoiseGis.Gis.Spools;

namespace NoiseGis.Pipeline;

/// <summary>A small study spends most of its time being compiled, so a spare core makes a start on that.</summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(LoadCataloguesAndSerialiser) { IsBackground = true }.Start();
        }
    }

    private static void LoadCataloguesAndSerialiser()
    {
        _ = (ProjectKeys.Root, Codes.All);
        using var scratch = new Scratch();
        _ = scratch.Keep([new Receptor(new("", null, default, [], default, [default]))]).Single();
    }
}
