using System.Runtime.InteropServices;
using static SolverApi.Formats.Text.Utf8Text;

namespace SolverApi.Formats.Models;

/// <summary>
/// The ROWS, RHS and RANGES sections of an MPS file. A method that reads a card gives its fault, or null once it is taken.
/// </summary>
internal sealed class MpsRows(LineReader lines, ModelBuilder model, ReadLimits limits)
{
    /// <summary>The numbers that stand for the rows that are not in the matrix: the objective, and the other N rows.</summary>
    public const int Objective = -1, Unused = -2;

    private readonly List<Row> rows = [];
    private readonly NameTable freeRows = new(limits);
    private readonly MpsSet sides = new("RHS", lines, model), ranges = new("RANGES", lines, model);
    private byte[]? objectiveName;
    private int objective = -1;
    private double? objectiveSide;

    public static string NoNumber(ReadOnlySpan<byte> key, ReadOnlySpan<byte> value) =>
        value.IsEmpty ? $"a number must follow {Quote(key)}."
        : value.Contains((byte)',') ? $"{Quote(value)} is not a number. Write a decimal point, and no commas."
        : $"{Quote(value)} is not a number.";

    public string? ChooseObjective(ReadOnlySpan<byte> name)
    {
        if (objectiveName is not null || freeRows.Count > 0)
            return "OBJNAME holds one name, and comes before ROWS.";
        objectiveName = name.ToArray();
        return null;
    }

    public string? Declare(in MpsCard card)
    {
        var type = card.Type.Length == 1 ? char.ToUpperInvariant((char)card.Type[0]) : ' ';
        if (type is not ('N' or 'L' or 'G' or 'E'))
            return $"{Quote(card.Type)} is no row type. They are N, L, G and E.";
        if (card.Name.IsEmpty || card.Key.Length + card.Value.Length + card.SecondKey.Length + card.SecondValue.Length > 0)
            return "a ROWS line holds a type and a name. A name with spaces must lie in columns 5 to 12.";
        if (TryFind(card.Name, out _))
            return $"the row {Quote(card.Name)} is declared twice.";

        if (type == 'N')
        {
            DeclareFree(card.Name);
        }
        else
        {
            model.AddRow(card.Name);
            rows.Add(new Row(type));
        }
        return null;
    }

    /// <summary>Looks up the one or two rows and numbers of a COLUMNS, RHS or RANGES line.</summary>
    public string? Resolve(in MpsCard card, out Entry first, out Entry second)
    {
        first = second = new Entry(Unused, 0);
        if (!card.Type.IsEmpty || card.Key.IsEmpty)
            return "expected a name, then one or two pairs of a row and a number.";
        var onePair = card.SecondKey.IsEmpty && card.SecondValue.IsEmpty;
        return Resolve(card.Key, card.Value, out first)
            ?? (onePair ? null : Resolve(card.SecondKey, card.SecondValue, out second));
    }

    public string? ReadValues(in MpsCard card, MpsSection section)
    {
        if (Resolve(card, out var first, out var second) is { } fault)
            return fault;
        var isRange = section == MpsSection.Ranges;
        if ((isRange ? ranges : sides).Counts(card.Name))
        {
            Set(first, card.Key, isRange);
            Set(second, card.SecondKey, isRange);
        }
        return null;
    }

    public bool TryFind(ReadOnlySpan<byte> name, out int row)
    {
        row = model.RowNames.IndexOf(name);
        if (row >= 0)
            return true;
        var free = freeRows.IndexOf(name);
        row = free == objective ? Objective : Unused;
        return free >= 0;
    }

    public void Finish()
    {
        if (objective < 0 && objectiveName is not null)
            throw InputException.Unreadable($"OBJNAME names {Quote(objectiveName)}, which is no N row.");
        if (objective < 0)
            model.Warn("no objective", "The model has no N row, so any feasible point is optimal.");
        model.Offset = 0 - (objectiveSide ?? 0);
        for (var i = 0; i < rows.Count; i++)
        {
            var (lower, upper) = rows[i].Bounds();
            model.BoundRow(i, lower, upper);
        }
    }

    private void DeclareFree(ReadOnlySpan<byte> name)
    {
        ModelBuilder.CheckRoom(freeRows.Count, limits.Dimension, "rows");
        var index = freeRows.Add(name);
        if (objectiveName is null ? index == 0 : name.SequenceEqual(objectiveName))
            objective = index;
        else
            model.Warn("N row", lines.At($"the N row {Quote(name)} is not the objective and limits nothing, so it is left out."));
    }

    private string? Resolve(ReadOnlySpan<byte> key, ReadOnlySpan<byte> text, out Entry entry)
    {
        entry = default;
        if (!TryFind(key, out var row))
        {
            // A line that lacks its last number looks like one without a set name, with a row where a number should be.
            return !NumberText.TryParse(text, out _) && TryFind(text, out _)
                ? "a number must follow each row."
                : $"the row {Quote(key)} is not in ROWS.";
        }
        if (!NumberText.TryParse(text, out var value))
            return NoNumber(key, text);
        entry = new Entry(row, value);
        return null;
    }

    private void Set(Entry entry, ReadOnlySpan<byte> name, bool isRange)
    {
        if (entry.Row == Unused || (entry.Row == Objective && isRange))
            return;
        if (entry.Row == Objective && !double.IsFinite(entry.Value))
            throw InputException.Invalid(lines.At("the objective's constant is infinite."));

        var all = CollectionsMarshal.AsSpan(rows);
        ref var value = ref entry.Row == Objective ? ref objectiveSide
            : ref isRange ? ref all[entry.Row].Range : ref all[entry.Row].Side;
        if (value is { } earlier && earlier != entry.Value)
        {
            throw InputException.Unreadable(
                lines.At($"the row {Quote(name)} already has the {(isRange ? "range" : "right-hand side")} {earlier}."));
        }
        value = entry.Value;
    }

    internal readonly record struct Entry(int Row, double Value);

    private struct Row(char type)
    {
        public double? Side, Range;

        public readonly (double Lower, double Upper) Bounds()
        {
            var side = Side ?? 0;
            var width = Math.Abs(Range ?? (type == 'E' ? 0 : double.PositiveInfinity));
            var endless = width >= ModelBuilder.NoBound;
            return type == 'G' || (type == 'E' && Range > 0)
                ? (side, endless ? double.PositiveInfinity : side + width)
                : (endless ? double.NegativeInfinity : side - width, side);
        }
    }
}
