using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using NoiseGis.Gis.PostGis;
using NoiseGis.Testing.Databases;

namespace NoiseGis.Gis.Tests.PostGis;

public sealed class DatabaseTests
{
    [Fact]
    public void The_password_file_is_used()
    {
        using var db = new TestDatabase();
        using var folder = new TempFolder();
        var file = folder.Write("pgpass", $"*:*:other:*:wrong\n*:{db.Owner.Port}:{db.Name}:{db.Owner.Username}:{db.Owner.Password}\n");
        var url = db.Url.Replace($":{db.Owner.Password}", "", StringComparison.Ordinal);
        using var database = new Database(ConnectionSettings.Resolve(url, name => name == "PGPASSFILE" ? file : null));

        Assert.Equal(db.Owner.Username, database.Run("ask", session => session.Scalar<string>("SELECT current_user::text")));
    }

    [Fact]
    public async Task A_server_that_keeps_dropping_the_connection_is_tried_four_times()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        var attempts = Task.Run(() => Enumerable.Range(0, 4).ToList().ForEach(_ => server.AcceptSocket().Dispose()));
        var url = $"postgresql://me:hunter2@{server.LocalEndpoint}/db?sslmode=disable";
        using var database = new Database(ConnectionSettings.Resolve(url, _ => null)) { RetryDelays = [default, default, default] };

        var failure = Assert.Throws<StorageException>(() => database.Open());

        await attempts.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.StartsWith($"Database me@{server.LocalEndpoint}/db: could not connect in 4 attempts: ", failure.Message);
        Assert.DoesNotContain("hunter2", failure.ToString());
    }

    [Fact]
    public async Task A_passing_refusal_is_outlasted()
    {
        using var db = new TestDatabase();
        db.ExecuteAsAdmin($"ALTER ROLE {db.Owner.Username} CONNECTION LIMIT 0");
        using var database = new Database(db.Owner) { RetryDelays = [.. Enumerable.Repeat(TimeSpan.FromSeconds(0.2), 300)] };
        var answer = Task.Run(() => database.Run("ask", session => session.Scalar<int>("SELECT 7")));
        await Task.Delay(500);

        Assert.False(answer.IsCompleted);
        db.ExecuteAsAdmin($"ALTER ROLE {db.Owner.Username} CONNECTION LIMIT -1");
        Assert.Equal(7, await answer);
    }

    [Fact]
    public void A_server_error_that_quotes_the_password_is_redacted()
    {
        using var db = new TestDatabase();

        var failure = Assert.Throws<StorageException>(() => db.Execute("SELECT $1::text::int", db.Owner.Password));

        Assert.EndsWith("invalid input syntax for type integer: \"***\".", failure.Message);
        Assert.Null(failure.InnerException);
    }

    [Fact]
    public void Sslmode_and_the_password_are_enforced()
    {
        var programs = ThrowawayServer.FindPrograms();
        Needs.That(programs is not null, "PostgreSQL's server programs");
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=127.0.0.1", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var certificate = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        using var folder = new TempFolder();
        var root = Uri.EscapeDataString(folder.Write("root.crt", certificate.ExportCertificatePem()));
        using var server = new ThrowawayServer(programs!, (certificate.ExportCertificatePem(), key.ExportPkcs8PrivateKeyPem()));
        var url = TestDatabase.UrlOf(server.Admin);

        Assert.False(IsEncrypted($"{url}?sslmode=disable"));
        Assert.True(IsEncrypted($"{url}?sslmode=require"));
        Assert.True(IsEncrypted($"{url}?sslmode=verify-full&sslrootcert={root}"));
        Assert.Contains("certificate", Assert.Throws<StorageException>(() => IsEncrypted($"{url}?sslmode=verify-full")).Message);
        Assert.Contains(
            "could not connect: password authentication failed",
            Assert.Throws<StorageException>(() => IsEncrypted($"{url}?password=hunter2")).Message);
    }

    private static bool IsEncrypted(string url)
    {
        using var database = new Database(ConnectionSettings.Resolve(url, _ => null));
        return database.Run("ask", session => session.Scalar<bool>("SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()"));
    }
}
