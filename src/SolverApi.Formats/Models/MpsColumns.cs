using System.Text;
using static SolverApi.Formats.Text.Utf8Text;

namespace SolverApi.Formats.Models;

/// <summary>The COLUMNS section of an MPS file. A method that reads a card gives its fault, or null once it is taken.</summary>
internal sealed class MpsColumns(LineReader lines, ModelBuilder model, MpsRows rows)
{
    // For the objective and then each row, the last column with an entry there, plus one.
    private int[] lastColumn = [];
    private int column = -1;
    private bool integer;

    public static string Unknown(ReadOnlySpan<byte> name) => $"the column {Quote(name)} is not in COLUMNS.";

    public string? Read(in MpsCard card)
    {
        if (rows.Resolve(card, out var first, out var second) is { } fault)
            return Is(card.Key, "MARKER") || Is(card.Value, "MARKER") ? ReadMarker(card) : fault;
        if (card.Name.IsEmpty && column < 0)
            return "the first COLUMNS line must name its column.";

        if (!card.Name.IsEmpty && (column < 0 || !card.Name.SequenceEqual(model.ColumnNames[column])))
            Begin(card.Name);
        Add(first, card.Key);
        Add(second, card.SecondKey);
        return null;
    }

    private void Begin(ReadOnlySpan<byte> name)
    {
        column = model.ColumnNames.IndexOf(name);
        if (column < 0)
            column = model.AddColumn(name);
        else
            model.Warn("split column", lines.At($"the column {Quote(name)} comes again, and is joined to its first part."));
        model.Columns[column].Integer |= integer;
    }

    private void Add(MpsRows.Entry entry, ReadOnlySpan<byte> rowName)
    {
        if (entry.Row == MpsRows.Unused)
            return;
        if (!double.IsFinite(entry.Value))
            throw InputException.Invalid(lines.At($"the coefficient in the row {Quote(rowName)} is infinite."));

        if (lastColumn.Length <= model.RowNames.Count)
            Array.Resize(ref lastColumn, Math.Max(model.RowNames.Count + 1, 2 * lastColumn.Length));
        ref var last = ref lastColumn[entry.Row - MpsRows.Objective];
        if (last == column + 1)
            model.Warn("repeated entry", lines.At($"the column has the row {Quote(rowName)} twice; the coefficients are added."));
        last = column + 1;

        if (entry.Row == MpsRows.Objective)
            model.Columns[column].Cost += entry.Value;
        else
            model.Entries.Add(entry.Row, column, entry.Value);
    }

    private string? ReadMarker(in MpsCard card)
    {
        var word = card.SecondKey.IsEmpty ? card.Value : card.SecondKey;
        if (Is(word, "SOSORG") || Is(word, "SOSEND"))
            throw InputException.Invalid(lines.At("special ordered sets (SOS) are not solved."));
        if (!Is(word, "INTORG") && !Is(word, "INTEND"))
            return "a marker line ends with 'INTORG' or 'INTEND'.";
        integer = Is(word, "INTORG");
        return null;
    }

    private static bool Is(ReadOnlySpan<byte> field, string word) => Ascii.EqualsIgnoreCase(field.Trim("'\""u8), word);
}
