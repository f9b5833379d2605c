namespace Srm.Engine;

/// <summary>
/// Refuses a request to make something. Code that converts never throws: it reports through <see cref="Failure"/>.
/// </summary>
internal sealed class SrmException(Status status, string message) : Exception(message)
{
    public Status Status { get; } = status;

    public static SrmException InvalidInput(string message) => new(Status.InvalidInput, message);
}
