namespace Srm.Cli;

/// <summary>Stops the command with <see cref="ExitStatus.Refused"/>. The message names the cause and, where there is one, the cure.</summary>
internal sealed class RefusalException(string message) : Exception(message);
