using System.Text;

namespace Srm.Cli.Text;

/// <summary>The words of a name, and lists of words, which are written with spaces between them.</summary>
internal static class Words
{
    public static bool IsAmong(this string word, string list)
    {
        foreach (var range in list.AsSpan().Split(' '))
        {
            if (list.AsSpan(range).SequenceEqual(word))
            {
                return true;
            }
        }

        return false;
    }

    public static bool AnyAmong(this IEnumerable<string> words, string list) => words.Any(word => word.IsAmong(list));

    /// <summary>Whether it is a time scale, a half of the day, or like CET and EDT.</summary>
    public static bool NamesClock(this string word) =>
        word.ToUpperInvariant().IsAmong("Z UTC TAI TT TDB UT1 GPS AM PM") || (word is [_, _, .., 'T'] and { Length: <= 4 } && word.All(char.IsAsciiLetterUpper));

    /// <summary>In lower case. decimalLatitude2 (°N) is decimal, latitude and 2, then ° and n in brackets.</summary>
    public static List<(string Word, bool IsBracketed)> Of(string text)
    {
        var words = new List<(string, bool)>();
        var word = new StringBuilder();
        bool isBracketed = false;
        char last = ' ';
        foreach (char c in text + ' ')
        {
            bool isPart = char.IsLetterOrDigit(c) || c == '°';
            if (word.Length > 0 && (!isPart || AreApart(last, c)))
            {
                words.Add((word.ToString(), isBracketed));
                word.Clear();
            }

            if (isPart)
            {
                word.Append(char.ToLowerInvariant(c));
            }

            isBracketed = c is '(' or '[' || (isBracketed && c is not (')' or ']'));
            last = c;
        }

        return words;
    }

    private static bool AreApart(char left, char right) =>
        left == '°' || right == '°' || char.IsDigit(left) != char.IsDigit(right) || (char.IsLower(left) && char.IsUpper(right));
}
