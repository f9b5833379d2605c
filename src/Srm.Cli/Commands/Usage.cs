using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Srm.Cli.Commands;

/// <summary>Options in our one style, and the help that shows them.</summary>
internal static class Usage
{
    public static Option<string> Text(string name, string? placeholder, string description, params string[] aliases) =>
        new(name, aliases) { HelpName = placeholder, Description = description };

    public static Option<string> Frame(string name, string description, bool isRequired = false) =>
        new(name) { HelpName = "FRAME", Description = description, Required = isRequired };

    // With an arity of zero, a flag cannot take the file that follows it for its value.
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<bool> Json() => Flag("--json", "Print JSON.");

    /// <summary>The parser takes any word that it does not know for an argument, as it must take -8.5.</summary>
    public static void RefuseUnknownOptions(ParseResult call, string[] words)
    {
        if (Array.Find(words, word => word is ['-', not ('.' or ',' or (>= '0' and <= '9')), ..] && !File.Exists(word)) is { } unknown)
        {
            throw new RefusalException($"Unknown option {Characters.Echo(unknown)}. Try 'srm {call.CommandResult.Command.Name} --help'.");
        }
    }

    public sealed class HelpWithExamples : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            using var text = new StringWriter();
            parseResult.InvocationConfiguration.Output = text;
            new HelpAction().Invoke(parseResult);
            var command = parseResult.CommandResult.Command;
            var examples = command is Verb verb ? verb.Examples : command.Subcommands.OfType<Verb>().Select(each => each.Examples[0]);
            return Print($"{text.ToString().TrimEnd()}\n\nExamples:\n{string.Concat(examples.Select(example => $"  {example}\n"))}\n"
                + "Exit status: 0 all done, 1 some rows failed, 2 nothing could be done. 'man srm' has more.\n");
        }
    }

    public static int Print(string text)
    {
        using var output = new Output();
        output.Write(text);
        output.Commit();
        return 0;
    }
}
