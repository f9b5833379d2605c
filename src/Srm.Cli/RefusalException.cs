namespace Srm.Cli;

/// <summary>Stops the command with exit status 2. The message names the cause and, where there is one, the cure.</summary>
internal sealed class RefusalException(string message) : Exception(message);
