using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using Npgsql;

namespace NoiseGis.Testing.Databases;

/// <summary>A PostgreSQL server of the tests' own, on loopback and a free port. Disposal stops it and removes its files.</summary>
internal sealed class ThrowawayServer : IDisposable
{
    private readonly string programs;
    private readonly TempFolder folder = new();

    /// <param name="programs">From <see cref="FindPrograms"/>.</param>
    /// <param name="tls">In PEM. With them, the server offers TLS.</param>
    public ThrowawayServer(string programs, (string Certificate, string Key)? tls = null)
    {
        this.programs = programs;
        Admin = new NpgsqlConnectionStringBuilder
        {
            Host = "127.0.0.1",
            Port = FreePort(),
            Database = "postgres",
            Username = "postgres",
            Password = RandomNumberGenerator.GetHexString(24),
        };
        var passwordFile = folder.Write("password", Admin.Password);
        string[] settings = tls is var (certificate, key)
            ? ["ssl = on", $"ssl_cert_file = '{WritePrivate("crt", certificate)}'", $"ssl_key_file = '{WritePrivate("key", key)}'"]
            : [];
        if (AsPostgres)
        {
            Processes.Run("chown", "-R", "postgres", folder.Root).Succeeded();
        }

        Run("initdb", "-D", Data, "-U", "postgres", "--pwfile", passwordFile, "-A", "scram-sha-256", "-E", "UTF8", "--no-locale",
            "--no-sync");
        File.AppendAllLines(
            Path.Combine(Data, "postgresql.conf"),
            [$"port = {Admin.Port}", "listen_addresses = '127.0.0.1'", "unix_socket_directories = ''", "fsync = off", .. settings]);
        Run("pg_ctl", "start", "-D", Data, "-w", "-l", folder.PathOf("log"));
    }

    public NpgsqlConnectionStringBuilder Admin { get; }

    // PostgreSQL refuses to run as root.
    private static bool AsPostgres => !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;

    private string Data => folder.PathOf("data");

    /// <summary>The folder of the newest installed server programs that have PostGIS, or null.</summary>
    public static string? FindPrograms()
    {
        string[] roots = ["/usr/lib/postgresql",
            Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "PostgreSQL")];
        return roots.Where(Directory.Exists).SelectMany(Directory.GetDirectories).OrderDescending(StringComparer.Ordinal)
            .Select(version => Path.Combine(version, "bin"))
            .Prepend(Path.GetDirectoryName(Processes.Find("initdb")))
            .FirstOrDefault(programs => programs is not null && HasPostGis(programs));
    }

    public void Dispose()
    {
        Run("pg_ctl", "stop", "-D", Data, "-m", "immediate", "-w");
        folder.Dispose();
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static bool HasPostGis(string programs)
    {
        string Program(string name) => Path.Combine(programs, OperatingSystem.IsWindows() ? name + ".exe" : name);
        return File.Exists(Program("initdb")) && File.Exists(Program("pg_config"))
            && File.Exists(Path.Combine(Processes.Run(Program("pg_config"), "--sharedir").Output.Trim(), "extension", "postgis.control"));
    }

    /// <summary>Returns the path from the data folder. The server refuses a key that others can read.</summary>
    private string WritePrivate(string name, string text)
    {
        var path = folder.Write(name, text);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        }

        return $"../{name}";
    }

    private void Run(string name, params string[] arguments)
    {
        var program = Path.Combine(programs, name);
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder.Root };
        if (AsPostgres)
        {
            start.UserName = "postgres";
        }

        // The server outlives pg_ctl and may inherit its pipes, so they are read only after a failure.
        using var process = Processes.Start(start.WithoutDatabase());
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            Processes.Finish(process).Succeeded();
        }
    }
}
