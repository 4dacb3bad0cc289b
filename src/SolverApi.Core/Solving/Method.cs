namespace SolverApi.Core.Solving;

/// <summary>The state of a running method.</summary>
internal interface IIterate
{
    /// <summary>The primal point of the saddle form. It is a view, which the next iteration changes.</summary>
    RealArray X { get; }

    RealArray Y { get; }

    /// <summary>Whether further iterations would gain nothing. It says nothing of how good the point is.</summary>
    bool IsExhausted => false;

    /// <summary>How many iterations are faster together than one by one.</summary>
    int Batch => 1;

    /// <summary>Runs so many iterations. How a run is cut into calls does not change its iterates.</summary>
    void Advance(int iterations);
}

/// <summary>What a problem may want to know of a method. None asks for a method by its name or type.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>Its theory rests on function values, so that it cannot solve a monotone inclusion.</summary>
    NeedsObjective = 1,

    /// <summary>It steps along the gradient of a smooth term h. For the others, h becomes part of f or g.</summary>
    TakesGradient = 2,

    /// <summary>It may factor a matrix, which takes memory.</summary>
    Factorizes = 4,

    /// <summary>That is the form's own factorization, which a <see cref="IFinisher"/> can then use at little cost.</summary>
    SharesFactor = 8,

    /// <summary>It needs no memory beside a form's fused PDHG kernel.</summary>
    RunsFused = 16,

    /// <summary>It takes few and dear Newton steps on the problem's own matrices, and not many on f, g and A. Each is worth a test.</summary>
    IsNewton = 32,
}

/// <summary>A method: its entry in the catalogue, and the rule that turns a problem's constants into its parameters.</summary>
/// <param name="requires">What it needs, in words that follow "it needs".</param>
/// <param name="needsAll">What a problem must have.</param>
/// <param name="needsAny">What a problem must have one of.</param>
internal abstract class Method(
    string name, string rate, string reference, IReadOnlyList<Parameter> parameters,
    string? requires = null, Structure needsAll = Structure.None, Structure needsAny = Structure.None, Traits traits = Traits.None)
{
    public string Name => name;

    public string Requires => requires ?? (Has(Traits.NeedsObjective) ? "an objective, with the proxes of f and g" : "the proxes of f and g");

    public string Rate => rate;

    public string Reference => reference;

    public IReadOnlyList<Parameter> Parameters => parameters;

    public bool IsNewton => Has(Traits.IsNewton);

    public bool Has(Traits trait) => traits.HasFlag(trait);

    public bool AppliesTo(Structure structure) =>
        structure.HasFlag(needsAll) && (needsAny == Structure.None || (structure & needsAny) != 0)
        && !(Has(Traits.NeedsObjective) && structure.HasFlag(Structure.Inclusion));

    public abstract IIterate Start(SaddleForm form, Tuning tuning);
}

/// <summary>A method that needs more than f, g and A. Every problem of the structure that it needs gives it a form of this type.</summary>
internal abstract class Method<TForm>(string name, string requires, string rate, string reference, Structure needs, Traits traits)
    : Method(name, rate, reference, [], requires, needsAll: needs, traits: traits)
{
    public sealed override IIterate Start(SaddleForm form, Tuning tuning) =>
        form is TForm own ? Start(own, tuning) : throw new InvalidOperationException($"{Name} needs {Requires}, but got a {form.GetType().Name}.");

    protected abstract IIterate Start(TForm form, Tuning tuning);
}
