using System.Text;

namespace SolverApi.Formats.Models;

/// <summary>The six fields of an MPS data line, any of which may be empty.</summary>
internal ref struct MpsCard
{
    public ReadOnlySpan<byte> Type, Name, Key, Value, SecondKey, SecondValue;

    /// <summary>Free format: the fields are the words, and their number tells whether a set name is left out.</summary>
    public static bool TrySplit(ReadOnlySpan<byte> line, MpsSection section, out MpsCard card)
    {
        card = default;
        var words = new Words(line);
        if (section is MpsSection.Rows or MpsSection.Bounds)
            card.Type = words.Next();
        card.Name = words.Next();
        card.Key = words.Next();
        card.Value = words.Next();
        card.SecondKey = words.Next();
        card.SecondValue = words.Next();

        var unnamed = section switch
        {
            MpsSection.RightHandSide or MpsSection.Ranges =>
                card.Value.IsEmpty || (!card.SecondKey.IsEmpty && card.SecondValue.IsEmpty),
            MpsSection.Bounds => card.Key.IsEmpty || (card.Value.IsEmpty && MpsBounds.NeedsValue(card.Type)),
            _ => false,
        };
        if (unnamed)
        {
            card = card with
            {
                Name = default,
                Key = card.Name,
                Value = card.Key,
                SecondKey = card.Value,
                SecondValue = card.SecondKey,
            };
        }
        return words.Next().IsEmpty;
    }

    /// <summary>Fixed format: the fields begin in columns 2, 5, 15, 25, 40 and 50, and may hold spaces.</summary>
    public static bool TryCut(ReadOnlySpan<byte> line, out MpsCard card)
    {
        // Columns 73 to 80 may number the cards.
        if (line.Length is > 72 and <= 80 && line[71] == ' ')
            line = line[..72];
        card = new MpsCard
        {
            Type = Field(line, 2, 3),
            Name = Field(line, 5, 12),
            Key = Field(line, 15, 22),
            Value = Field(line, 25, 38),
            SecondKey = Field(line, 40, 47),
            SecondValue = Field(line, 50, line.Length),
        };
        foreach (var gap in (ReadOnlySpan<int>)[1, 4, 13, 14, 23, 24, 39, 48, 49])
        {
            if (gap <= line.Length && line[gap - 1] != ' ')
                return false;
        }
        return !line.Contains((byte)'\t');
    }

    private static ReadOnlySpan<byte> Field(ReadOnlySpan<byte> line, int first, int last)
    {
        var field = first > line.Length ? default : line[(first - 1)..Math.Min(last, line.Length)];
        return field[Ascii.Trim(field)];
    }
}
