namespace SolverApi.Kinds;

/// <summary>The overrides of tuned parameters: an object in JSON, and the settings <c>parameters.NAME</c> elsewhere.</summary>
internal sealed class MethodParameters : Dictionary<string, ParameterValue>
{
    public const string Prefix = "parameters.";

    public static IEnumerable<string> SettingNames => MethodCatalogue.Parameters.Keys.Select(name => Prefix + name);

    public static Type TypeOf(Parameter parameter) => parameter.Type switch
    {
        ParameterType.Switch => typeof(bool),
        ParameterType.Integer => typeof(int),
        _ => typeof(double),
    };

    public void Apply(Setting setting)
    {
        var parameter = Find(setting.Name[Prefix.Length..]);
        if (Settings.Parse(setting, TypeOf(parameter)) is not { } value)
            return;
        var number = Convert.ToDouble(value, provider: null);
        Settings.Agree(setting, this.GetValueOrDefault(parameter.Name)?.Number, number);
        TryAdd(parameter.Name, new ParameterValue(number));
    }

    public Dictionary<string, double> ToNumbers() => this.ToDictionary(
        pair => Find(pair.Key).Name,
        pair => pair.Value.IsSwitch && Find(pair.Key).Type != ParameterType.Switch
            ? throw InputException.Invalid($"$.{Prefix}{pair.Key} must be a number, not true or false.")
            : pair.Value.Number);

    private static Parameter Find(string name) =>
        MethodCatalogue.Parameters.GetValueOrDefault(name) ?? throw InputException.Invalid(
            $"{JsonContract.Quote(Prefix + name)} is an unknown parameter.{JsonContract.Suggest(Prefix + name, SettingNames)}");
}

internal sealed class ParameterValue
{
    [JsonForm]
    public ParameterValue(double number) => Number = number;

    [JsonForm]
    public ParameterValue(bool on) => (Number, IsSwitch) = (on ? 1 : 0, true);

    public double Number { get; }

    public bool IsSwitch { get; }
}
