namespace SolverApi.Core.Methods;

/// <summary>PDHG that lengthens its steps at each iteration and backtracks where A turns out too large for them.</summary>
internal sealed class LineSearchPdhg() : Method(
    name: "pdhg-linesearch",
    rate: "O(1/k)",
    reference: $"{References.MalitskyPock}, as used in {References.TranDinh}, §6.4",
    parameters: [Parameter.Tau, Parameter.Beta, Parameter.Average])
{
    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        // The steps need no norm, but their first values and their ratio are best taken from one.
        var l = form.A.Norm > 0 ? form.A.Norm : 1;
        var beta = tuning.Choose(Parameter.Beta, Math.Pow(Pdhg.BalancedStep(form, l, tuning) * l, -2));
        var tau = tuning.Choose(Parameter.Tau, 1 / (Math.Sqrt(beta) * l));
        return ErgodicAverage.IfAsked(tuning, new Run(form, tau, beta, longest: 1e6 * tau));
    }

    private sealed class Run : Iterate
    {
        private const double Shrink = 0.7, Slack = 0.99;

        private readonly double[] ax, previousAx, adjointY, nextY, nextAdjointY;
        private readonly double beta, longest;
        private double tau, theta = 1;

        public Run(SaddleForm form, double tau, double beta, double longest) : base(form)
        {
            (this.tau, this.beta, this.longest) = (tau, beta, longest);
            (ax, previousAx, nextY) = (new double[A.Rows], new double[A.Rows], new double[A.Rows]);
            (adjointY, nextAdjointY) = (new double[A.Columns], new double[A.Columns]);
            A.Apply(X, ax);
            A.AddAdjoint(1, Y, adjointY);
        }

        protected override void Step()
        {
            Vectors.Add(-tau, adjointY, X);
            F.Prox(tau, X);
            ax.CopyTo(previousAx);
            A.Apply(X, ax);

            var previousTau = tau;
            for (tau = Math.Min(tau * Math.Sqrt(1 + theta), longest); !TryDualStep(previousTau); tau *= Shrink)
            {
            }
            nextY.CopyTo(Y);
            nextAdjointY.CopyTo(adjointY);
        }

        private bool TryDualStep(double previousTau)
        {
            theta = tau / previousTau;
            var sigma = beta * tau;
            Vectors.Combine(sigma * (1 + theta), ax, -sigma * theta, previousAx, nextY);
            Vectors.Add(1, Y, nextY);
            G.ProxConjugate(sigma, nextY);
            Array.Clear(nextAdjointY);
            A.AddAdjoint(1, nextY, nextAdjointY);

            // Written so that a NaN ends the search.
            return !(Math.Sqrt(beta) * tau * Vectors.Distance(nextAdjointY, adjointY) > Slack * Vectors.Distance(nextY, Y));
        }
    }
}
