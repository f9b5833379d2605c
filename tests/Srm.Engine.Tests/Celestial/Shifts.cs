using System.Text;
using Srm.Engine.Celestial;
using Srm.Engine.Time;

namespace Srm.Engine.Tests.Celestial;

/// <summary>Changes of ORM by label, at instants given as text.</summary>
internal static class Shifts
{
    public static Instant At(string text)
    {
        Assert.True(Iso8601.Parse(Encoding.UTF8.GetBytes(text), new(TimeScale.Utc), out var instant) == Status.Success, text);
        return instant;
    }

    public static OrmRow Orm(string label) =>
        Table.Find<OrmRow>(label) ?? Table.Rows<BodyRow>().Single(body => $"{body.Label}_FIXED" == label).Orm;

    public static DynamicShift Shift(string source, string target, Circumstances? circumstances = null) =>
        new(Binding.Of(Orm(source))!.Value, Binding.Of(Orm(target))!.Value, circumstances ?? new(Orientation: default));

    public static MovingAffine Between(string source, string target, Instant instant, Circumstances? circumstances = null)
    {
        if (Shift(source, target, circumstances).At(instant, out var shift) != Status.Success)
        {
            Assert.Fail($"{source} to {target}: {Failure.Last}");
        }

        return shift;
    }
}
