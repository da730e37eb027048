namespace NoiseGis.Gis;

/// <summary>A database or file system failure (exit code 3). The message is shown to the user as it stands.</summary>
internal sealed class StorageException(string message, Exception? cause = null) : Exception(message, cause);
