using Srm.Cli.Commands;
using Srm.Cli.Library;

namespace Srm.Cli;

internal static class Program
{
    private static int Main(string[] arguments)
    {
        Libsrm.LoadOnDemand();
        try
        {
            return new Root().Run(arguments);
        }
        catch (RefusalException refusal)
        {
            Messages.Say(refusal.Message);
            return ExitStatus.Refused;
        }
        catch (ClosedPipeException)
        {
            Messages.HideProgress();
            return ExitStatus.Done;
        }
    }
}
