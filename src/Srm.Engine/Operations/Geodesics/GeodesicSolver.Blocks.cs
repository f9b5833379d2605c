namespace Srm.Engine.Operations;

// The solver for one line or a block of them, with the same bits. NaN in gives NaN out.
internal readonly unsafe partial struct GeodesicSolver
{
    /// <summary>The distance and both azimuths between two geodetic coordinates.</summary>
    [MethodImpl(NoInlining)]
    public Vector3 Inverse(in Vector3 from, in Vector3 to, in AngleUnit unit)
    {
        Vector3 line = Inverse<Lane1>(from.X, from.Y, to.X, to.Y, unit);
        return double.IsNaN(line.X) ? Rescue(from, to, unit) : line;
    }

    /// <summary>The longitude, latitude and azimuth at the end of a line.</summary>
    [MethodImpl(NoInlining)]
    public Vector3 Direct(in Vector3 from, double azimuth, double distance, in AngleUnit unit) =>
        Direct<Lane1>(from.X, from.Y, azimuth, distance, unit);

    /// <summary>Replaces each coordinate of <paramref name="to"/> by the line that leads there.</summary>
    public void Inverse(in Block from, ref Block to, in AngleUnit unit)
    {
        Block.AtWidest(new InverseLoop(this, from, to, unit));
        to.Swap();
    }

    /// <summary>Replaces each azimuth and distance of <paramref name="courses"/> by the end that they lead to.</summary>
    public void Direct(in Block from, ref Block courses, in AngleUnit unit) => Block.AtWidest(new DirectLoop(this, from, courses, unit));

    private Vector3 Rescue(in Vector3 from, in Vector3 to, in AngleUnit unit) =>
        double.IsFinite(from.X + from.Y + to.X + to.Y) ? InverseNearAntipode(from.X, from.Y, to.X, to.Y, unit) : Vector3.NaN;

    private readonly ref struct InverseLoop(in GeodesicSolver solver, Block from, Block to, in AngleUnit unit) : ILoop
    {
        private readonly ref readonly GeodesicSolver _solver = ref solver;
        private readonly ref readonly AngleUnit _unit = ref unit;
        private readonly Block _from = from, _to = to;

        public int Run<T>() where T : struct, ILanes<T>
        {
            for (int i = 0; i < _from.Count; i += Twin<T>.Count)
            {
                Solve<Twin<T>>(i);
            }

            for (int i = 0; i < _from.Count; i++)
            {
                if (double.IsNaN(_to.Spare[i]))
                {
                    Block.Store<Lane1>(_solver.Rescue(_from[i], _to[i], _unit), _to.Spare + i);
                }
            }

            return 0;
        }

        [MethodImpl(NoInlining)]
        private void Solve<T>(int i) where T : struct, ILanes<T>
        {
            Point<T> start = Block.Load<T>(_from.Rows + i), end = Block.Load<T>(_to.Rows + i);
            Block.Store(_solver.Inverse(start.X, start.Y, end.X, end.Y, _unit), _to.Spare + i);
        }
    }

    private readonly ref struct DirectLoop(in GeodesicSolver solver, Block from, Block courses, in AngleUnit unit) : ILoop
    {
        private readonly ref readonly GeodesicSolver _solver = ref solver;
        private readonly ref readonly AngleUnit _unit = ref unit;
        private readonly Block _from = from, _courses = courses;

        public int Run<T>() where T : struct, ILanes<T>
        {
            for (int i = 0; i < _from.Count; i += Twin<T>.Count)
            {
                Solve<Twin<T>>(i);
            }

            return 0;
        }

        [MethodImpl(NoInlining)]
        private void Solve<T>(int i) where T : struct, ILanes<T>
        {
            Point<T> start = Block.Load<T>(_from.Rows + i), course = Block.Load<T>(_courses.Rows + i);
            Block.Store(_solver.Direct(start.X, start.Y, course.X, course.Y, _unit), _courses.Rows + i);
        }
    }
}
