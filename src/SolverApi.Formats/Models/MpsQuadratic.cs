using SolverApi.Core.Numerics;
using static SolverApi.Formats.Text.Utf8Text;

namespace SolverApi.Formats.Models;

/// <summary>
/// The section of an MPS file with the Q of ½xᵀQx. QMATRIX lists all of Q, and the others one triangle.
/// A method that reads a card gives its fault, or null once it is taken.
/// </summary>
internal sealed class MpsQuadratic(LineReader lines, ModelBuilder model, ReadLimits limits)
{
    private readonly Triplets entries = new(limits.NonZeros);
    private (string Word, long Line)? heading;
    private bool hasEntries;

    public string? Open(string word)
    {
        if (hasEntries)
            return $"the objective has its quadratic part already, from {heading?.Word} in line {heading?.Line}.";
        heading = (word, lines.Number);
        return null;
    }

    public string? Read(in MpsCard card)
    {
        if (!card.Type.IsEmpty || card.Name.IsEmpty || card.Key.IsEmpty)
            return $"a {heading?.Word} line holds two columns and a number.";
        var row = model.ColumnNames.IndexOf(card.Name);
        if (row < 0)
            return MpsColumns.Unknown(card.Name);
        (int Column, double Value) second = default;
        var onePair = card.SecondKey.IsEmpty && card.SecondValue.IsEmpty;
        var fault = Resolve(card.Key, card.Value, out var first)
            ?? (onePair ? null : Resolve(card.SecondKey, card.SecondValue, out second));
        if (fault is not null)
            return fault;
        entries.Add(row, first.Column, first.Value);
        entries.Add(row, second.Column, second.Value);
        hasEntries = true;
        return null;
    }

    public SparseMatrix? Finish()
    {
        if (heading is not var (word, line))
            return null;
        var listed = entries.ToMatrix(model.ColumnNames.Count, model.ColumnNames.Count);
        if (word == "QMATRIX")
        {
            return listed.FirstAsymmetry() is { } pair
                ? throw InputException.Invalid(
                    $"Line {line}: QMATRIX lists a whole symmetric matrix, but has {Describe(pair)}. QUADOBJ lists one triangle.")
                : listed.SymmetricPart();
        }
        if (listed.FirstOnBothSides() is not { } twice)
            return listed.Mirrored();
        var doubt = $"Line {line}: {word} lists one triangle of a matrix, but has {Describe(twice)}.";
        if (listed.FirstAsymmetry() is not null)
            throw InputException.Invalid($"{doubt} List each pair of columns once.");
        model.Warn("both triangles", $"{doubt} It is symmetric, so it is taken as the whole matrix, like QMATRIX.");
        return listed.SymmetricPart();
    }

    private string? Resolve(ReadOnlySpan<byte> key, ReadOnlySpan<byte> text, out (int Column, double Value) entry)
    {
        entry = (model.ColumnNames.IndexOf(key), 0);
        if (entry.Column < 0)
            return MpsColumns.Unknown(key);
        if (!NumberText.TryParse(text, out entry.Value))
            return MpsRows.NoNumber(key, text);
        return double.IsFinite(entry.Value)
            ? null
            : throw InputException.Invalid(lines.At($"the quadratic coefficient of {Quote(key)} is infinite."));
    }

    private string Describe(Symmetry.Pair pair)
    {
        var (row, column) = (Quote(model.ColumnNames[pair.Row]), Quote(model.ColumnNames[pair.Column]));
        return $"{pair.Value} at {row}, {column} and {pair.Mirror} at {column}, {row}";
    }
}
