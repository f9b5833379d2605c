namespace Srm.Cli.Tables;

/// <summary>How a file writes its numbers. That decides what 1,234 and 1.234 are.</summary>
/// <param name="Mark">None if the file does not show it.</param>
/// <param name="GroupsThousands">The other mark is known to part thousands.</param>
/// <param name="IsStated">The user gave the mark, so a number with the other one is wrong.</param>
internal sealed record Decimals(DecimalMark Mark, bool GroupsThousands = false, bool IsStated = false)
{
    /// <summary>Goes by the numbers that can be read in only one way.</summary>
    public static Decimals From(IEnumerable<Number> numbers, Separator separator)
    {
        var clear = numbers.Where(number => !number.MayBeGrouped).ToList();
        int points = clear.Count(number => number.Mark == DecimalMark.Point), commas = clear.Count(number => number.Mark == DecimalMark.Comma);

        // Semicolons come from the countries where 1.234 is a whole number.
        bool isUnknown = points == 0 && separator == Separator.Semicolon;
        var mark = commas > points ? DecimalMark.Comma : isUnknown ? DecimalMark.None : DecimalMark.Point;
        return new(mark, (points == 0 || commas == 0) && clear.Any(number => number.IsGrouped));
    }

    /// <summary>Null if the number could be read in two ways.</summary>
    public double? ValueOf(Number number)
    {
        if (!number.MayBeGrouped || number.Mark == Mark)
        {
            return number.Value;
        }

        return GroupsThousands ? number.ValueIfGrouped : null;
    }

    public bool Forbids(Number number) => IsStated && !number.MayBeGrouped && number.Mark != DecimalMark.None && number.Mark != Mark;
}
