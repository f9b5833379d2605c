using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Srm.Cli.Text;

internal static class Json
{
    /// <summary>Escapes what JSON needs escaped, and leaves letters such as ü readable: our output is not put into HTML.</summary>
    public static Utf8JsonWriter Writer(IBufferWriter<byte> output, bool isIndented) =>
        new(output, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, Indented = isIndented });
}
