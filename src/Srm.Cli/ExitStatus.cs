namespace Srm.Cli;

internal static class ExitStatus
{
    public const int Done = 0, SomeRowsFailed = 1, Refused = 2;
}
