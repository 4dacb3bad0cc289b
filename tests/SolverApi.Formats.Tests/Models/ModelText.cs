using System.Text;
using SolverApi.Formats.Models;

namespace SolverApi.Formats.Tests.Models;

internal static class ModelText
{
    public static string CaseFolder => Repository.File("tests/SolverApi.Formats.Tests/Models/Cases");

    /// <summary>The text as editors and systems save it.</summary>
    public static byte[][] SavedForms(string text)
    {
        Encoding[] encodings =
            [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, new UTF32Encoding(true, true)];
        string[] texts =
        [
            text, text + "\n\n\u001A", text.Replace("\n", "\r\n"), text.Replace('\n', '\r'), text.Replace(' ', '\t'),
            text.ToLowerInvariant(), text.Replace("\n", "  \n"), "\r\n  " + text.Replace("\n", "\n  "),
        ];
        return
        [
            .. texts.Select(Files.Utf8), Files.Gzipped(Files.Utf8(text)), Encoding.Latin1.GetBytes(text),
            Encoding.Unicode.GetBytes(text), Encoding.BigEndianUnicode.GetBytes(text),
            .. encodings.Select(encoding => encoding.GetBytes("\uFEFF" + text)),
        ];
    }

    /// <summary>The whole model on one line: objective; rows with their bounds; variables with theirs.</summary>
    public static string Describe(this LinearModel model)
    {
        var program = model.Program;
        var names = program.VariableNames!;
        var cost = program.Cost.Select((value, j) => $"{value} {names[j]}");
        var squares = program.Quadratic is not { } q ? [] : names.SelectMany((name, i) =>
            q.ValuesOf(i).ToArray().Zip(q.ColumnsOf(i).ToArray(), (value, j) => $" Q({name},{names[j]})={value}"));
        var rows = program.RowNames!.Select((name, i) =>
        {
            var terms = program.Matrix.ValuesOf(i).ToArray()
                .Zip(program.Matrix.ColumnsOf(i).ToArray(), (a, j) => $"{a} {names[j]}");
            return $"; {name}: {string.Join(" + ", terms)} {Interval(program.RowLower[i], program.RowUpper[i])}";
        });
        var bounds = names.Select((name, j) =>
            $"; {name} {Interval(program.Lower[j], program.Upper[j])}{(model.Discreteness.Integers.Contains(j) ? " integer" : "")}" +
            string.Concat(model.Discreteness.SemiContinuous.Where(semi => semi.Variable == j).Select(semi => $" 0 or {Interval(semi.Lower, semi.Upper)}")));
        return $"{(program.Maximize ? "max" : "min")} {string.Join(" + ", cost)} + {program.Offset}{string.Concat(squares)}"
            + string.Concat(rows.Concat(bounds));
    }

    private static string Interval(double lower, double upper) => $"[{lower},{upper}]".Replace("Infinity", "∞");
}
