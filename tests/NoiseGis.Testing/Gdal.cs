namespace NoiseGis.Testing;

/// <summary>GDAL's programs, as an independent maker and reader of files.</summary>
internal static class Gdal
{
    /// <summary>Runs ogr2ogr, which picks the format from the target's extension, and returns the target.</summary>
    public static string Convert(string source, string target, params IEnumerable<string> options)
    {
        Run("ogr2ogr", [.. options, target, source]);
        return target;
    }

    public static string Run(string program, params IEnumerable<string> arguments) =>
        Processes.Run(Needs.Program(program), arguments).Succeeded().Output;
}
