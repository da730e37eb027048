using System.Diagnostics;

namespace NoiseGis.Testing;

/// <summary>The Python bindings of GDAL and QGIS, which judge our files as users' software will.</summary>
internal static class GisTools
{
    /// <summary>Fails unless GDAL's validator passes the file with no warning, table contents included.</summary>
    public static void ValidateGeoPackage(string path)
    {
        const string Validator = "osgeo_utils.samples.validate_gpkg";
        Python(Validator, "python3-gdal", "-m", Validator, "--extra", "--warning-as-error", path).Succeeded();
    }

    /// <summary>Runs the first Python that has the module, with no display.</summary>
    public static ProcessResult Python(string module, string package, params IEnumerable<string> arguments)
    {
        // The system's interpreter comes first: the one on PATH is often a private build without the distribution's packages.
        var probe = $"import importlib.util, sys; sys.exit(importlib.util.find_spec('{module.Split('.')[0]}') is None)";
        var python = new[] { "/usr/bin/python3", Processes.Find("python3") }
            .FirstOrDefault(path => File.Exists(path) && Processes.Run(path, "-c", probe).ExitCode == 0);
        Needs.That(python is not null, $"a Python with {module} (Debian's {package})");
        return Processes.Run(
            new ProcessStartInfo(python!, arguments) { Environment = { ["QT_QPA_PLATFORM"] = "offscreen" } }.WithoutDatabase());
    }
}
