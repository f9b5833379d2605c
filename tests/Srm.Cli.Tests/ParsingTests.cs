using System.Globalization;
using Srm.Cli.Text;

namespace Srm.Cli.Tests;

/// <summary>The functions that meet a user's text first. The runtime's own parser and formatter are the reference.</summary>
public sealed class ParsingTests
{
    [Theory]
    [InlineData("50.5125", 50.5125)]
    [InlineData("+50,5125°", 50.5125)]
    [InlineData("5.05125e1", 50.5125)]
    [InlineData("50°30'45\"N", 50.5125)]
    [InlineData("50º 30′ 45″ S", -50.5125)]
    [InlineData("50° 30’ 45,0” w", -50.5125)]
    [InlineData("W50°30'45''", -50.5125)]
    [InlineData("S 50 30.75", -50.5125)]
    [InlineData("50 30 45 south", -50.5125)]
    [InlineData("50:30:45E", 50.5125)]
    [InlineData("050-30-45.0W", -50.5125)]
    [InlineData("50d30'45\"", 50.5125)]
    [InlineData("50d30m45s", 50.5125)]
    [InlineData("50d30m45sS", -50.5125)]
    [InlineData("50d30'45S", -50.5125)]
    [InlineData("50d30mS", -50.5)]
    [InlineData("50 deg 30 min 45 sec N", 50.5125)]
    [InlineData("50°45\"", 50.0125)]
    [InlineData("−0°30'", -0.5)]
    [InlineData("8E", 8)]
    [InlineData("５０．５", 50.5)]
    public void Angles_are_read_in_the_usual_spellings(string text, double degrees)
    {
        Assert.Null(Angle.Parse(Characters.Plain(text), out var angle));
        Assert.Equal(degrees, angle.Value);
    }

    [Theory]
    [InlineData("", "not an angle")]
    [InlineData("N", "not an angle")]
    [InlineData("nan", "not an angle")]
    [InlineData("1e999", "not an angle")]
    [InlineData("50.5 30", "not an angle")]
    [InlineData("50°30\"45'", "not an angle")]
    [InlineData("30'", "not an angle")]
    [InlineData("100m", "not an angle")]
    [InlineData("N50S", "not an angle")]
    [InlineData("12-05-24", "not an angle")]
    [InlineData("1.234.567", "not an angle")]
    [InlineData("1e308 0", "not an angle")]
    [InlineData("50°60'", "60 or more minutes")]
    [InlineData("50°30'61\"", "60 or more seconds")]
    [InlineData("-50S", "minus sign and a hemisphere")]
    public void What_is_not_one_angle_is_refused(string text, string reason) => Assert.Contains(reason, Angle.Parse(text, out _));

    [Theory]
    [InlineData("1,234", 1.234, true)]
    [InlineData("-123.456", -123.456, true)]
    [InlineData("0,234", 0.234, false)]
    [InlineData("1234,567", 1234.567, false)]
    [InlineData("1,234.5", 1234.5, false)]
    [InlineData("1.234.567,8", 1234567.8, false)]
    [InlineData("1,234,567", 1234567, false)]
    [InlineData("5 400 000,125", 5400000.125, false)]
    [InlineData("5'400'000", 5400000, false)]
    [InlineData("1,234E+03", 1234, false)]
    [InlineData("1.5D2", 150, false)]
    public void Numbers_say_when_they_could_be_grouped(string text, double value, bool mayBeGrouped)
    {
        Assert.True(Number.TryParse(text, out var number));
        Assert.Equal((value, mayBeGrouped), (number.Value, number.MayBeGrouped));
    }

    [Theory]
    [InlineData("1,23,456")]
    [InlineData("12 34")]
    [InlineData("1.2.3")]
    [InlineData("--1")]
    [InlineData("-")]
    [InlineData("1e")]
    [InlineData("1e400")]
    [InlineData("0x10")]
    [InlineData("Infinity")]
    public void What_is_not_one_finite_number_is_refused(string text)
    {
        Assert.False(Number.TryParse(text, out _));
        Assert.False(Number.TryParseSimple(Encoding.UTF8.GetBytes(text), DecimalMark.Point, out _));
    }

    [Fact]
    public void The_quick_parser_and_formatter_round_as_the_runtime_does()
    {
        var random = new Random(18026);
        byte[] text = new byte[NumberFormat.LongestText];
        for (int i = 0; i < 200_000; i++)
        {
            // Every other value lies within an ulp of a tie.
            int decimals = random.Next(15);
            double value = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-6, 17));
            value = i % 2 == 0 ? value : Math.Round(value, decimals) + (0.5 * Math.Pow(10, -decimals));
            string expected = value.ToString($"F{decimals}", CultureInfo.InvariantCulture);
            int length = NumberFormat.Write(value, decimals, DecimalMark.Point, text);
            Assert.Equal(Outside.Number(expected) == 0 ? expected.TrimStart('-') : expected, Encoding.ASCII.GetString(text, 0, length));
            Assert.True(Number.TryParseSimple(text.AsSpan(0, length), DecimalMark.Point, out double read));
            Assert.Equal(Outside.Number(expected), read);
        }
    }
}
