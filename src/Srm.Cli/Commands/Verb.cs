using System.CommandLine;

namespace Srm.Cli.Commands;

/// <summary>A command whose help ends with examples.</summary>
internal abstract class Verb : Command
{
    protected Verb(string name, string description)
        : base(name, description) => SetAction(Run);

    public abstract string[] Examples { get; }

    /// <returns>The exit status.</returns>
    protected abstract int Run(ParseResult call);
}
