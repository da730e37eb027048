using NoiseGis.Gis.PostGis;
using Npgsql;

namespace NoiseGis.Gis.Tests.PostGis;

/// <summary>These only resolve settings. Nothing here connects.</summary>
public sealed class ConnectionSettingsTests
{
    [Theory]
    [InlineData("postgresql://an%20alyst:p%40ss%2F%3Bw'd@db.example:6543/Noise%20DB?sslmode=verify-full")]
    [InlineData("postgres://db.example/Noise%20DB?port=6543&user=an%20alyst&password=p%40ss/;w'd&sslmode=verify-full")]
    [InlineData("Host=db.example;Port=6543;Database=Noise DB;Username=an alyst;Password=\"p@ss/;w'd\";SSL Mode=VerifyFull")]
    [InlineData("server=db.example;port=6543;database=Noise DB;user id=an alyst;pwd=\"p@ss/;w'd\";sslmode=verifyfull")]
    [InlineData(@"PG:host=db.example port=6543 dbname='Noise DB' user='an alyst' password='p@ss/;w\'d' sslmode=verify-full")]
    public void Every_usual_form_names_the_same_connection_and_beats_the_variables(string text)
    {
        var settings = Resolve(
            text, ("PGHOST", "other"), ("PGPORT", "1"), ("PGUSER", "other"), ("PGSSLMODE", "disable"), ("PGPASSWORD", "other"));

        Assert.Equal(
            ("db.example", 6543, "Noise DB", "an alyst", "p@ss/;w'd", SslMode.VerifyFull),
            (settings.Host, settings.Port, settings.Database, settings.Username, settings.Password, settings.SslMode));
    }

    [Fact]
    public void The_project_comes_first_then_our_variable_then_the_PG_variables()
    {
        (string, string)[] pg = [("PGHOST", "third"), ("PGPORT", "6000"), ("PGSSLMODE", "require")];
        (string, string)[] all = [("NOISEGIS_DATABASE", "postgresql://second/db"), .. pg];

        Assert.Equal(["first", "second", "third"],
            new[] { Resolve("Host=first", all), Resolve(null, all), Resolve("", pg) }.Select(each => each.Host));
        Assert.Equal((6000, SslMode.Require), (Resolve("Host=first", all).Port, Resolve("Host=first", all).SslMode));
    }

    [Fact]
    public void A_service_is_read_from_the_service_file()
    {
        using var folder = new TempFolder();
        var file = ("PGSERVICEFILE",
            folder.Write("services", "[other]\nhost=wrong\n\n[gis]\n# ours\nhost=db.example\ndbname=noise\n[last]\nport=1\n"));

        Assert.All([Resolve("service=gis", file), Resolve(null, file, ("PGSERVICE", "gis"))],
            settings => Assert.Equal(("db.example", "noise", 5432), (settings.Host, settings.Database, settings.Port)));
        Assert.Contains("\"absent\" is not in", Assert.Throws<InputException>(() => Resolve("service=absent", file)).Message);
    }

    [Fact]
    public void With_nothing_set_no_host_is_guessed() =>
        Assert.StartsWith("No database connection is set", Assert.Throws<InputException>(() => Resolve(null, ("PGUSER", "me"))).Message);

    [Theory]
    [InlineData("postgresql://me:hunter/2@host/db")]
    [InlineData("postgresql://me:12/hunter@host/db")]
    [InlineData("postgresql://me:hunter@host:port/db")]
    [InlineData("postgresql://me:hunter@host:99999999999/db")]
    [InlineData("postgresql://me@host/db?hunter=2")]
    [InlineData("postgresql://me@host/db?sslmode=hunter")]
    [InlineData("Host=h;Password=a;hunter=2")]
    [InlineData("Host=h Password=hunter")]
    [InlineData("Host=h;Port=hunter")]
    [InlineData("hunter")]
    public void A_mistyped_connection_is_refused_without_being_quoted(string text) =>
        Assert.DoesNotContain("hunter", Assert.Throws<InputException>(() => Resolve(text)).ToString());

    [Theory]
    [InlineData("see postgresql://me:hun@ter@host/db now", "see postgresql://me:***@host/db now")]
    [InlineData("dblink('host=a password=hunter', 'x')", "dblink('host=a password=***', 'x')")]
    [InlineData("Host=a;Pwd = hunter;Port=1", "Host=a;Pwd = ***;Port=1")]
    public void A_password_in_other_text_is_hidden(string text, string hidden) => Assert.Equal(hidden, Secrets.Hide(text));

    private static NpgsqlConnectionStringBuilder Resolve(string? project, params (string Name, string Value)[] variables) =>
        ConnectionSettings.Resolve(project, name => Array.Find(variables, variable => variable.Name == name).Value);
}
