namespace SolverApi.Core.Methods;

/// <summary>The dual step, the primal step and the extrapolation of one iteration.</summary>
internal readonly record struct PdhgStep(double Sigma, double Tau, double Theta);

/// <summary>The iteration that the PDHG family shares. Its members differ only in their steps.</summary>
internal interface IPdhgKernel
{
    RealArray X { get; }

    RealArray Y { get; }

    /// <inheritdoc cref="IIterate.Batch"/>
    int Batch => 1;

    void Run(ReadOnlySpan<PdhgStep> steps);
}

/// <summary>A form that may have a faster <see cref="IPdhgKernel"/> of its own.</summary>
internal interface IFusedPdhgForm
{
    bool HasFusedPdhg { get; }

    IPdhgKernel CreatePdhgKernel();
}

/// <summary>Primal-dual hybrid gradient on any functions and operator (Tan (24)).</summary>
internal sealed class PdhgKernel(SaddleForm form) : IPdhgKernel
{
    private readonly double[] x = form.StartX.ToArray(), xBar = form.StartX.ToArray(), y = form.StartY.ToArray();

    public RealArray X => x;

    public RealArray Y => y;

    public void Run(ReadOnlySpan<PdhgStep> steps)
    {
        var (f, a, g) = form;
        foreach (var (sigma, tau, theta) in steps)
        {
            a.AddApplied(sigma, xBar, y);        // y += σ A x̄
            g.ProxConjugate(sigma, y);
            x.CopyTo(xBar);
            a.AddAdjoint(-tau, y, x);            // x −= τ Aᵀy
            form.H?.AddGradient(-tau, xBar, x);
            f.Prox(tau, x);
            Vectors.Extrapolate(x, theta, xBar); // x̄ = x + θ(x − x̄)
        }
    }
}
