namespace SolverApi.Core.Solving;

internal enum ParameterType { Number, Integer, Switch }

/// <summary>A tuned parameter that the user may override. One name means one thing in all methods.</summary>
internal sealed record Parameter(string Name, ParameterType Type, string Description, bool MayBeZero = false)
{
    public static readonly Parameter Tau = Positive("tau", "The primal step τ; for `admm` and `admm-accelerated`, 1/ρ.");
    public static readonly Parameter TauPrime = Positive("tauPrime", "τ′, which takes τ's place in ADMM's second and third step.");
    public static readonly Parameter Sigma = Positive("sigma", "The dual step σ.");
    public static readonly Parameter Rho = Positive("rho", "The penalty ρ of the augmented Lagrangian.");
    public static readonly Parameter Beta = Positive("beta", "The first smoothing β of g; for the line search, σ/τ.");
    public static readonly Parameter Gamma = Positive("gamma", "The strong convexity γ, or the smoothing or penalty that stands for it.");
    public static readonly Parameter Lambda = Positive("lambda", "λ, which divides the primal step.");
    public static readonly Parameter Relaxation = Positive("relaxation", "Over-relaxation, between 0 and 2.");
    public static readonly Parameter OperatorNorm = Positive("operatorNorm", "L = ‖A‖, in place of the derived bound.");
    public static readonly Parameter Theta = NonNegative("theta", "The extrapolation or momentum θ.");
    public static readonly Parameter MetricG = NonNegative("metricG", "The proximal metric on ADMM's first block, a multiple of I.");
    public static readonly Parameter MetricH = NonNegative("metricH", "The proximal metric on ADMM's second block, a multiple of I.");
    public static readonly Parameter Average = Switch("average", "Trace and return the ergodic average of the iterates.");
    public static readonly Parameter Accelerated = Switch("accelerated", "Use Nesterov's momentum.");
    public static readonly Parameter ExtrapolateDual = Switch("extrapolateDual", "Extrapolate the dual variable, not the primal.");

    public static readonly Parameter RestartEvery = new(
        "restartEvery", ParameterType.Integer, "Iterations between restarts; 0 is never. By default they follow the error.", MayBeZero: true);

    public void Check(double value)
    {
        var (valid, expected) = Type switch
        {
            ParameterType.Switch => (value is 0 or 1, "true or false"),
            ParameterType.Integer => (double.IsInteger(value) && value is >= 0 and <= int.MaxValue, "a whole number, 0 or more"),
            _ when MayBeZero => (double.IsFinite(value) && value >= 0, "a finite number, 0 or more"),
            _ => (double.IsFinite(value) && value > 0, "a finite number above 0"),
        };
        if (!valid)
            throw InputException.Invalid($"parameters.{Name} must be {expected}, but is {value}.");
    }

    private static Parameter Positive(string name, string description) => new(name, ParameterType.Number, description);

    private static Parameter NonNegative(string name, string description) => new(name, ParameterType.Number, description, MayBeZero: true);

    private static Parameter Switch(string name, string description) => new(name, ParameterType.Switch, description, MayBeZero: true);
}
