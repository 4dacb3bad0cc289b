using System.Buffers;
using System.Globalization;
using System.Text;

namespace SolverApi.Formats.Tables;

/// <summary>Writes RFC 4180 CSV in UTF-8, a cell at a time. Disposing it flushes, and leaves the stream open.</summary>
internal sealed class CsvWriter(Stream stream) : IDisposable
{
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\"\t\r\n");

    private readonly StreamWriter writer = new(stream, new UTF8Encoding(false), bufferSize: 1 << 14, leaveOpen: true);
    private bool inRow;

    public void Header(params IEnumerable<string> titles)
    {
        foreach (var title in titles)
            Text(title);
        EndRow();
    }

    public void Row(string name, double value)
    {
        Text(name);
        Number(value);
        EndRow();
    }

    public void Text(string text)
    {
        BeginCell();
        // A spreadsheet would run such a cell as a formula, quoted or not. After an apostrophe it stays text.
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
            text = "'" + text;
        writer.Write(text.AsSpan().ContainsAny(NeedsQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text);
    }

    /// <summary>The shortest digits that read back as the same number; an empty cell where it is not finite.</summary>
    public void Number(double value)
    {
        BeginCell();
        Span<char> digits = stackalloc char[32];
        if (double.IsFinite(value) && value.TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture))
            writer.Write(digits[..length]);
    }

    public void EndRow()
    {
        writer.Write("\r\n");
        inRow = false;
    }

    public void Dispose() => writer.Dispose();

    private void BeginCell()
    {
        if (inRow)
            writer.Write(',');
        inRow = true;
    }
}
