using System.Text;
using System.Text.RegularExpressions;

namespace SolverApi.Formats.Tables;

internal enum DecimalMark { Point, Comma }

/// <summary>Numbers as spreadsheets show them: with either decimal mark, and perhaps with their thousands set apart.</summary>
internal static partial class CellNumber
{
    private const int Longest = 400;

    public static bool TryParse(ReadOnlySpan<byte> cell, DecimalMark mark, out double value)
    {
        value = 0;
        if (cell.Length > Longest)
            return false;
        if (mark == DecimalMark.Point ? NumberText.TryParse(cell, out value) : TryParseWithComma(cell, out value))
            return true;

        var text = Utf8Text.Decode(cell).Replace('−', '-');
        if (mark == DecimalMark.Comma)
            text = string.Concat(text.Select(letter => letter switch { ',' => '.', '.' => ',', _ => letter }));
        if (Thousands().Match(text) is { Success: true } grouped)
            text = text.Replace(grouped.Groups[1].Value, "");
        return NumberText.TryParse(Encoding.UTF8.GetBytes(text), out value);
    }

    public static bool IsNumber(string cell) => Encoding.UTF8.GetBytes(cell) is var bytes
        && (TryParse(bytes, DecimalMark.Point, out _) || TryParse(bytes, DecimalMark.Comma, out _));

    public static bool IsMissing(ReadOnlySpan<byte> cell) => cell.Length <= 4
        && Encoding.Latin1.GetString(cell).ToUpperInvariant() is "" or "NA" or "N/A" or "#N/A" or "NAN" or "NULL" or "?";

    private static bool TryParseWithComma(ReadOnlySpan<byte> cell, out double value)
    {
        Span<byte> swapped = stackalloc byte[cell.Length];
        cell.Replace(swapped, (byte)',', (byte)'.');
        return NumberText.TryParse(swapped, out value) && !cell.Contains((byte)'.');
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}([,'’ \u00A0\u2009\u202F])[0-9]{3}(\1[0-9]{3})*(\.[0-9]*)?$")]
    private static partial Regex Thousands();
}
