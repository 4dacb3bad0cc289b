namespace SolverApi.Core.Methods;

/// <summary>Reflected PDHG in a Halpern loop, with restarts that also balance the primal step against the dual.</summary>
internal sealed class HalpernPdhg() : Method(
    name: "halpern-pdhg",
    rate: "O(1/k) in the fixed-point residual; linear on linear programs",
    reference: References.LuPengYang,
    parameters: [Parameter.Tau, Parameter.Sigma, Parameter.RestartEvery, Parameter.OperatorNorm])
{
    public static HalpernPdhg Instance { get; } = new();

    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var l = tuning.OperatorNorm(form.A);
        var eta = Pdhg.StepShare / l;
        var (tau, sigma) = tuning.Steps(eta * tuning.Balance(form), eta * eta);
        tuning.Check(Tuning.AtMost(tau * sigma * l * l, 1), "τσL² ≤ 1");
        var isFixed = (tuning.Given(Parameter.Tau) ?? tuning.Given(Parameter.Sigma)) is not null;
        return new Run(form, Math.Sqrt(tau * sigma), new PrimalWeight(Math.Sqrt(sigma / tau), isFixed), new RestartRule(tuning.RestartPeriod));
    }

    private sealed class Run(SaddleForm form, double eta, PrimalWeight weight, RestartRule restarts) : IIterate
    {
        private readonly HalpernKernel kernel = (form as IFusedHalpernForm)?.CreateHalpernKernel() ?? new(form);
        private readonly double[] movedRows = new double[form.A.Rows];

        public RealArray X => RealArray.Of(kernel.Image.X.Memory);

        public RealArray Y => RealArray.Of(kernel.Image.Y.Memory);

        public void Advance(int iterations)
        {
            while (iterations-- > 0)
            {
                var k = restarts.Age;
                var isMeasured = restarts.Count();
                kernel.Step(eta / weight.Omega, eta * weight.Omega, pull: 1.0 / (k + 2), record: isMeasured || iterations == 0);
                if (isMeasured && restarts.IsDue(FixedPointError()))
                    Restart();
            }
        }

        // ε = ‖ẑ − z‖ in the metric in which the PDHG map is firmly non-expansive.
        private double FixedPointError()
        {
            var (dx, dy) = kernel.Move;
            form.A.Apply(dx.Span, movedRows);
            var squared = weight.Omega * Vectors.SquaredNorm(dx.Span) + Vectors.SquaredNorm(dy.Span) / weight.Omega
                - 2 * eta * Vectors.Dot(dy.Span, movedRows);
            return Math.Sqrt(Math.Max(squared, 0));
        }

        private void Restart()
        {
            var (image, anchor) = (kernel.Image, kernel.Anchor);
            weight.Update(image.X.Span, anchor.X.Span, image.Y.Span, anchor.Y.Span);
            image.CopyTo(anchor);
            image.CopyTo(kernel.Current);
        }
    }
}
