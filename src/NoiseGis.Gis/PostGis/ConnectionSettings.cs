using static System.Environment;

namespace NoiseGis.Gis.PostGis;

/// <summary>
/// Finds the connection: the project's, else NOISEGIS_DATABASE, else the PG* variables, which also fill whatever the
/// first two leave out. No message quotes a connection, since a mistyped one can hold its password anywhere.
/// </summary>
internal static class ConnectionSettings
{
    public const string Variable = "NOISEGIS_DATABASE";

    private const string SocketFolder = "/var/run/postgresql";

    private static readonly (string Keyword, string Variable, string Npgsql)[] Keywords =
    [
        ("hostaddr", "PGHOSTADDR", "Host"),
        ("host", "PGHOST", "Host"),
        ("port", "PGPORT", "Port"),
        ("dbname", "PGDATABASE", "Database"),
        ("user", "PGUSER", "Username"),
        ("password", "PGPASSWORD", "Password"),
        ("passfile", "PGPASSFILE", "Passfile"),
        ("sslmode", "PGSSLMODE", "SSL Mode"),
        ("sslcert", "PGSSLCERT", "SSL Certificate"),
        ("sslkey", "PGSSLKEY", "SSL Key"),
        ("sslpassword", "PGSSLPASSWORD", "SSL Password"),
        ("sslrootcert", "PGSSLROOTCERT", "Root Certificate"),
        ("gssencmode", "PGGSSENCMODE", "GSS Encryption Mode"),
        ("channel_binding", "PGCHANNELBINDING", "Channel Binding"),
        ("connect_timeout", "PGCONNECT_TIMEOUT", "Timeout"),
        ("application_name", "PGAPPNAME", "Application Name"),
        ("options", "PGOPTIONS", "Options"),
    ];

    public static NpgsqlConnectionStringBuilder Resolve(string? fromProject, Func<string, string?> environment)
    {
        string? Read(string name) => environment(name) is { Length: > 0 } value ? value : null;
        var (text, origin) = string.IsNullOrWhiteSpace(fromProject)
            ? (Read(Variable), Variable)
            : (fromProject, "database.connection");
        if (text is null && (Read("PGHOST") ?? Read("PGHOSTADDR") ?? Read("PGDATABASE") ?? Read("PGSERVICE")) is null)
        {
            throw new InputException(
                $"No database connection is set. Set {Variable} to one such as postgresql://user@host/database, "
                + "or give database.connection in the project, or set PGHOST, PGDATABASE and PGUSER.");
        }

        var (settings, service) = Parse(text?.Trim() ?? "", origin);
        if ((service ?? Read("PGSERVICE")) is { } name)
        {
            FillIn(settings, Service(name, Read), $"The service \"{name}\"");
        }

        var variables = Keywords.Where(known => Read(known.Variable) is not null)
            .ToDictionary(known => known.Keyword, known => Read(known.Variable)!);
        FillIn(settings, variables, "The PG* variables");
        AddDefaults(settings);
        return settings;
    }

    private static (NpgsqlConnectionStringBuilder Settings, string? Service) Parse(string text, string origin)
    {
        var keywords = LibpqSyntax.IsUrl(text)
            ? LibpqSyntax.ParseUrl(text) ?? throw Malformed(origin)
            : LibpqSyntax.ParsePairs(text);
        if (keywords is not null)
        {
            var settings = new NpgsqlConnectionStringBuilder();
            keywords.Remove("service", out var service);
            FillIn(settings, keywords, origin);
            return (settings, service);
        }

        try
        {
            var settings = new NpgsqlConnectionStringBuilder(text);

            // With a semicolon missing, the password would become part of a name that messages show.
            return $"{settings.Host}{settings.Database}{settings.Username}".Contains('=', StringComparison.Ordinal)
                ? throw Malformed(origin)
                : (settings, null);
        }
        catch (Exception failure)
            when (failure is ArgumentException or FormatException or OverflowException or KeyNotFoundException)
        {
            throw Malformed(origin);
        }
    }

    private static InputException Malformed(string origin) => new(
        $"{origin} is not a valid connection. Write postgresql://user@host:5432/database, "
        + "with one host and any special characters percent-encoded, "
        + "or Host=host;Port=5432;Database=database;Username=user.");

    private static void FillIn(
        NpgsqlConnectionStringBuilder settings, Dictionary<string, string> keywords, string origin)
    {
        // An option that was passed over could be one that the user's security rests on.
        if (keywords.Keys.Except(Keywords.Select(known => known.Keyword)).Any())
        {
            throw new InputException(
                $"{origin} has an option that is not known. "
                + $"Use only {string.Join(", ", Keywords.Select(known => known.Keyword))}.");
        }

        foreach (var (keyword, _, name) in Keywords.Where(known =>
            keywords.ContainsKey(known.Keyword) && !settings.ShouldSerialize(known.Npgsql)))
        {
            try
            {
                settings[name] = keyword == "sslmode"
                    ? keywords[keyword].Replace("-", "", StringComparison.Ordinal)
                    : keywords[keyword];
            }
            catch (ArgumentException)
            {
                throw new InputException(
                    $"{origin}: the value of {keyword} is not one that PostgreSQL allows. Correct it or leave it out.");
            }
        }
    }

    private static Dictionary<string, string> Service(string name, Func<string, string?> environment)
    {
        var own = environment("PGSERVICEFILE") ?? (OperatingSystem.IsWindows()
            ? Path.Combine(GetFolderPath(SpecialFolder.ApplicationData), "postgresql", ".pg_service.conf")
            : Path.Combine(GetFolderPath(SpecialFolder.UserProfile), ".pg_service.conf"));
        var shared = environment("PGSYSCONFDIR") is { } folder ? Path.Combine(folder, "pg_service.conf") : null;
        return LibpqSyntax.ReadService(own, name)
            ?? LibpqSyntax.ReadService(shared, name)
            ?? throw new InputException(
                $"The database service \"{name}\" is not in {own}. "
                + "Add it, or set PGSERVICEFILE to the file that has it.");
    }

    private static void AddDefaults(NpgsqlConnectionStringBuilder settings)
    {
        // A database named without a host is a local one, as it is for psql.
        settings.Host ??= File.Exists($"{SocketFolder}/.s.PGSQL.{settings.Port}") ? SocketFolder : "localhost";
        (string Name, object Value)[] defaults =
        [
            ("Application Name", "noisegis"),

            // Indexing a large layer can take any time. Keepalives find a dead server instead.
            ("Command Timeout", 0),
            ("TCP Keepalive Time", 60),
            ("TCP Keepalive Interval", 10),

            // Otherwise Npgsql prints an error wherever Kerberos is not installed.
            ("GSS Encryption Mode", GssEncryptionMode.Disable),
        ];
        foreach (var (name, value) in defaults.Where(setting => !settings.ShouldSerialize(setting.Name)))
        {
            settings[name] = value;
        }
    }
}
