using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Text.Json.Nodes;
using Srm.Cli.Commands;
using Srm.Cli.Library;

namespace Srm.Cli;

internal static class Program
{
    private const int WrongCall = 2;

    private static int Main(string[] arguments)
    {
        Libsrm.LoadOnDemand();
        var root = new RootCommand("Converts coordinates between the spatial reference frames of ISO/IEC 18026.")
        {
            new ConvertVerb(),
            new GeodesicVerb(),
            new FactorsVerb(),
            new DescribeVerb(),
            new ListVerb(),
        };
        root.Directives.Clear();
        root.Options.OfType<HelpOption>().Single().Action = new Usage.HelpWithExamples();
        root.Options.OfType<VersionOption>().Single().Action = new VersionWithEngine();
        try
        {
            // A file's name may begin with @, which the parser would take for a file of arguments.
            var call = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
            if (call.Action is ParseErrorAction)
            {
                string verb = call.CommandResult.Command is Verb known ? $"{known.Name} " : "";
                string errors = verb != "" ? string.Join(' ', call.Errors.Select(error => error.Message.Replace("\n\t", " ", StringComparison.Ordinal)))
                    : $"{(arguments is [var first, ..] ? $"Unknown command {Characters.Echo(first)}. " : "")}The commands are {string.Join(", ", root.Subcommands.Select(each => each.Name))}.";
                throw new RefusalException($"{errors} Try 'srm {verb}--help'.");
            }

            return call.Invoke(new() { EnableDefaultExceptionHandler = false });
        }
        catch (RefusalException refusal)
        {
            Messages.Say(refusal.Message);
            return WrongCall;
        }
        catch (ClosedPipeException)
        {
            Messages.HideProgress();
            return 0;
        }
    }

    private sealed class VersionWithEngine : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var (version, engine) = Libsrm.Identity();
            return parseResult.UnmatchedTokens.Contains("--json")
                ? Report.Print(new JsonObject { ["version"] = version, ["engine"] = engine }, asJson: true)
                : Usage.Print($"srm {version} (engine {engine})\n");
        }
    }
}
