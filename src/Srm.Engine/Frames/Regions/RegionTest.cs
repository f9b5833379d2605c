using Srm.Engine.CoordinateSystems;

namespace Srm.Engine.Frames;

/// <summary>A frame's regions in the form that tests points, in one unit of angle.</summary>
internal sealed unsafe class RegionTest
{
    // Bounds belong to their region, and so does a point that rounding has moved a few micrometres past one.
    private const double SlackRadians = 1e-12, SlackMetres = 1e-6;

    private readonly AngleUnit _unit;
    private readonly Extent _valid, _extended;

    public RegionTest(Regions regions, Shape shape, in AngleUnit unit, Stage? detour)
    {
        var components = Regions.ComponentsOf(regions.IsGeodetic, shape);
        (IsAtHub, Detour) = (regions.IsGeodetic && shape.System.Ellipsoid is not null, detour);

        // At the hub, a point for a surface frame still has the height that it is about to lose.
        double third = IsAtHub && shape.Type.Components < 3 ? 0 : 1;
        (_unit, _valid, _extended) = (unit, new(regions.Valid, components, unit, third), new(regions.Extended, components, unit, third));
    }

    /// <summary>Whether the test reads the geodetic hub on the way into the frame, rather than the result.</summary>
    public bool IsAtHub { get; }

    /// <summary>From the result to the coordinates that the test reads, if they differ.</summary>
    private Stage? Detour { get; set; }

    /// <summary>The test of results that <paramref name="undo"/> takes back to the frame's own coordinates.</summary>
    public RegionTest After(Stage undo)
    {
        var test = (RegionTest)MemberwiseClone();
        test.Detour = IsAtHub ? null : Stage.Chain(undo, Detour);
        return test;
    }

    public Verdict Judge(double x, double y, double z)
    {
        Vector3 point = new(x, y, z);
        Detour?.Run(ref point);
        return Lanes.All(_valid.Holds<Lane1>(point, _unit)) ? Verdict.Valid
            : Lanes.All(_extended.Holds<Lane1>(point, _unit)) ? Verdict.ExtendedValid
            : point.IsFinite ? Verdict.Defined : Verdict.Undefined;
    }

    /// <summary>Writes a verdict for each point of the block, which a detour overwrites.</summary>
    public void Judge(ref Block block, Verdict* verdicts)
    {
        Detour?.Run(ref block);
        Block.AtWidest(new Loop(this, block.Rows, block.Count, verdicts));
    }

    private readonly struct Loop(RegionTest test, double* rows, int count, Verdict* verdicts) : ILoop
    {
        public int Run<T>() where T : struct, ILanes<T>
        {
            new Span<Verdict>(verdicts, count).Clear();
            for (int i = 0; i < count; i += T.Count)
            {
                var p = Block.Load<T>(rows + i);
                T inside = test._valid.Holds(p, test._unit);
                if (Lanes.All(inside))
                {
                    continue;
                }

                // Each region lies within the next, so the verdict counts those that the point is outside.
                uint valid = T.Bits(inside), extended = valid | T.Bits(test._extended.Holds(p, test._unit)), defined = extended | T.Bits(p.IsFinite());
                for (int lane = 0; lane < Math.Min(T.Count, count - i); lane++)
                {
                    verdicts[i + lane] = (Verdict)(3 - ((valid >> lane) & 1) - ((extended >> lane) & 1) - ((defined >> lane) & 1));
                }
            }

            return count;
        }
    }

    // A box, with the one periodic component counted from the middle of its arc.
    private readonly struct Extent
    {
        private readonly Box _box;
        private readonly int _periodic = -1, _latitude;
        private readonly double _middle, _third, _pole = double.PositiveInfinity;

        public Extent(Interval[] intervals, Component[] components, in AngleUnit unit, double third)
        {
            _third = third;
            Span<double> least = stackalloc double[3], greatest = stackalloc double[3];
            for (int i = 0; i < 3; i++)
            {
                var (lower, upper) = (intervals[i].Lower.In(unit), intervals[i].Upper.In(unit));
                if (components[i].IsPeriodic)
                {
                    (_middle, upper) = intervals[i].Arc(components[i].Quantity, unit);
                    (_periodic, lower) = (i, -upper);
                }

                double slack = components[i].IsAngle ? SlackRadians * unit.UnitsPerRadian : SlackMetres;
                if (components[i].Quantity == Quantity.Latitude)
                {
                    (_latitude, _pole) = (i, unit.Quarter - slack);
                }

                (least[i], greatest[i]) = (Math.Max(lower - slack, double.MinValue), Math.Min(upper + slack, double.MaxValue));
            }

            _box = new(new(least[0], least[1], least[2]), new(greatest[0], greatest[1], greatest[2]));
        }

        [MethodImpl(AggressiveInlining)]
        public T Holds<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T>
        {
            // A pole has every longitude.
            T atPole = T.Abs(_latitude == 0 ? p.X : _latitude == 1 ? p.Y : p.Z) >= _pole;
            T around = T.Select(atPole, 0.0, unit.Centre(_periodic == 0 ? p.X : p.Y, _middle));
            return _box.Holds<T>(new(_periodic == 0 ? around : p.X, _periodic == 1 ? around : p.Y, p.Z * _third));
        }
    }
}
