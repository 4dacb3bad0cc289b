using static SolverApi.Formats.Text.Utf8Text;

namespace SolverApi.Formats.Models;

/// <summary>The BOUNDS section of an MPS file. A method that reads a card gives its fault, or null once it is taken.</summary>
internal sealed class MpsBounds(LineReader lines, ModelBuilder model)
{
    private readonly MpsSet set = new("BOUNDS", lines, model);

    private enum Kind
    {
        Unknown,
        Lower,
        Upper,
        Fixed,
        IntegerLower,
        IntegerUpper,
        Free,
        NoLower,
        NoUpper,
        Binary,
        SemiContinuous,
        SemiInteger,
    }

    public static bool NeedsValue(ReadOnlySpan<byte> type) => KindOf(type) is >= Kind.Lower and <= Kind.IntegerUpper;

    public string? Read(MpsCard card)
    {
        var kind = KindOf(card.Type);
        if (kind == Kind.Unknown)
            return $"{Quote(card.Type)} is no bound type. They are LO, UP, FX, FR, MI, PL, BV, LI, UI, SC and SI.";
        if (card.Key.IsEmpty || !card.SecondKey.IsEmpty || !card.SecondValue.IsEmpty)
            return "a BOUNDS line holds a type, a set name if any, a column and its bound.";

        var index = model.ColumnNames.IndexOf(card.Key);
        // "BV x 1" has no set name, and a value that its type does not need.
        if (index < 0 && card.Value.IsEmpty && NumberText.TryParse(card.Key, out _))
        {
            card = card with { Name = default, Key = card.Name, Value = card.Key };
            index = model.ColumnNames.IndexOf(card.Key);
        }
        if (index < 0 && card.Name.IsEmpty && model.ColumnNames.IndexOf(card.Value) >= 0)
            return MpsRows.NoNumber(card.Value, default);
        if (index < 0)
            return MpsColumns.Unknown(card.Key);
        if (!NumberText.TryParse(card.Value, out var value) && (NeedsValue(card.Type) || !card.Value.IsEmpty))
            return MpsRows.NoNumber(card.Key, card.Value);

        if (set.Counts(card.Name))
            Apply(kind, value, ref model.Columns[index]);
        return null;
    }

    /// <summary>Fills in the bounds on which solvers disagree, and says so.</summary>
    public void Finish()
    {
        for (var j = 0; j < model.Columns.Length; j++)
        {
            ref var column = ref model.Columns[j];
            if (column is { Lower: null, Upper: < 0 })
            {
                column.Lower = double.NegativeInfinity;
                model.Warn("negative upper bound", $"The variable {Quote(model.ColumnNames[j])} has a negative upper bound " +
                    "and no lower bound, so its lower bound is taken as minus infinity, not 0.");
            }
            else if (column is { Lower: null, Upper: null, Integer: true })
            {
                column.Upper = 1;
                model.Warn("integer without bounds", $"The integer variable {Quote(model.ColumnNames[j])} has no bounds, " +
                    "so it is taken to lie between 0 and 1. A PL bound lifts that.");
            }
        }
    }

    private static void Apply(Kind kind, double value, ref ModelBuilder.Column column)
    {
        column.Integer |= kind is Kind.IntegerLower or Kind.IntegerUpper or Kind.Binary or Kind.SemiInteger;
        column.SemiContinuous |= kind is Kind.SemiContinuous or Kind.SemiInteger;
        (column.Lower, column.Upper) = kind switch
        {
            Kind.Lower or Kind.IntegerLower => (value, column.Upper),
            Kind.Upper or Kind.IntegerUpper => (column.Lower, value),

            // No value, or zero, stands for no upper bound.
            Kind.SemiContinuous or Kind.SemiInteger => (column.Lower, value == 0 ? double.PositiveInfinity : value),
            Kind.Fixed => (value, value),
            Kind.Free => (double.NegativeInfinity, double.PositiveInfinity),
            Kind.NoLower => (double.NegativeInfinity, column.Upper),
            Kind.NoUpper => (column.Lower, double.PositiveInfinity),
            _ => ((double?)0, (double?)1),
        };
    }

    private static Kind KindOf(ReadOnlySpan<byte> type) => type.Length != 2
        ? Kind.Unknown
        : (char.ToUpperInvariant((char)type[0]), char.ToUpperInvariant((char)type[1])) switch
        {
            ('L', 'O') => Kind.Lower,
            ('U', 'P') => Kind.Upper,
            ('F', 'X') => Kind.Fixed,
            ('L', 'I') => Kind.IntegerLower,
            ('U', 'I') => Kind.IntegerUpper,
            ('F', 'R') => Kind.Free,
            ('M', 'I') => Kind.NoLower,
            ('P', 'L') => Kind.NoUpper,
            ('B', 'V') => Kind.Binary,
            ('S', 'C') => Kind.SemiContinuous,
            ('S', 'I') => Kind.SemiInteger,
            _ => Kind.Unknown,
        };
}
