using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Srm.Engine.Operations;

/// <summary>
/// The geoid's height above an ellipsoid, interpolated bilinearly in a grid of NOAA's GTX format. That format is
/// big-endian: the latitude and longitude of the south-western node and the two spacings, as doubles in degrees; the
/// counts of rows and columns; then a float for each node, row by row from the south.
/// </summary>
internal sealed unsafe class GeoidGrid
{
    private const int HeaderSize = 40, LongestEcho = 100;

    /// <summary>The format's mark for a node without a value. Some files use a huge number instead.</summary>
    private const float NoData = -88.8888f, LargestSeparation = 1000;

    /// <summary>How far, in cells, rounding may put a point beyond the edge that it lies on.</summary>
    private const double Slack = 1e-9;

    private readonly double _south, _west, _rowSpacing, _columnSpacing, _rowsPerDegree, _columnsPerDegree;
    private readonly int _rows, _columns;

    // One more than the gaps between columns if the last is a step short of the first, round the body.
    private readonly int _cellsInRow;

    // In cells from the first column. A grid that goes round the body has none, though its spacing be rounded.
    private readonly double _eastEdge;

    private readonly NativeFloats _nodes;

    private GeoidGrid(Stream stream, string name)
    {
        Span<byte> header = stackalloc byte[HeaderSize];
        if (stream.ReadAtLeast(header, HeaderSize, throwOnEndOfStream: false) < HeaderSize)
        {
            throw SrmException.InvalidInput($"{name} is truncated: a GTX header alone takes {HeaderSize} bytes.");
        }

        (_south, _west) = (BinaryPrimitives.ReadDoubleBigEndian(header), BinaryPrimitives.ReadDoubleBigEndian(header[8..]));
        (_rowSpacing, _columnSpacing) = (BinaryPrimitives.ReadDoubleBigEndian(header[16..]), BinaryPrimitives.ReadDoubleBigEndian(header[24..]));
        (_rows, _columns) = (BinaryPrimitives.ReadInt32BigEndian(header[32..]), BinaryPrimitives.ReadInt32BigEndian(header[36..]));
        CheckHeader(name, stream.Length);
        (_rowsPerDegree, _columnsPerDegree) = (1 / _rowSpacing, 1 / _columnSpacing);
        bool goesRound = Math.Abs((360 * _columnsPerDegree) - _columns) < 1e-3;
        (_cellsInRow, _eastEdge) = goesRound ? (_columns, double.MaxValue) : (_columns - 1, _columns - 1 + Slack);

        _nodes = new(Bytes);
        for (long row = 0; row < _rows; row++)
        {
            var nodes = new Span<float>(_nodes.First + (row * _columns), _columns);
            stream.ReadExactly(MemoryMarshal.AsBytes(nodes));
            foreach (ref float node in nodes)
            {
                float value = BinaryPrimitives.ReadSingleBigEndian(MemoryMarshal.AsBytes(new Span<float>(ref node)));
                node = value != NoData && Math.Abs(value) <= LargestSeparation ? value : float.NaN;
            }
        }
    }

    private long Bytes => (long)_rows * _columns * sizeof(float);

    public static GeoidGrid Load(string path)
    {
        // The end of a long path says most, and leaves the message room for the cause.
        string shown = path.Length <= LongestEcho ? path : "..." + path[^LongestEcho..];
        try
        {
            using var stream = File.OpenRead(path);
            return new(stream, $"The geoid grid '{shown}'");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            // The runtime's own messages are trimmed from the library.
            string cause = Directory.Exists(path) ? "It is a folder."
                : !File.Exists(path) ? "There is no such file."
                : e is UnauthorizedAccessException ? "Permission is denied."
                : "It is not a plain file, or reading it failed.";
            throw SrmException.InvalidInput($"The geoid grid '{shown}' cannot be read. {cause}");
        }
    }

    /// <summary>Copies the grid.</summary>
    public static GeoidGrid Load(byte* bytes, long size)
    {
        using var stream = new UnmanagedMemoryStream(bytes, size);
        return new(stream, "The geoid grid");
    }

    /// <summary>In metres, at a place in degrees. NaN off the grid, and where a node that counts has no value.</summary>
    public double Separation(double longitude, double latitude)
    {
        double east = longitude - _west;
        east -= 360 * Math.Floor((east + (Slack * _columnSpacing)) * (1.0 / 360));
        double x = east * _columnsPerDegree, y = (latitude - _south) * _rowsPerDegree;
        if (!(y >= -Slack && y <= _rows - 1 + Slack && x <= _eastEdge))
        {
            return double.NaN;
        }

        int row = Math.Min(double.ConvertToIntegerNative<int>(y), _rows - 2), column = Math.Min(double.ConvertToIntegerNative<int>(x), _cellsInRow - 1);
        int next = column + 1 == _columns ? 0 : column + 1;
        float* south = _nodes.First + ((long)row * _columns), north = south + _columns;
        double separation = Between(Between(south[column], south[next], x - column), Between(north[column], north[next], x - column), y - row);
        GC.KeepAlive(_nodes);
        return separation;
    }

    // A point on a cell's edge does not need the nodes across the cell.
    [MethodImpl(AggressiveInlining)]
    private static double Between(double from, double to, double part) => part <= Slack ? from : part >= 1 - Slack ? to : from + (part * (to - from));

    private void CheckHeader(string name, long size)
    {
        const int MostColumns = int.MaxValue / sizeof(float);
        double north = _south + ((_rows - 1.0) * _rowSpacing), width = (_columns - 1.0) * _columnSpacing;
        if (!(_rows >= 2 && _columns is >= 2 and <= MostColumns && _rowSpacing is > Slack and <= 180 && _columnSpacing > Slack
            && _south >= -90 - _rowSpacing && north <= 90 + _rowSpacing && Math.Abs(_west) <= 360 && width <= 720))
        {
            throw SrmException.InvalidInput(
                $"{name} is not in the GTX format: its header gives {_rows} rows of {_columns} nodes, {_rowSpacing} by {_columnSpacing} degrees apart, from latitude {_south}, longitude {_west}.");
        }

        if (size != HeaderSize + Bytes)
        {
            throw SrmException.InvalidInput(
                $"{name} {(size < HeaderSize + Bytes ? "is truncated" : "is longer than its header says")}: {_rows} rows of {_columns} nodes need {HeaderSize + Bytes} bytes, and it has {size}.");
        }
    }
}
