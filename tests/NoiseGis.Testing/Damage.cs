namespace NoiseGis.Testing;

/// <summary>Seeded harm to a file's bytes, of the kinds that disks, downloads and editors do.</summary>
internal static class Damage
{
    private static readonly byte[] Awkward = [0, 0xFF, 0x7F, .. "\"\n,;[]{}-.9e"u8];

    public static byte[] To(byte[] original, int seed)
    {
        var random = new Random(seed);
        var bytes = original.ToList();

        // Headers are small but decide the most, so they get half of the harm.
        int Place() => random.Next(random.Next(2) == 0 ? Math.Min(300, bytes.Count) : bytes.Count);
        var at = Place();
        var length = Math.Min(random.Next(1, 20), bytes.Count - at);
        switch (seed % 5)
        {
            case 0:
                return original[..at];
            case 1:
                bytes.RemoveRange(at, length);
                break;
            case 2:
                bytes.InsertRange(Place(), bytes.GetRange(at, length));
                break;
            default:
                for (var count = random.Next(1, 4); count > 0; count--)
                {
                    bytes[Place()] = seed % 5 == 3 ? (byte)random.Next(256) : Awkward[random.Next(Awkward.Length)];
                }

                break;
        }

        return [.. bytes];
    }
}
