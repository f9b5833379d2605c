namespace Srm;

/// <summary>A call that the library refused. The message names the cause.</summary>
public sealed class SrmException : Exception
{
    internal SrmException(Status status, string message)
        : base(message) => Status = status;

    /// <summary>The standard's code for the failure.</summary>
    public Status Status { get; }
}
