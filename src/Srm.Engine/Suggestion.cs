namespace Srm.Engine;

/// <summary>Finds what a user most likely meant by a name that we do not know.</summary>
internal static class Suggestion
{
    private const int LongestEcho = 60, LeftOut = 1, Wrong = 4;

    public static SrmException Unknown(Status status, string what, string given, IEnumerable<string> known) =>
        new(status, $"Unknown {what} {Quote(given)}; the nearest is {Nearest(given, known)}.");

    /// <summary>A user's text for a message: cut short, and with control characters made harmless.</summary>
    public static string Quote(string given) =>
        $"'{string.Concat(given.Take(LongestEcho).Select(c => char.IsControl(c) ? $"\\x{(int)c:x2}" : c.ToString()))}{(given.Length > LongestEcho ? "..." : "")}'";

    public static string Nearest(string given, IEnumerable<string> known)
    {
        string wanted = given[..Math.Min(given.Length, LongestEcho)].ToUpperInvariant();
        return known.MinBy(name => Distance(wanted, name.ToUpperInvariant()))!;
    }

    /// <summary>Whether <paramref name="given"/> is a slip of a letter or two from <paramref name="known"/>.</summary>
    public static bool IsNear(string given, string known) => given.Length <= LongestEcho && Distance(given, known) <= 2 * Wrong;

    // Levenshtein's distance. A letter left out costs less than a wrong one, since people abbreviate.
    private static int Distance(string given, string known)
    {
        int[] row = [.. Enumerable.Range(0, known.Length + 1).Select(j => j * LeftOut)];
        foreach (char letter in given)
        {
            int diagonal = row[0];
            row[0] += Wrong;
            for (int j = 1; j <= known.Length; j++)
            {
                int replaced = diagonal + (letter == known[j - 1] ? 0 : Wrong);
                diagonal = row[j];
                row[j] = Math.Min(replaced, Math.Min(row[j] + Wrong, row[j - 1] + LeftOut));
            }
        }

        return row[^1];
    }
}
