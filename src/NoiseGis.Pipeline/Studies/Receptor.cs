using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NoiseGis.Acoustics;
using NoiseGis.Pipeline.Tiles;

namespace NoiseGis.Pipeline.Studies;

internal enum ReceptorUse
{
    Dwelling,
    School,
    Hospital,
    CareHome,
    Other,
}

/// <summary>What a receptor itself gives for one scenario. Null where it gives nothing.</summary>
/// <param name="Level">Over 18 hours, already converted from LA10 if it was given so.</param>
internal readonly record struct ReceptorFigures(double? Households, double? Population, Laeq? Level, Lnight? NightLevel, Lden? Lden);

/// <summary>A dwelling or other building whose noise is assessed.</summary>
/// <param name="Wkb">Its geometry, kept encoded since most passes over a study do not need it.</param>
/// <param name="Given">By scenario index.</param>
internal sealed record Receptor(string Id, string? Name, ReceptorUse Use, byte[]? Wkb, ScenarioMask Present, ReceptorFigures[] Given)
{
    public static Codec<Receptor> Codec { get; } = new(Write, Read);

    /// <summary>Its index among the study's zones.</summary>
    public int? Zone { get; init; }

    /// <summary>Its own, else its zone's.</summary>
    public int? ImdQuintile { get; init; }

    /// <summary>From its nearest part to the scheme's links. Null beyond <see cref="StudyArea.FarthestM"/>, or with no links.</summary>
    public double? DistanceM { get; init; }

    public bool InStudyArea { get; init; }

    /// <summary>Footprint times storeys. Null for a point.</summary>
    public double? FloorM2 { get; init; }

    /// <summary>The scenarios in which its predicted levels have no facade correction.</summary>
    public ScenarioMask FreeField { get; init; }

    public bool IsSensitive => Use is ReceptorUse.School or ReceptorUse.Hospital or ReceptorUse.CareHome;

    /// <summary>Decodes the geometry afresh.</summary>
    public Geometry? ReadGeometry() => Wkb is null ? null : new WKBReader().Read(Wkb);

    private static void Write(BinaryWriter to, Receptor receptor)
    {
        to.Write(receptor.Id);
        to.WriteMaybe(receptor.Name);
        to.Write((byte)receptor.Use);
        to.WriteMaybe(receptor.Wkb, (each, wkb) => each.WriteBlock<byte>(wkb));
        to.Write(receptor.Present.Bits);
        to.WriteList(receptor.Given, (each, given) =>
        {
            each.WriteMaybe(given.Households);
            each.WriteMaybe(given.Population);
            each.WriteMaybe(given.Level?.Db);
            each.WriteMaybe(given.NightLevel?.Db);
            each.WriteMaybe(given.Lden?.Db);
        });
        to.WriteMaybe(receptor.Zone);
        to.WriteMaybe(receptor.ImdQuintile);
        to.WriteMaybe(receptor.DistanceM);
        to.Write(receptor.InStudyArea);
        to.WriteMaybe(receptor.FloorM2);
        to.Write(receptor.FreeField.Bits);
    }

    private static Receptor Read(BinaryReader from) => new(
        from.ReadString(), from.ReadMaybeString(), (ReceptorUse)from.ReadByte(), from.ReadMaybe(each => each.ReadBlock<byte>()),
        new ScenarioMask(from.ReadUInt64()), from.ReadList(ReadGiven))
    {
        Zone = (int?)from.ReadMaybeDouble(),
        ImdQuintile = (int?)from.ReadMaybeDouble(),
        DistanceM = from.ReadMaybeDouble(),
        InStudyArea = from.ReadBoolean(),
        FloorM2 = from.ReadMaybeDouble(),
        FreeField = new ScenarioMask(from.ReadUInt64()),
    };

    private static ReceptorFigures ReadGiven(BinaryReader from) => new(
        from.ReadMaybeDouble(), from.ReadMaybeDouble(), from.ReadMaybeLaeq(),
        from.ReadMaybeDouble() is { } night ? new Lnight(night) : null, from.ReadMaybeDouble() is { } lden ? new Lden(lden) : null);
}
