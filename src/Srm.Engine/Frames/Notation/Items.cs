using System.Globalization;
using static Srm.Engine.Frames.ItemValue;

namespace Srm.Engine.Frames;

/// <summary>
/// The items of a frame's text, to be taken one by one. Whatever is taken is also written back in canonical form, so
/// the code that reads a frame is the code that prints it.
/// </summary>
internal sealed class Items
{
    private readonly string _owner;
    private readonly List<(string Name, string? Value)> _unread = [];
    private readonly List<string> _asked = [], _written = [];

    /// <param name="owner">The label that the items follow, for messages.</param>
    /// <param name="items">Each is <c>name=value</c>, or a word alone.</param>
    public Items(string owner, IEnumerable<string> items)
    {
        _owner = owner;
        foreach (string item in items)
        {
            int equals = item.IndexOf('=');
            string name = (equals < 0 ? item : item[..equals]).ToLowerInvariant();
            if (name == "")
            {
                throw SrmException.InvalidInput($"{owner} has an item without a name; write name=value, with single commas between items.");
            }

            if (IndexOf(name) >= 0)
            {
                throw SrmException.InvalidInput($"The item {Quoted.Of(name)} is given twice; give it once.");
            }

            _unread.Add((name, equals < 0 ? null : item[(equals + 1)..]));
        }
    }

    /// <summary>What has been written back since the last <see cref="Flush"/>.</summary>
    public IReadOnlyList<string> Written => _written;

    /// <summary>Whether the item is still unread. Asking makes it one that <see cref="Finish"/> offers.</summary>
    public bool Has(string name)
    {
        _asked.Add(name);
        return IndexOf(name) >= 0;
    }

    /// <summary>Whether an item that is still unread starts with <paramref name="prefix"/>.</summary>
    public bool Any(string prefix) => _unread.Exists(item => item.Name.StartsWith(prefix, StringComparison.Ordinal));

    /// <summary>Refuses two items that each settle the same thing.</summary>
    public void Exclude(string one, string other)
    {
        if (Has(one) & Has(other))
        {
            throw SrmException.InvalidInput($"{_owner} takes {one} or {other}, not both.");
        }
    }

    /// <summary>An item's value as it stands, or null. The caller writes it back.</summary>
    public string? Take(string name) => !Has(name) ? null : Remove(name) is { Length: > 0 } value
        ? value
        : throw SrmException.InvalidInput($"The item {name} needs a value, as in {name}=...");

    public string Require(string name)
    {
        if (Take(name) is { } value)
        {
            return value;
        }

        // latitude2 is not a slip for latitude1.
        string? slip = _unread.Select(item => item.Name).FirstOrDefault(given => Suggestion.IsNear(given, name) && given[^1] is not ('1' or '2'));
        throw SrmException.InvalidInput($"{_owner} needs the item {name}.{(slip is null ? "" : $" Is {Quoted.Of(slip)} a slip for it?")}");
    }

    /// <summary>Whether a word that takes no value is there.</summary>
    public bool Flag(string name)
    {
        bool isSet = Has(name);
        if (isSet)
        {
            _written.Add(Remove(name) is null ? name : throw SrmException.InvalidInput($"The item {name} stands alone, without a value."));
        }

        return isSet;
    }

    /// <summary>A number; without a default it is required. A default is not written back.</summary>
    public double Number(string name, double? otherwise = null)
    {
        double number = otherwise is { } fallback && !Has(name) ? fallback : ParseNumber(name, Require(name));
        if (number != otherwise)
        {
            Write(name, Format(number));
        }

        return number;
    }

    public double[] Numbers(string name, int count)
    {
        string value = Require(name);
        string[] parts = value.Split('/');
        double[] numbers = parts.Length == count
            ? Array.ConvertAll(parts, part => ParseNumber(name, part))
            : throw Refuse(name, Quoted.Of(value), $"be {count} numbers with / between them");
        Write(name, string.Join('/', Array.ConvertAll(numbers, Format)));
        return numbers;
    }

    /// <summary>A vector of 2 or 3 numbers.</summary>
    public Vector3 Vector(string name, int dimension)
    {
        double[] v = Numbers(name, dimension);
        return new(v[0], v[1], dimension == 3 ? v[2] : 0);
    }

    /// <summary>An angle of at most <paramref name="limit"/> degrees either way. If optional, its default is 0.</summary>
    public Angle Angle(string name, double limit, bool optional = false)
    {
        var (angle, text) = ParseAngle(name, optional && !Has(name) ? "0" : Require(name), limit);
        if (!optional || angle.Radians != 0)
        {
            Write(name, text);
        }

        return angle;
    }

    /// <summary>The row of a table that an item names by label or code, or null. The caller writes it back.</summary>
    public TRow? Entry<TRow>(string name, string what) where TRow : struct, IEntry<TRow> => Take(name) switch
    {
        null => null,
        var value when int.TryParse(value, CultureInfo.InvariantCulture, out int code) => Table.Get<TRow>(code, what),
        var value => Table.Get<TRow>(value, what),
    };

    public void Write(string name, string value) => _written.Add($"{name}={value}");

    /// <summary>Hands over what has been written back, and starts afresh.</summary>
    public string[] Flush()
    {
        string[] written = [.. _written];
        _written.Clear();
        return written;
    }

    /// <summary>Refuses any item that nothing took.</summary>
    public void Finish()
    {
        if (_unread is [var (name, value), ..])
        {
            string[] taken = [.. _asked.Where(asked => asked != name).Distinct()];
            string nearest = Suggestion.Nearest(name, taken);
            string advice = name.Length > 3 && Suggestion.IsNear(name, nearest) ? $"the nearest that it takes is {nearest}" : $"it takes {string.Join(", ", taken)}";
            throw SrmException.InvalidInput(value is null && char.IsAsciiDigit(name[0])
                ? $"{Quoted.Of(name)} is not an item; decimals are written with a point, and vectors as x/y/z."
                : $"{_owner} takes no item {Quoted.Of(name)} here; {advice}.");
        }
    }

    private int IndexOf(string name)
    {
        int index = _unread.Count - 1;
        while (index >= 0 && _unread[index].Name != name)
        {
            index--;
        }

        return index;
    }

    private string? Remove(string name)
    {
        int index = IndexOf(name);
        string? value = _unread[index].Value;
        _unread.RemoveAt(index);
        return value;
    }
}
