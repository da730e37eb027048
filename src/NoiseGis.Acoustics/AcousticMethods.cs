using NoiseGis.Acoustics.CrtnCrn;
using NoiseGis.Acoustics.Methods;

namespace NoiseGis.Acoustics;

internal static class AcousticMethods
{
    public static IAcousticMethod Of(PredictionSettings settings) => settings.Method switch
    {
        AcousticMethod.Crtn => new CrtnMethod(),
        _ => throw new ArgumentOutOfRangeException(nameof(settings)),
    };
}
