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

/// <summary>A method: its entry in the catalogue, and the rule that turns a problem's constants into its parameters.</summary>
internal abstract class Method
{
    public abstract string Name { get; }

    /// <summary>What <see cref="AppliesTo"/> asks for, in words that follow "it needs".</summary>
    public virtual string Requires => NeedsObjective ? "an objective, with the proxes of f and g" : "the proxes of f and g";

    public abstract string Rate { get; }

    public abstract string Reference { get; }

    public abstract IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>Whether it steps along the gradient of a smooth term h. For the others, h becomes part of f or g.</summary>
    public virtual bool TakesGradient => false;

    /// <summary>Whether it may factor a matrix, which takes memory.</summary>
    public virtual bool Factorizes => false;

    /// <summary>Whether it does so with the form's own factorization, which a <see cref="IFinisher"/> can then use at little cost.</summary>
    public virtual bool SharesFactor => false;

    /// <summary>Whether it needs no memory beside a form's fused PDHG kernel.</summary>
    public virtual bool RunsFused => false;

    /// <summary>
    /// Whether it takes few and dear Newton steps on the problem's own matrices, in place of many on f, g and A.
    /// Each is then worth a test, and when it stalls, more of them do not help.
    /// </summary>
    public virtual bool IsNewton => false;

    /// <summary>Whether its theory rests on function values, so that it cannot solve a monotone inclusion.</summary>
    protected virtual bool NeedsObjective => false;

    public bool AppliesTo(Structure structure) => !(NeedsObjective && structure.HasFlag(Structure.Inclusion)) && Suits(structure);

    public abstract IIterate Start(SaddleForm form, Tuning tuning);

    protected virtual bool Suits(Structure structure) => true;
}

/// <summary>A method that needs more than f, g and A. Every problem of the given structure gives it a form of the given type.</summary>
internal abstract class Method<TForm>(Structure needed) : Method
{
    public sealed override IIterate Start(SaddleForm form, Tuning tuning) =>
        form is TForm own ? Start(own, tuning) : throw new InvalidOperationException($"{Name} needs {Requires}, but got a {form.GetType().Name}.");

    protected abstract IIterate Start(TForm form, Tuning tuning);

    protected sealed override bool Suits(Structure structure) => structure.HasFlag(needed);
}
