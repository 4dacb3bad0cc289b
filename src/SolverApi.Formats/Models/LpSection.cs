namespace SolverApi.Formats.Models;

internal enum LpSection
{
    None,
    Minimize,
    Maximize,
    Constraints,
    Bounds,
    Integers,
    Binaries,
    SemiContinuous,
    SemiIntegers,

    /// <summary>A known section that states something that is not solved here.</summary>
    Refused,
    End,
}

/// <summary>The words that open a section of a CPLEX LP file, and for a refused one what it holds.</summary>
/// <param name="MayBeEmpty">Whether a refused section passes if empty. Some tools write such headings in every file.</param>
internal sealed record LpKeyword(string Words, LpSection Section, string? Holds = null, bool MayBeEmpty = true)
{
    // A keyword stands before those that are its first word.
    private static readonly LpKeyword[] All =
    [
        new("scenario", LpSection.Refused, "changes to the model for another scenario", MayBeEmpty: false),
        .. Refused("several objectives", "minimize multi-objectives", "maximize multi-objectives"),
        .. Refused("general constraints", "general constraints", "general constraint", "gencons"),
        .. Of(LpSection.SemiContinuous, "semi-continuous", "semi continuous", "semis", "semi", "s.c."),
        .. Of(LpSection.SemiIntegers, "semi-integer", "semi-integers", "s.i."),
        .. Refused("special ordered sets (SOS)", "sos", "sos1", "sos2"),
        .. Refused("piecewise-linear functions", "pwlobj", "pwl"),
        .. Refused("lazy constraints", "lazy constraints"),
        .. Refused("user cuts", "user cuts"),
        .. Of(LpSection.Minimize, "minimize", "minimise", "minimum", "min"),
        .. Of(LpSection.Maximize, "maximize", "maximise", "maximum", "max"),
        .. Of(LpSection.Constraints, "subject to", "such that", "s.t.", "s.t", "st.", "st"),
        .. Of(LpSection.Bounds, "bounds", "bound"),
        .. Of(LpSection.Integers, "generals", "general", "gen", "integers", "integer", "int"),
        .. Of(LpSection.Binaries, "binaries", "binary", "bin"),
        .. Of(LpSection.End, "end"),
    ];

    public bool IsObjective => Section is LpSection.Minimize or LpSection.Maximize;

    /// <summary>The keyword that the text begins with, and the number of bytes that it takes there.</summary>
    public static LpKeyword? Find(ReadOnlySpan<byte> text, out int length)
    {
        foreach (var keyword in All)
        {
            if ((length = keyword.LengthIn(text)) > 0)
                return keyword;
        }
        length = 0;
        return null;
    }

    private int LengthIn(ReadOnlySpan<byte> text)
    {
        var position = 0;
        foreach (var letter in Words)
        {
            if (position == text.Length || (letter == ' ' ? text[position] > ' ' : !IsLetter(text[position], letter)))
                return 0;
            position++;
            while (letter == ' ' && position < text.Length && text[position] <= ' ')
                position++;
        }
        return position == text.Length || text[position] is <= (byte)' ' or (byte)':' ? position : 0;
    }

    private static bool IsLetter(byte given, char lower) => given == lower || (char.IsAsciiLetter(lower) && given == lower - 32);

    private static IEnumerable<LpKeyword> Of(LpSection section, params string[] spellings) =>
        spellings.Select(words => new LpKeyword(words, section));

    private static IEnumerable<LpKeyword> Refused(string holds, params string[] spellings) =>
        spellings.Select(words => new LpKeyword(words, LpSection.Refused, holds));
}
